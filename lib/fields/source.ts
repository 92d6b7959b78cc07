import type { Fields } from "./values";

/** A form's elements, by field name. It is the same object until elements come or go. */
export type Groups = ReadonlyMap<string, readonly Element[]>;

/** `refused`: the library's handler has set an error on the root. */
export type SubmitState = "running" | "passed" | "invalid" | "refused";

export interface SourceOwner {
  /** Whether the user has typed or chosen something in this field itself. */
  isUsed(name: string): boolean;
  /** Whether they are cancelling, so that text which goes with its element is not wanted. */
  isCancelling(): boolean;
  /** A field may have changed. */
  onChange(): void;
  /** A tab, accordion or popover has taken a field's elements away. It keeps its value. */
  onFold?(name: string): void;
  /** Where a form library is with its submit. It may be told more than once. */
  onSubmitState?(state: SubmitState): void;
}

/** One kind of model behind one interface. */
export interface Adapter {
  get: () => object;
  /** Sets some of the values, each by its key at the top. */
  set: (values: Record<string, unknown>) => void;
  subscribe?: (owner: SourceOwner) => () => void;
  /** What the library takes as saved. */
  defaults?: () => object | undefined;
  /** While the user types, changes need not be told of. */
  setTyping?: (isTyping: boolean) => void;
}

/** Where a form's values live. It reads and writes, and knows nothing of authors or saves. */
export interface Source {
  /** None for a form whose values are in its elements. */
  model?: Adapter;
  /** For each field that is known to lie in a tab, accordion or popover: the words that open it. */
  panels: Map<string, string>;
  /** Tells its owner of the form until the signal is aborted. */
  watch: (form: HTMLFormElement, signal: AbortSignal) => void;
  read: () => Fields;
  groups: () => Groups;
  /** The field that an element stands for, as far as its name or label tells. */
  nameOf: (element: Element) => string | undefined;
  /** A form library's defaults: the same object until it has new ones. */
  record?: () => Fields | undefined;

  /** Whether a field could show this value, as far as can be told beforehand. */
  fits: (name: string, value: unknown) => boolean;
  /** Begins a write. `isWhole`: the other fields start from a new record, and are not kept. */
  write: (changes: Fields, isWhole?: boolean) => void;
  /** Ends it, once the fields have rendered: sets the elements that do not show their value yet. */
  fill: () => void;
  /** Whether a widget has not followed the last writes, and must be mounted again. */
  lags: () => boolean;

  toFields: (values: object) => Fields;
  /** A model's own values, or the DOM's texts. */
  toValues: (fields: Fields) => Record<string, unknown>;
}
