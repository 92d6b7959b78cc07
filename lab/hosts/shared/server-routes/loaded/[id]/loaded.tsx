"use client";

import { useParams } from "next/navigation";
import { useEffect, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Link } from "@/routing";
import { saveNote } from "../../note/actions";

/** Loads its record in an effect, which depends on the whole of the params or on the id alone. */
export function Loaded() {
  const params = useParams<{ id: string }>();
  const [values, setValues] = useState({ text: "" });
  const [loads, setLoads] = useState(0);
  const dependency = params.id === "by-id" ? params.id : params;
  useEffect(() => {
    Promise.resolve(dependency).then(() => {
      setValues({ text: "" });
      setLoads((count) => count + 1);
    });
  }, [dependency]);

  return (
    <main>
      <h1>loaded</h1>
      <output>{loads}</output>
      <GuardedForm action={saveNote} draftKey="loaded" model={{ values, setValues }}>
        <input
          id="text"
          name="text"
          aria-label="Text"
          value={values.text}
          onChange={(event) => setValues({ text: event.target.value })}
        />
      </GuardedForm>
      <Link id="link" href="/away">
        Away
      </Link>
    </main>
  );
}
