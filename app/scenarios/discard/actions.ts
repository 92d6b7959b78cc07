"use server";

/** Answers with what is wrong, or with nothing. */
export async function checkCode(code: string): Promise<string | undefined> {
  if (!/^\d{4}$/.test(code)) return "A door code is four digits.";
}
