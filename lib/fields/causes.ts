// What the user has done at one form that may explain its next change.
import { followsChange, mayEndLater, textFieldOf } from "./acts";
import type { Cause } from "./authors";
import { sameValue } from "./compare";
import { isNative, isPlainInput } from "./dom/controls";
import { contains } from "./dom/elements";
import { isUnnamed, textOfField } from "./dom/unnamed";
import type { LastInput } from "./lost-key";
import type { Fields } from "./source";
import { currentTurn, type Turn } from "./turns";
import { carries, textIn } from "./words";

export class Causes {
  /** The fields that the user has typed text into. */
  readonly typed = new Set<string>();
  private lastInput?: LastInput;
  /** Typing that no named field has shown yet, as an editor may report only after a pause. */
  private readonly unreported = new Map<Element, string>();
  /** The values of the last Restore, which a slow app may show only later. */
  private expected: Fields = new Map();
  /** The last turn whose typing a named field has shown. */
  private reportedTurn?: Turn;
  /** A turn that may start something slow, such as an upload. */
  private slowTurn?: Turn;
  private awaitsLateChange = false;
  private hasScriptInput = false;
  private isUsed = false;
  /** A turn whose further changes are the app's, as the form was submitted or discarded in it. */
  private endedTurn?: Turn;

  /** Says whether the event is input that counts as the user's. */
  noteEvent(
    event: Event,
    target: Element,
    turn: Turn | undefined,
    countsScripts: boolean,
  ): boolean {
    const isInput = followsChange(event, target);
    if (turn) {
      this.isUsed = true;
      if (isInput) this.expected = new Map();
      if (mayEndLater(event, target)) this.slowTurn = turn;
      if (turn.act === "typing" && isNative(target)) {
        const earlier = isInput ? this.lastInput?.text : undefined;
        this.lastInput = { element: target, text: target.value, earlier };
      }
      return isInput;
    }
    // An extension fills a field in as a script does, but only once the user is there.
    const isFilledIn = this.isUsed && isNative(target) && isPlainInput(target);
    const counts = isInput && (isFilledIn || countsScripts);
    this.hasScriptInput ||= counts;
    return counts;
  }

  /** Whether a turn is more typing in an input that still shows what the last key left. */
  typesOn({ act, target }: Turn): boolean {
    const { element, text } = this.lastInput ?? {};
    return act === "typing" && target === element && textOfField(target) === text;
  }

  current(form: Element, isReset: boolean): Cause {
    const turn = currentTurn();
    // An editor in a frame keeps its events to itself.
    const isInFrame =
      document.activeElement?.localName === "iframe" && contains(form, document.activeElement);
    const isLate = this.awaitsLateChange || this.hasScriptInput || isInFrame;
    if (!turn || turn === this.endedTurn) return { isLate, isReset };
    const { act, event } = turn;
    const isOutside = turn.form !== form || (event as KeyboardEvent).key === "Escape";
    const blurs = event.type === "pointerdown";
    if (act !== "typing") return { act, isOutside, blurs, isLate, isReset };
    // New defaults that follow a key are the app handing the values back to its library.
    return { act, isOutside };
  }

  /** The input that the present turn has typed into. */
  currentInput(): LastInput | undefined {
    const turn = currentTurn();
    const isIt = turn?.event.type === "input" && turn.target === this.lastInput?.element;
    return isIt && turn !== this.endedTurn ? this.lastInput : undefined;
  }

  expect(names: string[], fields: Fields): void {
    this.expected = new Map(names.map((name) => [name, fields.get(name)]));
  }

  /** Whether a field has caught up with a Restore, or with text that the user has typed and still sees. */
  isReported(name: string, value: unknown): boolean {
    if (this.expected.has(name) && sameValue(this.expected.get(name), value)) return true;
    if (isUnnamed(name)) return false;
    return [...this.unreported].some(([element, text]) => {
      if (!element.isConnected || textOfField(element) !== text) return false;
      return text === "" ? this.typed.has(name) : carries(textIn(value), text, !isNative(element));
    });
  }

  /** These fields have changed by the user's doing. */
  noteEdits(edits: string[], { act }: Cause, reported: ReadonlySet<string>): void {
    const turn = currentTurn();
    for (const name of act === "typing" ? edits : reported) this.typed.add(name);
    if (reported.size > 0) this.unreported.clear();
    // A button that has changed the form at once is done.
    if (edits.length > 0 && this.slowTurn?.event.type === "click") this.slowTurn = undefined;

    const element = act === "typing" && turn && textFieldOf(turn.target);
    if (!element) return;
    const text = this.currentInput()?.text;
    if (!edits.every(isUnnamed)) this.reportedTurn = turn;
    if (this.reportedTurn === turn) this.unreported.delete(element);
    else this.unreported.set(element, text ?? textOfField(element));
  }

  /** The app's handlers and effects have run. */
  comeToRest(): void {
    this.awaitsLateChange ||= this.slowTurn !== undefined;
    this.slowTurn = undefined;
    this.hasScriptInput = false;
  }

  endTurn(): void {
    this.endedTurn = currentTurn();
  }

  /** Nothing that the user has done so far explains a later change. */
  settle(): void {
    this.endTurn();
    this.expected = new Map();
    this.slowTurn = undefined;
    this.awaitsLateChange = false;
    this.unreported.clear();
  }
}
