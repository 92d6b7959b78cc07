"use client";

import { createContext, createElement, type ReactNode, useContext, useMemo } from "react";
import { mergeValues } from "./offers";
import type { DraftOptions } from "./types";

/** What an app says once, for every form and draft below. */
export interface Defaults<Messages = object>
  extends Pick<DraftOptions<object>, "user" | "exclude" | "signInPage" | "recover"> {
  readResult?: DraftOptions<object>["readResult"];
  /** The words of the forms, and under `draft` those of the draft's notice. */
  messages?: Messages;
}

const DefaultsContext = createContext<Defaults>({});

/** A form's own options, with the app's defaults for those that it leaves out. */
export function useDefaults<Options extends Defaults>(own: Options): Options {
  const defaults = useContext(DefaultsContext);
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return {
    ...own,
    ...defaults,
    ...Object.fromEntries(given),
    exclude: [...(defaults.exclude ?? []), ...(own.exclude ?? [])],
    messages: mergeValues(defaults.messages ?? {}, own.messages ?? {}),
  };
}

export function DefaultsProvider({
  children,
  ...own
}: Defaults & { children?: ReactNode }): ReactNode {
  const { user, exclude, signInPage, recover, readResult, messages } = useDefaults(own);
  // A list or an object that is written in place is new in each render, and every form would follow it.
  const data = JSON.stringify([exclude, messages]);
  const value = useMemo(() => {
    const [exclude, messages] = JSON.parse(data) as [string[], object];
    return { user, exclude, signInPage, recover, readResult, messages };
  }, [user, signInPage, recover, readResult, data]);
  return createElement(DefaultsContext, { value }, children);
}
