// The editor's fields as typed. The browser loads this file too, so it does without zod.
import type { ArticleContent } from "./article";

export const fieldNames = ["title", "body", "status", "tags"] as const;
export type FieldName = (typeof fieldNames)[number];
export type ArticleFields = Record<FieldName, string>;
export type FieldErrors = Partial<ArticleFields>;

/** Lengths are in Unicode code points. `bodySizeLimit` in next.config.ts must fit the body. */
export const limits = { title: 300, body: 1_000_000, tags: 20, tag: 50 } as const;

/** Line ends become LF. SQLite's text cannot hold NUL or half a surrogate pair: both become �. */
export function cleanText(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

export function cleanLine(text: string): string {
  return cleanText(text).replaceAll("\n", " ").trim();
}

/** Invisible characters, but for the joiners and selectors that spell Persian words and emoji. */
const invisible =
  /(?!\p{Join_Control}|\p{Variation_Selector}|\p{Emoji_Component})\p{Default_Ignorable_Code_Point}/gu;
const fullWidth = /[\uff01-\uff9f]+/g;

/** Matches a text that shows something. */
export const visible: RegExp = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** The one spelling of tags that read the same: lower case, single spaces, nothing unseen. */
export function cleanTag(text: string): string {
  const tag = cleanText(text)
    .replace(invisible, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/^[ \p{Join_Control}]+|(?<![ \p{Join_Control}])[ \p{Join_Control}]+$/gu, "")
    .replace(fullWidth, (letters) => letters.normalize("NFKC"))
    .toLowerCase()
    // The lower case of İ is an i with a second dot.
    .replace(/i\u0307+/g, "i")
    .normalize();
  return visible.test(tag) ? tag : "";
}

/** Splits at Latin, Arabic and East Asian commas. Each tag occurs once. */
export function splitTags(text: string): string[] {
  return [
    ...new Set(
      text
        .split(/[,،，、､]/)
        .map(cleanTag)
        .filter(Boolean),
    ),
  ];
}

/** Each gives its field as it would be after a save. */
export const cleaners: Record<FieldName, (text: string) => string> = {
  title: cleanLine,
  body: cleanText,
  status: (status) => status,
  tags: (tags) => splitTags(tags).join(", "),
};

export function cleanFields(fields: ArticleFields): ArticleFields {
  return byField(fieldNames, (name) => cleaners[name](fields[name])) as ArticleFields;
}

export function toFields(content?: ArticleContent): ArticleFields {
  return {
    title: cleanLine(content?.title ?? ""),
    body: cleanText(content?.body ?? ""),
    status: content?.status ?? "draft",
    tags: content?.tags.join(", ") ?? "",
  };
}

/** An object with a value for each of these fields. */
export function byField<Value>(
  names: readonly FieldName[],
  valueFor: (name: FieldName) => Value,
): Partial<Record<FieldName, Value>> {
  return Object.fromEntries(names.map((name) => [name, valueFor(name)]));
}

export function sameFields(a: Partial<ArticleFields>, b: Partial<ArticleFields>): boolean {
  return fieldNames.every((name) => a[name] === b[name]);
}

/** Stands for a text where it is only compared, so that a long one is not sent twice. */
export function digestOf(...texts: string[]): string {
  const text = JSON.stringify(texts);
  const hashes = [0x01000193, 0x5bd1e995].map((factor) => {
    let hash = text.length;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), factor);
      hash ^= hash >>> 15;
    }
    return hash >>> 0;
  });
  return hashes.join("-");
}

function tooLong(subject: string, text: string, limit: number): string | undefined {
  if (text.length <= limit) return undefined;
  let length = 0;
  for (const _ of text) length++;
  if (length <= limit) return undefined;
  return `${subject} has ${length.toLocaleString("en")} characters. The limit is ${limit.toLocaleString("en")}.`;
}

/** A message for each field that is past its limit. */
export function checkLimits(fields: ArticleFields): FieldErrors {
  const tags = splitTags(fields.tags);
  const errors = {
    title: tooLong("The title", cleanLine(fields.title), limits.title),
    body: tooLong("The body", cleanText(fields.body), limits.body),
    tags:
      tags.length > limits.tags
        ? `There are ${tags.length} tags. The limit is ${limits.tags}.`
        : tags.map((tag) => tooLong("One tag", tag, limits.tag)).find(Boolean),
  };
  return Object.fromEntries(Object.entries(errors).filter(([, message]) => message));
}
