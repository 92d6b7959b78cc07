// What each edit began from. The form knows, but for text that has come back into it, as from a draft.
// Drafts outlive releases, so every form of `data` that was ever written must still be read.
import {
  type ArticleFields,
  byField,
  cleaners,
  cleanFields,
  type FieldName,
  fieldNames,
} from "../fields";
import { isPick, type Picks } from "./picks";
import type { Edits } from "./saver";

/** What this needs of a guarded form. */
export interface EditedForm {
  getValues: () => ArticleFields;
  getEdits: () => { name: string; base: unknown }[];
}

/** A field's text, and the one that it began from. */
interface Origin {
  name: FieldName;
  text: string | undefined;
  base: string | undefined;
}

export class Origins {
  /** Texts that may come into the form, by Restore or by an Undo. */
  private known: Origin[] = [];
  /** The one that each field's edit has gone on from. */
  private followed: Origin[] = [];

  /** Call it as the writer goes, so that an edit is seen to end before the next one begins. */
  follow(form: EditedForm): void {
    if (this.known.length === 0) return;
    const texts = form.getValues();
    this.followed = form.getEdits().flatMap(({ name }) => {
      const same = this.known.findLast((one) => one.name === name && one.text === texts[one.name]);
      return same ?? this.followed.findLast((one) => one.name === name) ?? [];
    });
  }

  read(form: EditedForm): Edits {
    this.follow(form);
    const mine = cleanFields(form.getValues());
    const edits = [...form.getEdits(), ...this.followed];
    const base: Partial<ArticleFields> = {};
    for (const name of fieldNames) {
      const edit = edits.findLast((one) => one.name === name) ?? { base: mine[name] };
      if (typeof edit.base === "string") base[name] = cleaners[name](edit.base);
    }
    return { mine, base };
  }

  /** These fields are being given `texts`, which began from `base`. */
  restore(names: FieldName[], texts: Partial<ArticleFields>, base: Partial<ArticleFields>): void {
    const origins = names.map((name) => ({ name, text: texts[name], base: base[name] }));
    this.known.push(...origins);
    this.followed.push(...origins);
  }

  /** Before a button's press, which may take the edits out of the form and offer an Undo. */
  remember(form: EditedForm): void {
    const [{ mine, base }, texts] = [this.read(form), form.getValues()];
    for (const name of fieldNames) {
      const isKnown = this.known.some((one) => one.name === name && one.text === texts[name]);
      if (mine[name] === base[name] || isKnown) continue;
      this.known.push({ name, text: texts[name], base: base[name] });
    }
  }

  /** A save has carried the edits of this base. They go on from what it carried, as the form knows. */
  forget(base: Partial<ArticleFields>): void {
    const isOther = (origin: Origin): boolean => origin.base !== base[origin.name];
    this.known = this.known.filter(isOther);
    this.followed = this.followed.filter(isOther);
  }
}

/** What a draft holds beside the edited fields. */
export interface DraftData {
  base: {
    /** The article that the text was last saved as. */
    target?: { id: number };
    /** What the edits began from, and the title to be listed by. The first release has none. */
    fields?: Partial<ArticleFields>;
  };
  /** Every try to make a new article sends the same key, so a lost reply cannot make a second. */
  creationKey?: string;
  picks: Picks;
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

/** Reads the `data` of any release, and leaves out what is damaged. */
export function readDraftData(data: unknown): DraftData {
  const { base, picks, creationKey } = asRecord(data);
  const target = asRecord(asRecord(base).target);
  const texts = asRecord(asRecord(base).fields);
  const names = fieldNames.filter((name) => typeof texts[name] === "string");
  const key = creationKey ?? target.creationKey;
  return {
    base: {
      target: typeof target.id === "number" ? { id: target.id } : undefined,
      fields: asRecord(base).fields
        ? byField(names, (name) => cleaners[name](String(texts[name])))
        : undefined,
    },
    creationKey: typeof key === "string" ? key : undefined,
    picks: Object.fromEntries(
      Object.entries(asRecord(picks)).filter(([, pick]) => isPick(pick)),
    ) as Picks,
  };
}
