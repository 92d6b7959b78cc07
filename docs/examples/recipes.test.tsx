// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { afterEach, expect, test } from "vitest";
import { LeaveDialog } from "@/components/leave-dialog";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";
import { GermanDialogAndBar } from "./german";
import { NoteForm } from "./note-form";
import { CommentDialog, LeaveQuestion } from "./shadcn-dialogs";

afterEach(cleanup);

const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const press = async (name) => fireEvent.click(await screen.findByText(name));

async function leaveAndAnswer(name) {
  const answer = confirmLeave();
  await press(name);
  return act(() => answer);
}

test("a shadcn alert dialog answers the question, and returns the focus", async () => {
  render(
    <>
      <NoteForm />
      <LeaveQuestion />
    </>,
  );
  screen.getByLabelText("Note").focus();
  type("Note", "unsaved");
  expect(await leaveAndAnswer("Stay")).toBe(false);
  await waitFor(() => expect(document.activeElement).toBe(screen.getByLabelText("Note")));
  expect(await leaveAndAnswer("Leave")).toBe(true);
});

test("closing a shadcn dialog asks, and Leave discards only its own text", async () => {
  render(
    <>
      <NoteForm />
      <CommentDialog />
      <LeaveDialog />
    </>,
  );
  type("Note", "on the page");
  await press("Add a comment");
  type("Comment", "in the dialog");
  fireEvent.keyDown(document.activeElement, { key: "Escape" });
  await press("Stay");
  await waitFor(() => expect(screen.queryByRole("alertdialog")).toBeNull());
  expect(screen.getByLabelText("Comment").value).toBe("in the dialog");

  fireEvent.keyDown(document.activeElement, { key: "Escape" });
  await press("Leave");
  await waitFor(() => expect(screen.queryByLabelText("Comment")).toBeNull());
  await press("Add a comment");
  expect(screen.getByLabelText("Comment").value).toBe("");
  expect(screen.getByLabelText("Note").value).toBe("on the page");
});

test("a translated dialog has no English left, also while saving and after a failure", async () => {
  let finishSave = null;
  function Form() {
    useNavigationGuard({
      enabled: true,
      save: () =>
        new Promise((finish) => {
          finishSave = finish;
        }),
    });
    return null;
  }
  render(
    <>
      <Form />
      <GermanDialogAndBar />
    </>,
  );
  const answer = confirmLeave();
  await press("Speichern und verlassen");
  await screen.findByText("Wird gespeichert …");
  await waitFor(() => finishSave(false));
  await screen.findByRole("alert");
  const words = [...screen.getByRole("alertdialog").querySelectorAll("h2, p, button")];
  expect(words.map((element) => element.textContent)).toEqual([
    "Ohne Speichern verlassen?",
    "Ihre Änderungen gehen sonst verloren.",
    "Das Speichern ist fehlgeschlagen.",
    "Bleiben",
    "Verlassen",
    "Speichern und verlassen",
  ]);
  await press("Bleiben");
  expect(await answer).toBe(false);
});
