import { z } from "zod";
import { type ArticleContent, statuses } from "./article";
import { checkLimits, cleanLine, cleanText, type FieldErrors, splitTags, visible } from "./fields";

const contentSchema = z
  .object({
    title: z.string("The title must be text.").regex(visible, "Give the article a title."),
    body: z.string("The body must be text."),
    status: z.enum(statuses, "Choose one of the listed statuses."),
    tags: z.string("Tags must be text, separated by commas."),
  })
  .superRefine((fields, context) => {
    for (const [name, message] of Object.entries(checkLimits(fields))) {
      context.addIssue({ code: "custom", path: [name], message });
    }
  })
  .transform(({ title, body, status, tags }) => ({
    title: cleanLine(title),
    body: cleanText(body),
    status,
    tags: splitTags(tags),
  }));

export const idSchema = z.int().positive();

export const targetSchema = z.union([
  z.object({ id: idSchema, version: z.int().positive() }),
  z.object({ creationKey: z.string().regex(/^[\w-]{8,64}$/) }),
]);

/** The article and version that a save is based on, or the key that names a new article. */
export type SaveTarget = z.infer<typeof targetSchema>;

/** Turns the editor's fields into content to store, or into a message for each bad field. */
export function parseContent(
  fields: unknown,
): { content: ArticleContent } | { errors: FieldErrors } {
  const result = contentSchema.safeParse(fields);
  if (result.success) return { content: result.data };
  const errors = result.error.issues.map(({ path, message }) => [path[0] ?? "title", message]);
  return { errors: Object.fromEntries(errors) };
}
