import { type RefObject, useLayoutEffect, useRef } from "react";

/** The value of the latest render that has committed. */
export function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
