import type { Fields } from "./values";

/** A form's elements, by field name. It is the same object until elements come or go. */
export type Groups = ReadonlyMap<string, readonly Element[]>;

/** How a form library's submit has ended. `refused`: its handler has set an error on the root. */
export type SubmitEnd = "passed" | "invalid" | "refused";

export interface SourceOwner {
  /** Whether the user has typed or chosen something in this field itself. */
  isUsed: (name: string) => boolean;
  /** Whether a field with no name keeps its value, though its element has just gone. */
  keeps: (name: string) => boolean;
  /** A field may have changed. */
  onChange: () => void;
  /** A tab, accordion or popover has taken these fields' elements away. They keep their values. */
  onFold: (names: string[]) => void;
  /** A form library has begun to submit. */
  onSubmit: (ended: Promise<SubmitEnd>) => void;
}

/** Where a form's values live. It reads and writes, and knows nothing of authors or saves. */
export interface Source {
  readonly isModel: boolean;
  /** For each field that is known to lie in a tab, accordion or popover: the words that open it. */
  readonly panels: Map<string, string>;
  /** Tells its owner of the form until the result is called. */
  watch: (form: HTMLFormElement) => () => void;
  read: () => Fields;
  groups: () => Groups;
  /** The field that an element stands for, as far as its name or label tells. */
  nameOf: (element: Element) => string | undefined;
  /** A form library's defaults: the same object until it has new ones. */
  record?: () => Fields | undefined;
  /** The user is typing. Until the result is called, changes need not be told of. */
  pause?: () => () => void;

  /** Whether a field could show this value, as far as can be told beforehand. */
  fits: (name: string, value: unknown) => boolean;
  /** Begins a write. `isWhole`: the other fields start from a new record, and are not kept. */
  write: (changes: Fields, isWhole?: boolean) => void;
  /** Ends it, once the fields have rendered: sets the elements that do not show their value yet. */
  fill: () => void;
  /** Whether a widget has not followed the last writes, and must be mounted again. */
  lags?: () => boolean;

  toFields: (values: object) => Fields;
  /** A model's own values, or the DOM's texts. */
  toValues: (fields: Fields) => Record<string, unknown>;
}
