// A drop zone keeps dropped files in its own state, and may never put them into its file input.
import { isNative, isPlainInput } from "./controls";

const dropped = new WeakMap<HTMLInputElement, File[]>();

/** The file input that stands for the place where something was dropped. */
function inputOfZone(target: Element): HTMLInputElement | undefined {
  for (let zone: Element | null = target; zone; zone = zone.parentElement) {
    if (zone instanceof HTMLFormElement || zone.hasAttribute("contenteditable")) return undefined;
    const fields = Array.from(zone.querySelectorAll("input, textarea, select")).filter(isNative);
    if (fields.some((field) => field.type !== "file" && isPlainInput(field))) return undefined;
    const input = fields.find(({ type }) => type === "file");
    if (input) return input as HTMLInputElement;
  }
  return undefined;
}

/** Gives the input that the files now count for, if there is one. */
export function noteDrop({ target, dataTransfer }: DragEvent): HTMLInputElement | undefined {
  const files = Array.from(dataTransfer?.files ?? []);
  const input = files.length > 0 && !isNative(target) ? inputOfZone(target as Element) : undefined;
  if (!input || input.disabled) return undefined;
  dropped.set(input, files);
  return input;
}

export function forgetDrop(input: Element): void {
  dropped.delete(input as HTMLInputElement);
}

export function filesOf(input: HTMLInputElement): File[] {
  const files = Array.from(input.files ?? []);
  // From here on the input speaks for itself, also when it is emptied.
  if (files.length > 0) dropped.delete(input);
  return dropped.get(input) ?? files;
}
