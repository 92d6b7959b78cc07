// Reads a form after each act and each change, and tells the ledger what has changed and by whom.
import {
  changedNames,
  closest,
  contains,
  type Fields,
  hasWords,
  isChoice,
  isNative,
  isUnnamed,
  same,
  textOf,
} from "@/lib/fields";
import { type Act, currentAct, type Hearer } from "./acts";
import {
  authorOf,
  carries,
  type Difference,
  type Doing,
  doingOf,
  hasTaken,
  isUndone,
  mayEndLater,
  showsKey,
  withText,
} from "./authors";
import type { Keeper } from "./keeper";
import { type Author, type Change, liveByName } from "./ledger";

/** The typing in one input or editor. */
interface Typing {
  target: Element;
  /** What an input showed before it, and what the last key has left there, before any handler ran. */
  before?: string;
  text?: string;
  /** Whether a named field has shown it. An editor may report after a pause. */
  isReported?: boolean;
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
  #record?: Fields;
  /** The typing since the last reading, and the last that was read. */
  #typing?: Typing;
  #typed?: Typing;
  /** An act whose further changes are the app's, as the form was submitted or discarded in it. */
  #ended?: Act;
  /** The present act, and whether any earlier one, may change the form much later. */
  #slowAct?: Act;
  #isAwaited = false;
  /** The fields that the present act has chosen in. */
  readonly #chosen = new Set<string>();
  #hasUser = false;
  #isReading = false;
  #isPaused = false;

  constructor(private readonly keeper: Keeper) {}

  /** Widgets set themselves up as their page is shown, which follows from no act of the user's. */
  start(): void {
    this.#forgetActs();
    this.look();
    this.first ??= this.now;
  }

  begin(act: Act): void {
    const { kind, target, isInput, isScripted, event, form } = act;
    const { writer, secrets, options } = this.keeper;
    // An extension fills a field in as a script does, but only once the user is there.
    if (isScripted && !this.#hasUser && !options.countScripts) this.#ended = act;
    else writer.giveWay();
    if (!form || this.#ended === act) return;
    this.#hasUser = true;
    this.discarded = undefined;
    this.hasUnreadInput ||= isInput && !closest(target, "[role=search]");
    if (mayEndLater(act)) this.#slowAct = act;
    if (kind !== "typing") return;
    secrets.note(event.composedPath()[0] as Element, target);
    this.#pause(true);
    const text = isNative(target) ? target.value : undefined;
    if (this.#typing?.target !== target) this.#typing = { target, before: isInput ? "" : text };
    if (isInput) this.#typing.text = text;
  }

  rest(): void {
    this.look();
    this.#pause(false);
    this.#chosen.clear();
    this.#isAwaited ||= this.#slowAct !== undefined;
    this.#slowAct = undefined;
    this.keeper.writer.check();
  }

  onPress(event: Event): void {
    this.keeper.onPress?.(event);
  }

  /** What the user's acts so far go on to change is the app's doing. */
  endAct(): void {
    this.look();
    this.#forgetActs();
  }

  /** Makes a change that was made before any listener was there. */
  repeat(target: Element, change: () => void): void {
    this.#forgetActs();
    this.#typing = { target };
    change();
    this.look();
  }

  look(next?: Act): void {
    const { isShown, writer } = this.keeper;
    // Reading a large form once for each key is enough.
    const typesOn = next?.kind === "typing" && next.target === this.#typed?.target;
    if (typesOn && (!isNative(next.target) || next.target.value === this.#typed?.text)) return;
    if (!isShown || writer.isWriting || this.#isReading) return;
    this.#isReading = true;
    try {
      this.#read();
    } finally {
      this.#isReading = false;
    }
  }

  #pause(isPaused: boolean): void {
    if (isPaused !== this.#isPaused) this.keeper.source.model?.setTyping?.(isPaused);
    this.#isPaused = isPaused;
  }

  #forgetActs(): void {
    this.#ended = currentAct();
    this.#typing = this.#typed = this.#slowAct = undefined;
    this.#isAwaited = false;
  }

  #read(): void {
    const { keeper } = this;
    const { source, element } = keeper;
    const now = source.read();
    const record = source.record?.();
    const typing = this.#typing;
    // New defaults that follow a key are the app handing the values back to its library.
    const isNew = record !== this.#record && !typing;
    if (this.hasUnreadInput) keeper.view.publish();
    this.#record = record;
    this.#typing = undefined;
    this.hasUnreadInput = false;
    keeper.secrets.scan(source.groups());

    const isOverwritten = typing && this.#saveLostKey(typing);
    const live = liveByName(keeper.ledger);
    const all = changedNames(this.now, now).map((name) => {
      return { name, from: this.now.get(name), to: now.get(name), edit: live.get(name) };
    });
    this.now = now;
    if (all.length === 0 && !isNew) return;

    const act = currentAct() === this.#ended ? undefined : currentAct();
    const named = all.filter(({ name }) => !isUnnamed(name));
    // A list of tags takes its input's text over. A record brings other text, or changes more.
    const values = named.map(({ to }) => to);
    const mayBeRecord = isOverwritten && (named.length > 1 || all.some(isUndone));
    const isRecord = isNew || (mayBeRecord && !hasWords(values, typing.text));
    const doing = typing ? "typing" : doingOf(act, element);
    // What takes an edit back is a record that arrives, and no upload.
    const isAwaited = this.#mayChangeLate() && !all.some(isUndone);
    const target = typing?.target ?? (act?.kind === "typing" ? act.target : this.#unreported());
    const typedIn =
      target && !isOverwritten && !isRecord ? this.#typedIn(target, all, Boolean(typing)) : [];
    const changes = all.map((change): Change => {
      if (typedIn.includes(change)) return { ...change, by: "typing" };
      return { ...change, by: isRecord ? "app" : this.#authorOf(change, doing, isAwaited) };
    });
    // A button that has changed the form at once is done.
    const isDone = changes.some(({ by }) => by === "act") && this.#slowAct?.event.type !== "drop";
    if (isDone) this.#slowAct = undefined;
    keeper.take(
      this.#withoutFaces(changes, target ?? this.#typed?.target),
      isNew ? record : undefined,
    );
  }

  #mayChangeLate(): boolean {
    const { activeElement } = document;
    // An editor in a frame keeps its events to itself.
    const isInFrame =
      activeElement?.localName === "iframe" &&
      contains(this.keeper.element as Element, activeElement);
    return this.#isAwaited || isInFrame || this.keeper.saysDirty?.() === true;
  }

  #unreported(): Element | undefined {
    const { target, text, isReported } = this.#typed ?? {};
    return target && !isReported && textOf(target) === text ? target : undefined;
  }

  /** A record can arrive in the same instant as a key. Only the key's own event has seen that text. */
  #saveLostKey({ target, before = "", text }: Typing): boolean {
    if (text === undefined || showsKey(textOf(target), before, text)) return false;
    const bound = [...this.used].find(([name, element]) => element === target && !isUnnamed(name));
    const name = bound?.[0] ?? this.keeper.source.nameOf(target);
    if (name === undefined) return false;
    const [from, to] = [this.now.get(name), withText(this.now.get(name), before, text)];
    this.now = new Map(this.now).set(name, to);
    this.keeper.secrets.noteField(target, name, to);
    this.keeper.take([{ name, from, to, by: "typing" }]);
    return true;
  }

  /** The changes that are the typing in an element: of its own field, or of one that it feeds. */
  #typedIn(target: Element, all: Difference[], isAtOnce: boolean): Difference[] {
    const { source, secrets } = this.keeper;
    const own = source.nameOf(target);
    const text = textOf(target);
    const named =
      own === undefined || isUnnamed(own) ? all.filter(({ name }) => !isUnnamed(name)) : [];
    const isOnly = isAtOnce && named.length === 1;
    const fed = named.filter(({ name, to, edit }) => {
      const last = this.used.get(name);
      const isFree = edit?.by !== "typing" || !last?.isConnected || last === target;
      return (isFree && isOnly) || ((isFree || isOnly) && carries(to, target, text));
    });
    const changes = [...all.filter(({ name }) => name === own), ...fed];
    const isReported = changes.some(({ name }) => !isUnnamed(name));
    if (isAtOnce || isReported) this.#typed = { target, text, isReported };
    for (const { name, to } of changes) {
      this.used.set(name, target);
      secrets.noteField(target, name, to);
    }
    return changes;
  }

  #authorOf(change: Difference, doing: Doing, isAwaited: boolean): Author {
    const { source, writer, secrets } = this.keeper;
    const { name, from, to } = change;
    if (this.discarded?.has(name) && same(to, this.discarded.get(name))) return "app";
    const [element] = source.groups().get(name) ?? [];
    const isChosen = element && (isChoice(element) || element === currentAct()?.target);
    if (isChosen && doing === "press" && from !== undefined) {
      this.used.set(name, element);
      this.#chosen.add(name);
      return "act";
    }
    // What the app's effects make of a restored value is still the user's to save.
    if (writer.isRestoring(name)) return "late";
    const by = authorOf(change, doing, isAwaited);
    return by === "late" && secrets.isExcluded(name) ? "app" : by;
  }

  /** An input with no name, whose value a named field has taken, is only the face of that field. */
  #withoutFaces(changes: Change[], typedIn: Element | undefined): Change[] {
    const named = changes.filter(({ name, by }) => !isUnnamed(name) && by !== "app");
    const isFace = ([name, element]: [string, Element | undefined]): boolean => {
      if (!element || !isUnnamed(name)) return false;
      if (isChoice(element)) {
        // A file is known whenever it is taken. An earlier choice may be alike by chance.
        const mayBeTaken = this.#chosen.has(name) || element.matches("[type=file]");
        return mayBeTaken && named.some(({ to }) => hasTaken(to, element, this.now.get(name)));
      }
      const fed = named.filter(({ by }) => by === "typing" || !element.isConnected);
      return element === typedIn && fed.some(({ to }) => carries(to, element));
    };
    const faces = new Map([...this.used].filter(isFace));
    for (const name of faces.keys()) this.used.delete(name);
    const takenBack = this.keeper.live
      .filter(({ name }) => faces.has(name))
      .map(({ name, value, base }): Change => ({ name, from: value, to: base, by: "typing" }));
    return [...changes.filter(({ name }) => !faces.has(name)), ...takenBack];
  }
}
