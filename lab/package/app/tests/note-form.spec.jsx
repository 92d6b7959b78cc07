// Runs under both Vitest and Jest, with their globals.
import { act, fireEvent, render, screen } from "@testing-library/react";
import { confirmLeave } from "next-guarded-navigation";
import { NoteForm } from "../app/(main)/note/note-form";

test("the note asks only once it is edited", async () => {
  window.confirm = () => false;
  render(<NoteForm note="" save={async () => {}} />);
  expect(await act(confirmLeave)).toBe(true);

  // An event in a field that has no focus counts as a script's, and not as an edit.
  const note = screen.getByLabelText("Note");
  note.focus();
  fireEvent.input(note, { target: { value: "Half a thought" } });
  expect(await act(confirmLeave)).toBe(false);
});
