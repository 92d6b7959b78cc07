// What the user is shown of the ledger: the offers, a quiet copy's line, and text for copying.
import {
  editors,
  elementsNamed,
  type Fields,
  type FormValues,
  group,
  hasParts,
  hasWords,
  isEmpty,
  isPlainInput,
  isUnnamed,
  labelIn,
  listOf,
  orderName,
  same,
  toTexts,
  withFields,
} from "@/lib/fields";
import { filesOf, missingFiles } from "./attachments";
import { isAmong } from "./fingerprint";
import type { Keeper } from "./keeper";
import {
  batchesOf,
  byName,
  type Edit,
  isReplaced,
  liveBatch,
  liveEdits,
  onlyNamed,
  valuesOf,
} from "./ledger";
import { Remains, withSecrets } from "./stored-values";
import type { DraftOffer, DraftState, FieldChange } from "./types";

/** Finding a label takes a look at the whole page, and nobody reads more than this. */
const mostLabels = 50;

/** A value's texts, for people to read. */
export function textsOf(value: unknown): string[] {
  if (value instanceof Remains) return textsOf(value.json);
  if (value instanceof File) return [value.name];
  if (value instanceof Set || value instanceof Map) return textsOf([...value]);
  if (hasParts(value)) return Object.values(value).flatMap(textsOf);
  return typeof value === "symbol" ? [] : [...toTexts({ value }).values()].flat().filter(Boolean);
}

/** A file input starts empty at every visit, whether or not its save has worked. */
const isFiles = ({ value }: Edit): boolean => listOf(value).some((part) => part instanceof Blob);

const batchOf = ([first]: Edit[]): string => (first as Edit).batch;

export class Offers {
  /** The line about a quiet copy makes way while the user types. */
  isTyping = false;
  private shown?: { state: DraftState<object>; parts: unknown[] };

  constructor(private readonly keeper: Keeper) {}

  /** The same object until something that the user sees has changed. */
  state(): DraftState<object> {
    const { ledger, writer, shelf } = this.keeper;
    const waiting = batchesOf(ledger, "waiting").filter((edits) => this.isReady(edits));
    const batches = waiting.filter(
      (edits) => batchOf(edits) !== writer.restored && this.lacking(edits).length > 0,
    );
    const offers = batches.flatMap((edits) => this.offerOf(edits) ?? []);
    const left = writer.isChecking
      ? []
      : (waiting.find((edits) => batchOf(edits) === writer.restored) ?? []);
    const unplaced = this.unplaced(left);
    const copy = offers.length > 0 || writer.undo || this.isTyping ? undefined : this.missed();
    const { undo, missing } = writer;
    const unkept = filesOf(this.keeper) && shelf.entries.get(liveBatch)?.draft.files;

    const seen = batches.map((edits, at) => [
      batchOf(edits),
      this.lacking(edits).length,
      offers[at]?.savedAt,
      offers[at]?.outdated,
      offers[at]?.files?.length,
    ]);
    const parts = [
      seen,
      unplaced,
      copy && batchOf(copy),
      undo?.run,
      missing,
      unkept?.length,
      unkept,
      shelf.problem,
    ];
    if (this.shown && same(parts, this.shown.parts)) return this.shown.state;
    const aside = copy && this.offerOf(copy);
    const state = {
      offers,
      offer: offers[0],
      unplaced,
      setAside: aside && {
        savedAt: aside.savedAt,
        changes: aside.changes,
        recover: aside.restore,
        dismiss: aside.dismiss,
      },
      undo: undo?.run,
      undoes: undo && { action: undo.action, ofForm: undo.ofForm },
      missing,
      unkept,
      problem: shelf.problem,
    };
    this.shown = { state, parts };
    return state;
  }

  /** The edits of a batch that Restore takes on. The app may refuse a stored draft's values. */
  usable(edits: Edit[]): Edit[] {
    const { source, reader, options } = this.keeper;
    const real = edits.filter(({ name }) => name !== onlyNamed);
    const { validate } = options();
    const isRefused =
      validate &&
      !edits[0]?.isOwn &&
      !validate(source.toValues(withFields(reader.now, this.valuesOf(real))));
    return isRefused
      ? real.map((edit) => ({ ...edit, value: new Remains(textsOf(edit.value)) }))
      : real;
  }

  offerOf(edits: Edit[]): DraftOffer<object> | undefined {
    const { source, reader, writer, shelf, options, owner } = this.keeper;
    const draft = edits[0] && shelf.entries.get(batchOf(edits))?.draft;
    if (!draft) return undefined;
    const { version: basedOn, latestVersion: version = basedOn } = options();
    const isStored = !edits[0]?.isOwn;
    const isRead = !shelf.reading.has(batchOf(edits));
    const isOvertaken = (edit: Edit): boolean => {
      const start = this.startOf(edit);
      return (
        edit.starts.length > 0 &&
        !isEmpty(start) &&
        !same(start, edit.value) &&
        !isAmong(edit.starts, start)
      );
    };
    const fitting = () => this.valuesOf(this.usable(edits).filter((edit) => writer.fits(edit)));
    const changes = () => this.changesOf(edits);
    return {
      id: batchOf(edits),
      savedAt: new Date(draft.savedAt),
      version: draft.version,
      data: draft.data,
      outdated: (version !== undefined && draft.version !== version) || edits.some(isOvertaken),
      incomplete: draft.incomplete === 1,
      files: isStored && isRead ? missingFiles(draft, filesOf(this.keeper)) : undefined,
      secrets: isStored ? draft.secrets?.map((name) => labelIn(source.groups(), name)) : undefined,
      // These two follow the form, and are worked out only for those who ask.
      get values() {
        return (owner.toValues ?? source.toValues)(withFields(reader.now, fitting()));
      },
      get changes() {
        return changes();
      },
      restore: () => writer.restore(batchOf(edits)),
      dismiss: () => writer.dismiss([batchOf(edits)]),
    };
  }

  /** Its save's verdict will tell whether a batch is wanted. */
  private isReady(edits: Edit[]): boolean {
    return !edits.some(({ sent }) => sent.some(({ save }) => this.keeper.owner.isRunning?.(save)));
  }

  private valuesOf(edits: Edit[]): Fields {
    const { now } = this.keeper.reader;
    return new Map(edits.map(({ name, value }) => [name, withSecrets(value, now.get(name))]));
  }

  private lacking(edits: Edit[]): Edit[] {
    return edits.filter(({ name, value }) => !same(this.keeper.reader.now.get(name), value));
  }

  /** What an edit's field holds, the user's live edit aside. */
  private startOf({ name }: Edit): unknown {
    const live = byName(liveEdits(this.keeper.ledger)).get(name);
    return live ? live.base : this.keeper.reader.now.get(name);
  }

  /** The newest quiet copy whose text is missing: its save seems not to have taken, or its words are gone. */
  private missed(): Edit[] | undefined {
    const { ledger, reader, options } = this.keeper;
    const isMissed = (edit: Edit): boolean =>
      isReplaced(edit)
        ? !hasWords([...reader.now.values()], edit.value)
        : edit.name !== orderName && !isFiles(edit) && isAmong(edit.starts, this.startOf(edit));
    if (options().recover === false) return undefined;
    return batchesOf(ledger, "quiet").find(
      (edits) => this.isReady(edits) && this.lacking(edits).some(isMissed),
    );
  }

  private unplaced(edits: Edit[]): FormValues | undefined {
    const texts = edits
      .filter(({ name }) => name !== orderName)
      .map(({ name, value }) => [name, textsOf(value)] as const);
    const shown = texts.filter(([, list]) => list.length > 0);
    return shown.length > 0 ? Object.fromEntries(shown) : undefined;
  }

  private changesOf(edits: Edit[]): FieldChange[] {
    const { source, reader } = this.keeper;
    const fields = withFields(reader.now, valuesOf(edits));
    const isField = ({ name, value }: Edit) =>
      name !== onlyNamed && name !== orderName && value !== group;
    return this.lacking(edits)
      .filter(isField)
      .map((edit, index) => {
        const { name, value } = edit;
        const [before, after] = [reader.now.get(name), value].map((one) =>
          this.describe(edit, one, fields),
        ) as [string, string];
        const label = index < mostLabels ? labelIn(source.groups(), name) : name;
        // A checkbox sends "on", or nothing at all.
        return { name, label, before, after, isSwitch: before + after === "on" };
      });
  }

  /** A value of a field as the user sees it: an option by its label, and an editor's HTML as its text. */
  describe(edit: Edit, value: unknown, fields: Fields = this.keeper.reader.now): string {
    const { source, secrets, form } = this.keeper;
    const elements = source.groups().size > 2000 ? [] : elementsNamed(source.groups(), edit.name);
    const options = elements.flatMap((element) =>
      element instanceof HTMLSelectElement ? [...element.options] : [],
    );
    // Markup that was typed into an input stays text.
    const mayBeHtml =
      !elements.some(isPlainInput) && !isUnnamed(edit.name) && form?.querySelector(editors);
    const masked = (part: unknown, path: string): unknown => {
      const shown = secrets.without(part, path, edit, fields);
      if (shown === undefined) return isEmpty(part) ? "" : "••••";
      return hasParts(shown)
        ? Object.entries(shown).map(([key, item]) => masked(item, `${path}.${key}`))
        : shown;
    };
    const texts = textsOf(listOf(masked(value, edit.name))).map((text) => {
      if (!mayBeHtml || !/^<\w[\s\S]*>$/.test(text))
        return options.find((option) => option.value === text)?.label || text;
      const lines = text.replace(/<\/(p|div|li|h\d)>|<br\s*\/?>/g, "\n").replace(/<[^>]*>/g, "");
      return lines
        .replace(/&(\w+);/g, (whole, entity: string) => entities.get(entity) ?? whole)
        .trim();
    });
    return texts.join(", ");
  }
}

/** Those that a browser writes when it serialises HTML. */
const entities = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " }));
