import { type DraftProblem, draftProblemMessages } from "@/lib/drafts";
import { useDefaults } from "@/lib/drafts/internal";

export interface DraftNoticeMessages extends Record<DraftProblem, string> {
  /** The offer's name, for screen readers. */
  label: string;
  /** `{age}` stands for the draft's age, in the language of `locale`. */
  offer: string;
  locale: string;
  /** The age of a draft that is under a minute old. */
  justNow: string;
  outdated: string;
  incomplete: string;
  /** `{files}` stands for the files' names. */
  files: string;
  /** With `keepFiles`, for files past its limit or that storage refuses. It takes `{files}` too. */
  unkept?: string;
  /** Stands among those for a file with no name. */
  picture?: string;
  /** `{fields}` stands for the labels of the secret fields that were edited. */
  secrets?: string;
  restore: string;
  discard: string;
  /** Goes above restored text that the form did not take. */
  unplaced: string;
  dropUnplaced: string;
  /** The button that opens the changed fields. `{count}` stands for how many there are. */
  showChanges?: string;
  /** On that button, if more drafts wait. `{count}` stands for how many. */
  more?: string;
  /** The name of each further draft, and of a list of changed fields, for screen readers. */
  otherLabel?: string;
  changes?: string;
  /** The captions of a field's two versions, and what stands for an empty one. */
  before?: string;
  after?: string;
  empty?: string;
  /** The two states of a checkbox or a switch. */
  on?: string;
  off?: string;
  /** One of these two goes beside Undo. */
  discarded?: string;
  restored?: string;
  undo?: string;
  /** The name of the line that offers a quiet copy, for screen readers. */
  setAsideLabel?: string;
  /** That line. It takes `{age}` too. */
  setAside?: string;
  recover?: string;
  dismiss?: string;
}

export type Words = Required<DraftNoticeMessages>;

const defaultWords: Words = {
  ...draftProblemMessages,
  label: "Draft",
  offer: "You have unsaved text from {age}.",
  locale: "en",
  justNow: "less than a minute ago",
  outdated: "This draft is older than the saved version, which has changed since.",
  incomplete: "This draft is incomplete: storage was full, so the last changes are missing.",
  files: "A draft cannot keep a file, so choose {files} again.",
  unkept: "The draft could not keep {files}, so a reload would lose that.",
  picture: "the pasted picture",
  secrets: "A draft keeps no secrets, so type {fields} again.",
  restore: "Restore",
  discard: "Discard",
  unplaced: "This part of the draft could not be put back. Copy what you need.",
  dropUnplaced: "Done",
  showChanges: "Changed fields ({count})",
  more: "{count} more",
  otherLabel: "Another draft",
  changes: "Changed fields",
  before: "Before",
  after: "After",
  empty: "Empty",
  on: "On",
  off: "Off",
  discarded: "Changes discarded.",
  restored: "Draft restored.",
  undo: "Undo",
  setAsideLabel: "Earlier text",
  setAside: "Missing what you typed {age}?",
  recover: "Recover",
  dismiss: "Dismiss",
};

export function useWords(draft: Partial<DraftNoticeMessages> = {}): Words {
  return { ...defaultWords, ...useDefaults({ messages: { draft } }).messages.draft };
}

export const fileNames = (names: string[], words: Words): string =>
  names.map((name) => name || words.picture).join(", ");

/** A sentence, with its one placeholder filled in. */
export const fillIn = (sentence: string, text: string | number): string =>
  sentence.replace(/\{\w+\}/, () => String(text));
