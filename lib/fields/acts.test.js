// @vitest-environment jsdom
import { expect, test } from "vitest";
import { actOf, mayEndLater } from "./acts";

/** Asks about an event on the last element of some HTML, while it is being dispatched. */
function ask(html, what, question) {
  document.body.innerHTML = html;
  const target = [...document.body.querySelectorAll("*")].at(-1);
  const isKey = /^[A-Z]|^.$/.test(what);
  const Kind = what === "click" ? MouseEvent : Event;
  let answer;
  target.addEventListener(isKey ? "keydown" : what, (event) => {
    answer = question(event, target);
  });
  target.dispatchEvent(isKey ? new KeyboardEvent("keydown", { key: what }) : new Kind(what));
  return answer;
}

test.each([
  ["<input>", "click", "look"],
  ["<input id=a><label for=a>", "click", "look"],
  ["<div contenteditable><p>", "click", "look"],
  ["<input>", "Tab", "look"],
  ["<input>", "a", "typing"],
  ["<div contenteditable><p>", "paste", "typing"],
  ["<input>", "Enter", "press"],
  ["<button><span>", "click", "press"],
  ["<button role=switch>", "click", "choice"],
  ["<span role=slider>", "ArrowRight", "choice"],
  ["<select>", "change", "choice"],
])("in a form, %s and %s is a %s", (html, what, act) => {
  expect(ask(html, what, (event, target) => actOf(event, target, true))).toBe(act);
});

test.each([
  ["<div>", "press"],
  ["<a href=/>", undefined],
  ["<div role=alertdialog><button>", undefined],
])("outside it, a click on %s is a %s", (html, act) => {
  expect(ask(html, "click", (event, target) => actOf(event, target, false))).toBe(act);
});

test.each([
  ["<button type=button>", "click", true],
  ["<button type=button aria-expanded=false aria-haspopup=dialog>", "click", true],
  ["<input type=file>", "change", true],
  ["<div>", "drop", true],
  ["<button>", "click", false],
  ["<button type=button aria-expanded=false>", "click", false],
  ["<input>", "click", false],
])("%s and %s may change the form much later: %s", (html, what, isSlow) => {
  expect(ask(html, what, mayEndLater)).toBe(isSlow);
});
