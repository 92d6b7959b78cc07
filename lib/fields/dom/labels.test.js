// @vitest-environment jsdom
import { expect, test } from "vitest";
import { describeIn, labelIn } from "./labels";

function formOf(html) {
  document.body.innerHTML = `<form>${html}</form>`;
  return document.forms[0];
}

const rows = '<input name="a" aria-label="Ingredient 1"><input name="a" aria-label="Ingredient 2">';

test.each([
  ['<label>Title <input name="a"></label>', "Title"],
  ['<input name="a" aria-label="Line 1">', "Line 1"],
  [rows, "Ingredient"],
  [`<fieldset><legend>Ingredients</legend>${rows}</fieldset>`, "Ingredients"],
  [`<fieldset><legend>Recipe</legend>${rows}<input name="b"></fieldset>`, "Ingredient"],
  ['<input name="a">', "a"],
])("the field of %s is called %s", (html, label) => {
  expect(labelIn(formOf(html), "a")).toBe(label);
});

test.each([
  [
    '<div contenteditable></div><input type="hidden" name="a">',
    "<p>A &amp; <b>B</b></p><p>C</p>",
    "A & B\nC",
  ],
  ['<div contenteditable></div><textarea name="a"></textarea>', "<p>A</p>", "<p>A</p>"],
  ['<select name="a"><option value="7">Oslo</select>', "7", "Oslo"],
])("in %s, %j shows as %j", (html, text, shown) => {
  expect(describeIn(formOf(html), "a", [text])).toBe(shown);
});
