import type { SourceOwner, SubmitEnd } from "../source";

export type ModelListener = Pick<SourceOwner, "onChange" | "onSubmit">;

/** One kind of model behind one interface. */
export interface Adapter {
  get: () => object;
  /** Sets some of the values, each by its key at the top. */
  set: (values: Record<string, unknown>) => void;
  subscribe?: (listener: ModelListener) => () => void;
  /** What the library takes as saved. */
  defaults?: () => object | undefined;
  /** The user is typing. Until the result is called, changes need not be told of. */
  pause?: () => () => void;
}

/** Tells of a library's submits by its state, which says whether it is submitting. */
export function followSubmits(listener: ModelListener): (state: SubmitEnd | "running") => void {
  let end: ((how: SubmitEnd) => void) | undefined;
  return (state) => {
    if (state !== "running") {
      end?.(state);
      end = undefined;
    } else if (!end) {
      listener.onSubmit(
        new Promise((resolve) => {
          end = resolve;
        }),
      );
    }
  };
}
