"use client";

// A static export has no Server Actions.
export async function saveNote(data: FormData) {
  const text = String(data.get("text"));
  if (text.endsWith("refuse")) return { errors: { text: "Name in use" } };
  if (text.endsWith("throw")) throw new RangeError("Failed on purpose");
}
