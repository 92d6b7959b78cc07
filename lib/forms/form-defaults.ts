"use client";

import type { ReactNode } from "react";
import { type Defaults, DefaultsProvider } from "@/lib/drafts/internal";
import type { FormMessages } from "./messages";

export interface FormDefaultsProps
  extends Defaults<FormMessages & { draft?: Record<string, string> }> {
  children?: ReactNode;
}

/**
 * Names the user, the words and the secrets once, for every form and draft below. A form's own prop
 * wins, but `exclude` and `messages` are merged.
 */
export const FormDefaults: (props: FormDefaultsProps) => ReactNode = DefaultsProvider;
