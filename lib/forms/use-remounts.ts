import { useEffect, useRef, useState } from "react";
import { rememberFocus } from "@/lib/fields";
import type { FormStore } from "./store";

/** The key of a model's fields. They are mounted again only if a widget has not followed the model. */
export function useRemounts<Values extends object, Result>(
  store: FormStore<Values, Result>,
): number {
  const [key, setKey] = useState(0);
  const finish = useRef<() => void>(undefined);

  useEffect(
    () =>
      store.source.subscribe(({ type }) => {
        if (type !== "lag" || !store.element) return;
        const [fields, refocus] = [store.source.read(), rememberFocus(store.element)];
        finish.current = () => {
          // A library may forget the value of a field that unmounts.
          store.source.write(fields);
          refocus();
        };
        setKey((last) => last + 1);
      }),
    [store],
  );
  useEffect(() => {
    // After the fields' own effects, which Strict Mode runs twice.
    if (finish.current) setTimeout(finish.current);
    finish.current = undefined;
  }, [key]);
  return key;
}
