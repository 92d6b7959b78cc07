import { draftProblemMessages } from "@/lib/drafts";
import { useDefaults } from "@/lib/drafts/internal";

/** A word in braces is filled in. */
const english = {
  ...draftProblemMessages,
  /** The offer's name, for screen readers. */
  label: "Draft",
  offer: "You have unsaved text from {age}.",
  /** The language of `{age}`, and the age of a draft that is under a minute old. */
  locale: "en",
  justNow: "less than a minute ago",
  outdated: "This draft is older than the saved version, which has changed since.",
  incomplete: "This draft is incomplete: storage was full, so the last changes are missing.",
  files: "Not every file was kept, so choose {files} again.",
  /** With `keepFiles`, for files past its limit or that storage refuses. */
  unkept: "The draft could not keep {files}, so a reload would lose that.",
  /** Stands among those for a file with no name. */
  picture: "the pasted picture",
  secrets: "A draft keeps no secrets, so type {fields} again.",
  restore: "Restore",
  discard: "Discard",
  unplaced: "This part of the draft could not be put back. Copy what you need.",
  dropUnplaced: "Done",
  /** The button that opens the changed fields, and its text if more drafts wait. */
  showChanges: "Changed fields ({count})",
  more: "{count} more",
  otherLabel: "Another draft",
  changes: "Changed fields",
  /** The captions of a field's two versions, and what stands for an empty one or a switch's. */
  before: "Before",
  after: "After",
  empty: "Empty",
  on: "On",
  off: "Off",
  discarded: "Changes discarded.",
  restored: "Draft restored.",
  undo: "Undo",
  /** The line that offers a quiet copy. */
  setAsideLabel: "Earlier text",
  setAside: "Missing what you typed {age}?",
  recover: "Recover",
  dismiss: "Dismiss",
};

export type Words = typeof english;
export type DraftNoticeMessages = Partial<Words>;

export function useWords(draft: DraftNoticeMessages = {}): Words {
  return { ...english, ...useDefaults({ messages: { draft } }).messages.draft };
}

export const fileNames = (names: string[], words: Words): string =>
  names.map((name) => name || words.picture).join(", ");

/** A sentence, with its one placeholder filled in. */
export const fillIn = (sentence: string, text: string | number): string =>
  sentence.replace(/\{\w+\}/, () => String(text));
