// One person at the real editor. Every word that they type is new, so each can be followed.
import {
  button,
  choice,
  draftOffer,
  editorReady,
  expect,
  field,
  heading,
  notice,
  saveState,
  storedDrafts,
} from "../../e2e/articles/desk";
import { hydrated, leaveDialog } from "../../e2e/support/browser";

export const wordsIn = (text) => text.match(/\b[abo]\d+\b/g) ?? [];

const textFields = ["Title", "Body", "Tags"];
const pick = (list, n) => list[n % list.length];

export class Writer {
  /** Words that this writer has erased, or has decided on in an overlap. */
  decided = new Set();
  /** The statuses that they have chosen, and that may not be stored yet. */
  statuses = new Set();
  /** A save whose first request is kept waiting. */
  held = undefined;
  hasDeleted = false;
  typed = 0;

  /** `story` has the article's `id`, and hears of what this writer does. */
  constructor(name, page, story) {
    Object.assign(this, { name, page, story });
    this.editor = `/articles/${story.id}/edit`;
  }

  async start() {
    this.page.on("dialog", (prompt) => prompt.accept());
    await this.page.route(
      ({ pathname }) => pathname === this.editor,
      (route) => (route.request().method() === "POST" ? this.pass(route) : route.fallback()),
    );
    await this.open();
  }

  /** A save is held up on its way there, or on its way back. */
  async pass(route) {
    const held = this.held?.hasArrived ? undefined : this.held;
    const wait = () => {
      held.hasArrived = true;
      return held.released;
    };
    if (held && !held.onWayBack && !(await wait())) return route.abort();
    const response = await route.fetch();
    await this.story.check(this);
    if (held?.onWayBack && !(await wait())) return route.abort();
    await route.fulfill({ response });
  }

  isEditing() {
    return this.page.url().endsWith(this.editor);
  }

  async open() {
    await this.page.goto(this.editor);
    const hasDraft = await this.page.evaluate(() =>
      Object.keys(localStorage).some((key) => key.startsWith("guarded-draft:")),
    );
    if (!hasDraft) this.statuses.clear();
    this.isShut = !(await this.story.stored());
    if (!this.isShut) return editorReady(this.page);
    // A deleted article has an editor only for a draft.
    if ((await storedDrafts(this.page)).length === 0) return;
    await expect(heading(this.page)).toHaveText("This article was deleted");
    await editorReady(this.page);
    this.isShut = false;
  }

  async edit(name, change) {
    const control = field(this.page, name);
    await control.fill(change(await control.inputValue()));
  }

  newWord() {
    return `${this.name}${++this.typed}`;
  }

  async shownWords() {
    const texts = textFields.map((name) => field(this.page, name).inputValue());
    return wordsIn((await Promise.all(texts)).join(" "));
  }

  // The moves. `n` is a random number.

  async type(n) {
    const word = this.newWord();
    if (n % 6 === 0) return this.edit("Title", (title) => `${title} ${word}`);
    if (n % 12 === 1) return this.edit("Tags", (tags) => `${tags}, ${word}`);
    await this.edit("Body", (body) => {
      const lines = body.split("\n");
      const at = Math.floor(n / 12) % lines.length;
      return lines.with(at, `${lines[at]}${n % 6 === 2 ? "\nAdded" : ""} ${word}`).join("\n");
    });
  }

  async erase(n) {
    await this.edit(pick(textFields, n), (text) => {
      const word = pick(wordsIn(text), Math.floor(n / 3));
      this.decided.add(word);
      return text.replace(new RegExp(`,? ?\\b${word}\\b`), "");
    });
  }

  /** Erases what they have typed into a field and never stored. */
  async takeBack(n) {
    await this.edit(pick(["Body", "Body", "Title"], n), (text) =>
      text.replace(/(?:\nAdded)? ([ab]\d+)/g, (typed, word) => {
        if (!word.startsWith(this.name) || this.story.everStored.has(word)) return typed;
        this.decided.add(word);
        return "";
      }),
    );
  }

  async setStatus(n) {
    const status = pick(["draft", "review", "published"], n);
    this.statuses.add(status);
    await choice(this.page, "Status").selectOption(status);
  }

  async reload(n) {
    if (this.held) await this.loseConnection();
    await this.open();
    if (this.isShut || n % 5 === 0) return;
    await this.restore(n);
    if (n % 2 === 0) await this.takeBack(n);
  }

  async restore(n) {
    const offers = await button(draftOffer(this.page), "Restore").all();
    if (offers.length === 0) return;
    await pick(offers, n).click();
    this.story.count("restores");
  }

  async settleOverlaps(n) {
    await button(this.page, "Save merged").focus();
    const passages = this.page.getByRole("group").filter({ has: button(this.page, "Yours") });
    for (const [index, passage] of (await passages.all()).entries()) {
      for (const word of wordsIn((await passage.getByRole("region").allInnerTexts()).join(" "))) {
        this.decided.add(word);
      }
      await button(passage, pick(["Yours", "Theirs"], n >> index)).click();
      const merged = passage.getByRole("textbox", { name: "Merged passage" });
      if (n % 3 === 0 && (await merged.isVisible())) {
        await merged.fill(`${await merged.inputValue()} ${this.newWord()}`);
      }
      this.story.count("overlaps");
    }
  }

  /** Presses Save, and goes on while it is under way. */
  async startSave(n) {
    if (this.held) return;
    const { page } = this;
    const isMerging = await button(page, "Save merged").isVisible();
    if (isMerging) await this.settleOverlaps(n);
    const held = { onWayBack: n % 2 === 0 };
    held.released = new Promise((resolve) => {
      held.release = resolve;
    });
    this.held = held;
    if (isMerging) await button(page, "Save merged").click();
    else await field(page, "Body").press("Control+s");
    // With nothing unsaved, Save only leaves.
    await expect.poll(() => held.hasArrived || !this.isEditing(), { intervals: [10] }).toBe(true);
    if (!held.hasArrived) return this.endSave();
    await expect(saveState(page)).toHaveText("Saving…");
    held.words = await this.shownWords();
  }

  async endSave(_, arrives = true) {
    const { held, page } = this;
    if (!held) return;
    held.release(arrives);
    const stays = saveState(page).filter({ hasText: /Unsaved|Not saved/ });
    const elsewhere = heading(page).filter({ hasNotText: /^Edit article$|was deleted$/ });
    await expect(stays.or(elsewhere)).toBeVisible();
    this.held = undefined;
    if (this.isEditing()) return;
    await this.story.checkSaved(this, held.words ?? []);
    await this.open();
  }

  async save(n) {
    await this.startSave(n);
    await this.endSave();
  }

  /** The editor stays open, with text that lacks what the save has merged in. */
  async saveAndTypeOn(n) {
    await this.type(n);
    await this.startSave(n);
    await this.type(Math.floor(n / 7));
    await this.endSave();
  }

  loseConnection() {
    return this.endSave(0, false);
  }

  async delete() {
    if (this.held || !(await this.story.stored())) return;
    await this.page.goto(`/articles/${this.story.id}`);
    await (await hydrated(button(this.page, "Delete"))).click();
    await button(leaveDialog(this.page), "Delete").click();
    await expect(heading(this.page)).toHaveText("Articles");
    expect(await this.story.stored()).toBeUndefined();
    this.hasDeleted = true;
    this.story.count("deletes");
  }

  async undoDelete() {
    await button(notice(this.page), "Undo").click();
    await expect(notice(this.page)).toContainText("Brought back.");
    this.hasDeleted = false;
    await this.story.checkUndone();
    await this.open();
  }

  async take(move, n) {
    if (this.hasDeleted) return this.undoDelete();
    if (this.isShut) return this.open();
    await this[move](n);
  }
}
