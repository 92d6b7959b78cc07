"use client";

// Each form is as an app would have written it, but for its tag and any line marked "Added".
import type { ComponentType } from "react";
import * as actionState from "./action-state";
import * as byHand from "./by-hand";
import * as dialogs from "./dialogs";
import * as hookForm from "./hook-form";
import type { Props } from "./parts";
import * as plainAction from "./plain-action";
import * as safeAction from "./safe-action";
import * as tanStack from "./tanstack-form";
import * as tracked from "./tracked";

const shapes: Record<string, ComponentType<Props>> = {
  ...actionState,
  ...byHand,
  ...dialogs,
  ...hookForm,
  ...plainAction,
  ...safeAction,
  ...tanStack,
  ...tracked,
};

export function Shape({ name, note }: Props & { name: string }) {
  const Form = shapes[name];
  return Form ? <Form note={note} /> : <h1>No form is called {name}</h1>;
}
