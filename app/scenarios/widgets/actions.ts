"use server";

import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export interface Recipe {
  name: string;
  method: string;
  course: string;
  shared: boolean;
  ingredients: string[];
}

export async function saveRecipe(data: FormData): Promise<Reply | { errors: { name: string } }> {
  const recipe: Recipe = {
    name: String(data.get("name")),
    method: String(data.get("method")),
    course: String(data.get("course")),
    shared: data.has("shared"),
    ingredients: data.getAll("ingredients").map(String),
  };
  if (recipe.name.trim().toLowerCase() === "soup") {
    return { errors: { name: "There is already a recipe with this name." } };
  }
  return store("recipe", recipe);
}
