// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { confirmLeave } from "@/lib/navigation";
import { NoteForm } from "./note-form";

afterEach(cleanup);

test("the note asks only once there is text, and Stay keeps it", async () => {
  const ask = vi.spyOn(window, "confirm").mockReturnValue(false);
  render(<NoteForm />);
  expect(await act(confirmLeave)).toBe(true);
  expect(ask).not.toHaveBeenCalled();

  fireEvent.change(screen.getByLabelText("Note"), { target: { value: "Half a thought" } });
  expect(await act(confirmLeave)).toBe(false);
  expect(ask).toHaveBeenCalledOnce();
  expect(screen.getByLabelText("Note")).toHaveProperty("value", "Half a thought");
});
