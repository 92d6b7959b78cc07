import { type RefObject, useInsertionEffect, useRef } from "react";

/** The value of the latest render that has committed. */
export function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  // The one kind of effect that also runs in a hidden component.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
