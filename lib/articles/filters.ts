import {
  createParser,
  type inferParserType,
  parseAsString,
  parseAsStringLiteral,
} from "nuqs/server";
import { statuses } from "./article";

export const sorts = ["newest", "oldest", "updated", "title"] as const;
export type Sort = (typeof sorts)[number];

export const pageSize = 20;
export const searchLimit = 300;

const parseAsPage = createParser({
  parse: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : null),
  serialize: String,
});

/** The listing's query string, for server and browser. Nonsense falls back to the default. */
export const filterParsers = {
  q: parseAsString.withDefault(""),
  status: parseAsStringLiteral(statuses),
  tag: parseAsString,
  sort: parseAsStringLiteral(sorts).withDefault("newest"),
  page: parseAsPage.withDefault(1),
};

export type Filters = inferParserType<typeof filterParsers>;
