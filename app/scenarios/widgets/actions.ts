"use server";

/** Checks a recipe, as an app would before storing it. The demo stores nothing. */
export async function saveRecipe(data: FormData): Promise<{ errors: Record<string, string> }> {
  const isTaken = String(data.get("name")).trim().toLowerCase() === "soup";
  return { errors: isTaken ? { name: "There is already a recipe with this name." } : {} };
}
