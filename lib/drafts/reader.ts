// Reads a form after each act and each change, and tells the ledger what has changed and by whom.
import {
  changedNames,
  closest,
  contains,
  type Fields,
  hasWords,
  isChoice,
  isEmpty,
  isNative,
  isUnnamed,
  listOf,
  same,
  textOf,
  withFields,
} from "@/lib/fields";
import { type Act, currentAct, type Hearer, restSoon } from "./acts";
import {
  authorOf,
  type Circumstances,
  carries,
  type Difference,
  hasFile,
  isUndone,
  mayEndLater,
  showsKey,
  withText,
} from "./authors";
import type { Keeper } from "./keeper";
import { type Author, byName, type Change, liveEdits } from "./ledger";

/** The typing in one input or editor since the last reading. */
interface Typing {
  target: Element;
  /** What an input showed before it, and what the last key has left there, before any handler ran. */
  before?: string;
  text?: string;
}

export class Reader implements Hearer {
  /** The last reading, and the first. */
  now: Fields = new Map();
  first?: Fields;
  /** Whether a field has had input that the ledger has yet to hear of. */
  hasUnreadInput = false;
  /** For each field that the user has typed or chosen in: the element that they used. */
  readonly used = new Map<string, Element | undefined>();
  /** What discarded edits began from. Until the user goes on, the app may yet put that back. */
  discarded?: Fields;
  private record?: Fields;
  private typing?: Typing;
  /** The last typing that was read. `isReported`: a named field has shown it. */
  private typed?: { target: Element; text: string; isReported: boolean };
  /** An act whose further changes are the app's, as the form was submitted or discarded in it. */
  private ended?: Act;
  private slowAct?: Act;
  private isAwaited = false;
  private hasUser = false;
  private isReading = false;
  /** Ends the source's pause. */
  private resume?: () => void;

  constructor(private readonly keeper: Keeper) {}

  /** Widgets set themselves up as their page is shown, which follows from no act of the user's. */
  start(): void {
    this.forgetActs();
    this.look();
    this.first ??= this.now;
  }

  readonly lookSoon = (): void => void restSoon(this);

  begin(act: Act): void {
    const { kind, target, isInput, isScripted } = act;
    const { keeper } = this;
    if (!act.form) return void keeper.writer.onAct();
    // An extension fills a field in as a script does, but only once the user is there.
    if (isScripted && !this.hasUser && !keeper.options().countScripts) {
      this.ended = act;
      return;
    }
    this.hasUser = true;
    this.discarded = undefined;
    this.hasUnreadInput ||= isInput && !closest(target, "[role=search]");
    if (mayEndLater(act)) this.slowAct = act;
    keeper.writer.onAct();
    if (kind !== "typing") return;
    keeper.secrets.note(act.event.composedPath()[0] as Element, target);
    this.resume ??= keeper.source.pause?.();
    const text = isNative(target) ? target.value : undefined;
    if (this.typing?.target !== target)
      this.typing = { target, before: isInput ? undefined : text };
    if (isInput) this.typing.text = text;
  }

  readonly rest = (): void => {
    this.look();
    this.resume?.();
    this.resume = undefined;
    this.isAwaited ||= this.slowAct !== undefined;
    this.slowAct = undefined;
    this.keeper.writer.check();
  };

  /** What the user's acts so far go on to change is the app's doing. */
  endAct(): void {
    this.look();
    this.forgetActs();
  }

  /** Makes a change that was made before any listener was there. */
  repeat(target: Element, change: () => void): void {
    this.forgetActs();
    this.typing = { target };
    change();
    this.look();
  }

  look(next?: Act): void {
    const { keeper, typed } = this;
    // Reading a large form once for each key is enough.
    const typesOn = next?.kind === "typing" && next.target === typed?.target;
    if (typesOn && (!isNative(typed.target) || typed.target.value === typed.text)) return;
    if (!keeper.form || keeper.writer.isWriting || this.isReading) return;
    this.isReading = true;
    try {
      this.read(keeper.form);
    } finally {
      this.isReading = false;
    }
  }

  private forgetActs(): void {
    this.ended = currentAct();
    this.typing = this.typed = this.slowAct = undefined;
    this.isAwaited = false;
  }

  private read(form: Element): void {
    const { keeper, typing, hasUnreadInput } = this;
    const { source } = keeper;
    const [now, record] = [source.read(), source.record?.()];
    const isNew = record !== this.record;
    const act = currentAct() === this.ended ? undefined : currentAct();
    this.record = record;
    this.typing = undefined;
    this.hasUnreadInput = false;
    keeper.secrets.scan(source.groups());

    const isOverwritten = typing !== undefined && this.saveLostKey(typing);
    const live = byName(liveEdits(keeper.ledger));
    const differences = changedNames(this.now, now).map((name) => {
      return { name, from: this.now.get(name), to: now.get(name), edit: live.get(name) };
    });
    this.now = now;
    if (differences.length === 0 && !isNew) {
      if (hasUnreadInput) keeper.owner.onChange();
      return;
    }

    const isInForm = act?.form === form;
    const isOutside = !isInForm && (act?.event.type === "click" || act?.kind === "cancel");
    const named = differences.filter(({ name }) => !isUnnamed(name));
    // A list of tags takes its input's text over. A record brings other text, or changes more.
    const isReplaced =
      isOverwritten &&
      !hasWords(
        named.map(({ to }) => to),
        typing.text,
      ) &&
      (named.length > 1 || differences.some(isUndone));
    const circumstances: Circumstances = {
      doing: typing
        ? "typing"
        : isInForm
          ? act.kind
          : isOutside && act.kind !== "look"
            ? "outside"
            : undefined,
      // What takes an edit back is a record that arrives, and no upload.
      isAwaited: this.mayChangeLate(form) && !differences.some(isUndone),
      // New defaults that follow a key are the app handing the values back to its library.
      isRecord: isReplaced || (isNew && !typing),
    };
    const target = typing?.target ?? (act?.kind === "typing" ? act.target : this.unreported());
    const typedIn =
      target && !isOverwritten && !circumstances.isRecord
        ? this.typedIn(target, named, differences, typing !== undefined)
        : [];
    const changes = differences.map((change): Change => {
      const by = typedIn.includes(change)
        ? "typing"
        : this.authorOf(change, circumstances, isInForm ? act : undefined);
      return { ...change, by };
    });
    // A button that has changed the form at once is done.
    if (changes.some(({ by }) => by === "act") && this.slowAct?.event.type !== "drop")
      this.slowAct = undefined;
    keeper.take(this.withoutFaces(changes, target), isNew && !typing ? record : undefined);
  }

  private mayChangeLate(form: Element): boolean {
    const { activeElement } = document;
    // An editor in a frame keeps its events to itself.
    const isInFrame = activeElement?.localName === "iframe" && contains(form, activeElement);
    return this.isAwaited || isInFrame || this.keeper.owner.saysUnsaved?.() === true;
  }

  /** The element whose text no named field has shown yet, as an editor may report after a pause. */
  private unreported(): Element | undefined {
    const { typed } = this;
    return typed && !typed.isReported && textOf(typed.target) === typed.text
      ? typed.target
      : undefined;
  }

  /** A record can arrive in the same instant as a key. Only the key's own event has seen that text. */
  private saveLostKey({ target, before = "", text }: Typing): boolean {
    if (text === undefined || showsKey(textOf(target), before, text)) return false;
    const bound = [...this.used].find(([name, element]) => element === target && !isUnnamed(name));
    const name = bound?.[0] ?? this.keeper.source.nameOf(target);
    if (name === undefined) return false;
    const from = this.now.get(name);
    const to = withText(from, before, text);
    this.now = withFields(this.now, new Map([[name, to]]));
    this.keeper.secrets.noteField(target, name, to);
    this.keeper.take([{ name, from, to, by: "typing" }]);
    return true;
  }

  /** The changes that are the typing in an element: of its own field, or of one that it feeds. */
  private typedIn(
    target: Element,
    named: Difference[],
    all: Difference[],
    isAtOnce: boolean,
  ): Difference[] {
    const { source, secrets } = this.keeper;
    const [own, text] = [source.nameOf(target), textOf(target)];
    const isFed = ({ name, to, edit }: Difference): boolean => {
      const last = this.used.get(name);
      const isFree = edit?.by !== "typing" || !last?.isConnected || last === target;
      const isOnly = named.length === 1 && (isAtOnce || own !== undefined);
      if (isFree && isOnly) return true;
      return (isFree || (isOnly && isAtOnce)) && carries(to, target, text);
    };
    const feeds = own === undefined || isUnnamed(own);
    const changes = all.filter(
      (change) => change.name === own || (feeds && named.includes(change) && isFed(change)),
    );
    const isReported = changes.some(({ name }) => !isUnnamed(name));
    if (isAtOnce || isReported) this.typed = { target, text, isReported };
    for (const { name, to } of changes) {
      this.used.set(name, target);
      secrets.noteField(target, name, to);
    }
    return changes;
  }

  private authorOf(change: Difference, circumstances: Circumstances, act: Act | undefined): Author {
    const { source, writer, secrets } = this.keeper;
    const { name, from, to } = change;
    if (this.discarded?.has(name) && same(to, this.discarded.get(name))) return "app";
    const [element] = source.groups().get(name) ?? [];
    const isChosen =
      act?.kind === "press" &&
      from !== undefined &&
      element &&
      (isChoice(element) || element === act.target);
    if (isChosen && !circumstances.isRecord) {
      this.used.set(name, element);
      return "act";
    }
    // What the app's effects make of a restored value is still the user's to save.
    if (writer.isRestoring(name) && !circumstances.isRecord) return "late";
    const by = authorOf(change, circumstances);
    return by === "late" && secrets.isExcluded(name) ? "app" : by;
  }

  /** An input with no name, whose value a named field has taken, is only the face of that field. */
  private withoutFaces(changes: Change[], typedIn = this.typed?.target): Change[] {
    const { ledger } = this.keeper;
    const named = changes.filter(({ name, by }) => !isUnnamed(name) && by !== "app");
    const live = byName(liveEdits(ledger));
    function isFace(name: string, element: Element | undefined, value: unknown): boolean {
      if (!element || !isUnnamed(name)) return false;
      const files = listOf(value).filter((part) => part instanceof File);
      if (files.some((file) => named.some(({ to }) => hasFile(to, file)))) return true;
      if (isChoice(element)) {
        const isSwitch = element.matches("[type=checkbox]");
        return named.some(({ to }) =>
          isSwitch ? to === !isEmpty(value) : same([to].flat(), value),
        );
      }
      const isOver = element === typedIn && !element.isConnected;
      const text = element === typedIn ? textOf(element) : undefined;
      return (
        text !== undefined &&
        named.some(({ to, by }) => (by === "typing" || isOver) && carries(to, element, text))
      );
    }
    const faces = [...this.used].filter(([name, element]) =>
      isFace(name, element, this.now.get(name)),
    );
    const dropped = faces.flatMap(([name]): Change | [] => {
      this.used.delete(name);
      const edit = live.get(name);
      return edit ? { name, from: edit.value, to: edit.base, by: "typing" } : [];
    });
    return [...changes.filter(({ name }) => !faces.some(([face]) => face === name)), ...dropped];
  }
}
