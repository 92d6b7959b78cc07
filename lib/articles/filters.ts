import {
  createLoader,
  createParser,
  createSerializer,
  type inferParserType,
  type LoaderFunction,
  parseAsString,
  type SingleParserBuilder,
} from "nuqs/server";
import { statuses } from "./article";
import { cleanTag } from "./fields";

export const sorts = ["newest", "oldest", "updated", "title"] as const;
export type Sort = (typeof sorts)[number];

export const pageSize = 20;
export const searchLimit = 300;

const parseAsPage = createParser({
  parse: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : null),
  serialize: String,
});

const parseAsTag = createParser({ parse: (text) => cleanTag(text) || null, serialize: String });

/** One of `choices`, in any letter case. */
function parseAsChoice<Choice extends string>(
  choices: readonly Choice[],
): SingleParserBuilder<Choice> {
  return createParser({
    parse: (text) => choices.find((choice) => choice === cleanTag(text)) ?? null,
    serialize: String,
  });
}

/** The listing's query string, for server and browser. Nonsense falls back to the default. */
export const filterParsers = {
  q: parseAsString.withDefault(""),
  status: parseAsChoice(statuses),
  tag: parseAsTag,
  sort: parseAsChoice(sorts).withDefault("newest"),
  page: parseAsPage.withDefault(1),
};

export type Filters = inferParserType<typeof filterParsers>;

export const loadFilters: LoaderFunction<typeof filterParsers> = createLoader(filterParsers);

/** The path with a query of the filters that differ from their defaults. */
export const withFilters: (path: string, filters: Filters) => string =
  createSerializer(filterParsers);
