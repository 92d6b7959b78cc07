// What the user is shown of the ledger: the offers, a quiet copy's line, and text for copying.
import {
  editors,
  type Fields,
  group,
  hasParts,
  hasWords,
  isEmpty,
  isPlainInput,
  isUnnamed,
  labelIn,
  listOf,
  mapParts,
  orderName,
  same,
  withFields,
} from "@/lib/fields";
import { isAmong } from "./fingerprint";
import type { Keeper } from "./keeper";
import {
  batchesOf,
  type Edit,
  type Edits,
  isReplaced,
  liveByName,
  onlyNamed,
  valuesOf,
} from "./ledger";
import { Remains, textsOf, withSecrets } from "./stored-values";
import type { DraftOffer, DraftState, FieldChange } from "./types";

/** Finding a label takes a look at the whole page, and nobody reads more than this. */
const mostLabels = 50;

const isField = ({ name, value }: Edit): boolean =>
  name !== onlyNamed && name !== orderName && value !== group;

export class Offers {
  /** The line about a quiet copy makes way while the user types. */
  isTyping = false;
  #last?: { state: DraftState<object>; seen: unknown[] };

  constructor(private readonly keeper: Keeper) {}

  /** The same object until something that the user sees has changed. */
  state(): DraftState<object> {
    const { keeper } = this;
    const { undo, missing, restored, isChecking } = keeper.writer;
    const { problem, unkept } = keeper.shelf;
    const waiting = this.waiting();
    const offers = waiting.map((edits) => this.offerOf(edits));
    const left = isChecking ? [] : keeper.editsOf(restored).filter(isField);
    const texts = left
      .map(({ name, value }) => [name, textsOf(value)] as const)
      .filter(([, all]) => all.length > 0);
    const unplaced = texts.length > 0 ? Object.fromEntries(texts) : undefined;
    const copy = offers.length > 0 || undo || this.isTyping ? undefined : this.#missed();

    const seen = [
      offers.map(({ id, savedAt, outdated, data }) => [id, savedAt, outdated, data]),
      waiting.map((edits) => this.#lacking(edits).length),
      [unplaced, copy?.id, undo?.run, missing, unkept, problem],
    ];
    if (this.#last && same(seen, this.#last.seen)) return this.#last.state;
    const { savedAt, changes, restore: recover, dismiss } = copy ?? ({} as DraftOffer<object>);
    const setAside = copy && { savedAt, changes, recover, dismiss };
    const answers = { unplaced, setAside, undo: undo?.run, undoes: undo, missing };
    this.#last = { seen, state: { offers, offer: offers[0], ...answers, unkept, problem } };
    return this.#last.state;
  }

  /** The batches that are on offer, in their order. */
  waiting(): Edits[] {
    return this.#ready("waiting").filter(
      ([{ batch }]) => batch.id !== this.keeper.writer.restored?.id,
    );
  }

  /** The edits of a batch as Restore takes them on. The app may refuse a stored draft's values. */
  usable(offered: Edit[], now: Fields): Edit[] {
    const { source, options } = this.keeper;
    const edits = offered
      .filter(({ name }) => name !== onlyNamed)
      .map((edit) => ({ ...edit, value: withSecrets(edit.value, now.get(edit.name)) }));
    const validate = offered[0]?.batch.stored && options.validate;
    if (!validate || validate(source.toValues(withFields(now, valuesOf(edits))))) return edits;
    return edits.map((edit) => ({ ...edit, value: new Remains(textsOf(edit.value)) }));
  }

  offerOf(edits: Edits): DraftOffer<object> {
    const { keeper } = this;
    const { source, reader, writer, options } = keeper;
    const [{ batch }] = edits;
    const { version, data, incomplete, files, secrets } = batch.about ?? {};
    const startOf = this.#starts();
    const isOvertaken = ({ name, value, starts }: Edit): boolean => {
      const start = startOf(name);
      return starts.length > 0 && !isEmpty(start) && !same(start, value) && !isAmong(starts, start);
    };
    const fitting = () => valuesOf(this.usable(edits, reader.now).filter((it) => writer.fits(it)));
    const changes = () =>
      this.#lacking(edits)
        .filter(isField)
        .map((edit, at) => this.#changeOf(edit, at));
    return {
      id: batch.id,
      savedAt: new Date(batch.savedAt),
      version,
      data,
      outdated: (options.version ?? version) !== version || edits.some(isOvertaken),
      incomplete: incomplete === 1,
      files,
      secrets: secrets?.map((name) => labelIn(source.groups(), name)),
      // These two follow the form, and are worked out only for those who ask.
      get values() {
        return keeper.toValues(withFields(reader.now, fitting()));
      },
      get changes() {
        return changes();
      },
      restore: () => writer.restore(batch),
      dismiss: () => writer.dismiss(keeper.editsOf(batch)),
    };
  }

  /** A value of a field as the user sees it: an option by its label, and an editor's HTML as its text. */
  describe(edit: Edit, value: unknown): string {
    const { source, secrets, reader, element } = this.keeper;
    const fields = { get: (name: string) => (name === edit.name ? value : reader.now.get(name)) };
    function masked(part: unknown, path: string): unknown {
      const shown = secrets.without(part, path, edit, fields);
      if (shown === undefined) return isEmpty(part) ? "" : "••••";
      return hasParts(shown)
        ? mapParts(shown, (item, key) => masked(item, `${path}.${key}`))
        : shown;
    }
    const elements = source.groups().get(edit.name) ?? [];
    const options = Array.from((elements[0] as HTMLSelectElement | undefined)?.options ?? []);
    // Markup that was typed into an input stays text.
    const isHtml = (text: string) =>
      /^<\w[\s\S]*>$/.test(text) &&
      !elements.some(isPlainInput) &&
      !isUnnamed(edit.name) &&
      element?.querySelector(editors);
    const inWords = (text: string): string =>
      isHtml(text) ? withoutMarkup(text) : options.find((it) => it.value === text)?.label || text;
    return textsOf(masked(value, edit.name)).map(inWords).join(", ");
  }

  #changeOf(edit: Edit, at: number): FieldChange {
    const { source, reader } = this.keeper;
    const { name, value } = edit;
    const [before, after] = [this.describe(edit, reader.now.get(name)), this.describe(edit, value)];
    const label = at < mostLabels ? labelIn(source.groups(), name) : name;
    // A checkbox sends "on", or nothing at all.
    return { name, label, before, after, isSwitch: before + after === "on" };
  }

  /** The batches that the form lacks something of. While a save runs, its verdict is yet to tell. */
  #ready(state: Edit["state"]): Edits[] {
    const { keeper } = this;
    const isSending = ({ sent }: Edit) => sent.some(({ save }) => keeper.isRunning(save));
    return batchesOf(keeper.ledger).filter(
      (edits) =>
        edits[0].state === state && !edits.some(isSending) && this.#lacking(edits).length > 0,
    );
  }

  #lacking(edits: Edit[]): Edit[] {
    return edits.filter(({ name, value }) => !same(this.keeper.reader.now.get(name), value));
  }

  /** Gives what each field holds, the user's live edit aside. */
  #starts(): (name: string) => unknown {
    const live = liveByName(this.keeper.ledger);
    const { now } = this.keeper.reader;
    return (name) => (live.has(name) ? live.get(name)?.base : now.get(name));
  }

  /** The newest quiet copy whose text is missing: its save seems not to have taken, or its words are gone. */
  #missed(): DraftOffer<object> | undefined {
    const { reader, options } = this.keeper;
    const startOf = this.#starts();
    // A file input starts empty at every visit, whether or not its save has worked.
    const isFiles = ({ value }: Edit) => listOf(value).some((part) => part instanceof Blob);
    const isMissed = (edit: Edit): boolean =>
      isReplaced(edit)
        ? !hasWords([...reader.now.values()], edit.value)
        : edit.name !== orderName && !isFiles(edit) && isAmong(edit.starts, startOf(edit.name));
    const copies = options.recover === false ? [] : this.#ready("quiet");
    const copy = copies.find((edits) => this.#lacking(edits).some(isMissed));
    return copy && this.offerOf(copy);
  }
}

/** These are the entities that a browser writes when it serialises HTML. */
function withoutMarkup(html: string): string {
  const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };
  const text = html.replace(/<\/(p|div|li|h\d)>|<br\s*\/?>/g, "\n").replace(/<[^>]*>/g, "");
  return text
    .replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => entities[name] as string)
    .trim();
}
