"use client";

import {
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
} from "react";
import { keepTidy } from "./tidy";
import type { ReadResult, RecordOptions } from "./types";

/** What an app says once, for every form and draft below. */
export interface Defaults<Messages = object> extends Omit<RecordOptions, "version"> {
  readResult?: ReadResult<never>;
  /** The words of the forms, and under `draft` those of the draft's notice. */
  messages?: Messages;
}

const DefaultsContext = createContext<Defaults>({});

/** A form's own options, with the app's defaults for those that it leaves out. */
export function useDefaults<Options extends Defaults>(own: Options): Options {
  const defaults = useContext(DefaultsContext);
  const inherited = Object.entries(defaults).filter(([key]) => Reflect.get(own, key) === undefined);
  const [theirs, ours] = [defaults.messages, own.messages] as ({ draft?: object } | undefined)[];
  const options = {
    ...own,
    ...Object.fromEntries(inherited),
    exclude: [...(defaults.exclude ?? []), ...(own.exclude ?? [])],
    messages: { ...theirs, ...ours, draft: { ...theirs?.draft, ...ours?.draft } },
  };
  const { maxAge = 1 } = options;
  if (!(maxAge > 0)) throw new RangeError(`maxAge must be a time in milliseconds, not ${maxAge}.`);
  return options;
}

export function DefaultsProvider({
  children,
  ...own
}: Defaults & { children?: ReactNode }): ReactNode {
  const options = useDefaults(own);
  // A list or an object that is written in place is new in each render, and every form would follow it.
  const data = JSON.stringify([options, "user" in options]);
  const value = useMemo(() => options, [data, options.signInPage, options.readResult]);
  useEffect(keepTidy, []);
  useEffect(() => value.files?.start(), [value]);
  return createElement(DefaultsContext, { value }, children);
}
