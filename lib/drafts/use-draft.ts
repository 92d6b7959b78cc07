import { useLayoutEffect, useState } from "react";
import type { FormValues } from "./form-fields";
import { createKeeper } from "./keeper";
import { scopeOf } from "./storage";
import type { Draft, DraftOptions, DraftState } from "./types";

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  options: DraftOptions<Values>,
): Draft<Values> {
  const scope = scopeOf(key, options.user);
  const [state, setState] = useState<DraftState<Values>>({ offer: undefined, problem: undefined });
  const [keeper, setKeeper] = useState(() => createKeeper(scope, options));
  if (keeper.scope !== scope) setKeeper(createKeeper(scope, options));

  useLayoutEffect(() => keeper.update(options));
  useLayoutEffect(() => keeper.start(setState), [keeper]);

  return { ...state, ...keeper.actions };
}
