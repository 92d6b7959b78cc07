/** What a model tells of. */
export type ModelEvent = { type: "change" } | { type: "submit"; ended: Promise<boolean> };

/** One kind of model behind one interface. */
export interface Adapter {
  get: () => object;
  /** `changed` names the keys of `values` that differ from what the model has. */
  set: (values: Record<string, unknown>, changed: string[]) => void;
  subscribe: (listener: (event: ModelEvent) => void) => () => void;
  /** What the library takes as saved. */
  defaults?: () => object | undefined;
  /** The user is typing. Until the result is called, changes need not be told of. */
  pause?: () => () => void;
  /** Whether the app has said that nothing but these values is to be kept. */
  isWhole?: boolean;
  /** The oldest supported version, if the library's shape shows that it is older. */
  needs?: string;
}

/** Makes `submit` events out of a library's state, which says whether it is submitting. */
export function followSubmits(
  listener: (event: ModelEvent) => void,
): (isSubmitting: boolean, hasFailed: boolean) => void {
  let end: ((hasPassed: boolean) => void) | undefined;
  return (isSubmitting, hasFailed) => {
    if (isSubmitting && !end) {
      const ended = new Promise<boolean>((resolve) => {
        end = resolve;
      });
      listener({ type: "submit", ended });
    } else if (!isSubmitting && end) {
      end(!hasFailed);
      end = undefined;
    }
  };
}
