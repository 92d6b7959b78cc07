"use client";

import Form from "next/form";
import { useRef, useState } from "react";
import { skipGuards, useNavigationGuard, useReturnTo } from "@/lib/navigation";
import { prefix } from "@/prefix";
import { Link, useRouter } from "@/routing";
import { saveAndRedirect } from "./actions";

export default function FormPage() {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [unsaved, setUnsaved] = useState(false);
  const list = useReturnTo(`${prefix.locale}/list`, `${prefix.locale}/list`);

  useNavigationGuard({
    enabled: unsaved,
    save: () => setUnsaved(false),
    discard() {
      form.current?.reset();
      setUnsaved(false);
    },
  });

  const buttons = {
    push: () => router.push("/away"),
    "push-in-place": () => router.push("/away", { scroll: false }),
    back: () => router.back(),
    return: list.go,
    same: () => router.push("/form"),
    shallow: () => history.replaceState(null, "", "?view=compact"),
    "save-push"() {
      setUnsaved(false);
      router.push("/away");
    },
  };

  return (
    <main>
      <h1>form</h1>
      <form ref={form} action={saveAndRedirect}>
        <input id="text" aria-label="Text" onInput={() => setUnsaved(true)} />
        <button id="submit" type="submit">
          Save
        </button>
      </form>
      <Link id="link" href="/away">
        Link
      </Link>{" "}
      <Link id="options" href="/away?tab=2#end" replace scroll={false}>
        Options
      </Link>{" "}
      <Link id="in-place" href="/away" scroll={false}>
        In place
      </Link>{" "}
      <Link id="late" href="/late" prefetch={false}>
        Not prefetched
      </Link>{" "}
      <Link id="skip" href="/away" onClick={skipGuards}>
        Opted out
      </Link>{" "}
      <a id="hash" href="#text">
        Jump to the text
      </a>{" "}
      <a id="anchor" href={`${prefix.base}${prefix.locale}/away`}>
        Anchor
      </a>
      <Form action={`${prefix.locale}/away`}>
        <input type="hidden" name="q" value="1" />
        <button id="search" type="submit">
          Search
        </button>
      </Form>
      {Object.entries(buttons).map(([id, onClick]) => (
        <button key={id} id={id} type="button" onClick={onClick}>
          {id}
        </button>
      ))}
    </main>
  );
}
