import { z } from "zod";
import { type ArticleContent, statuses } from "./article";
import {
  checkLimits,
  cleanLine,
  cleanText,
  type FieldErrors,
  fieldNames,
  splitTags,
  visible,
} from "./fields";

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
  z.object({ id: idSchema }),
  z.object({ creationKey: z.string().regex(/^[\w-]{8,64}$/) }),
]);

/** A stored article, or the key that names a new one. */
export type SaveTarget = z.infer<typeof targetSchema>;

export const changesSchema = z.partialRecord(
  z.enum(fieldNames),
  z.object({ from: z.string(), to: z.string() }),
);

/** For each edited field, the digest of the text that the edit began from, and the new text. */
export type Changes = z.infer<typeof changesSchema>;

/** Turns the editor's fields into content to store, or into a message for each bad field. */
export function parseContent(
  fields: unknown,
): { content: ArticleContent } | { errors: FieldErrors } {
  const result = contentSchema.safeParse(fields);
  if (result.success) return { content: result.data };
  const errors = result.error.issues.map(({ path, message }) => [path[0] ?? "title", message]);
  return { errors: Object.fromEntries(errors) };
}
