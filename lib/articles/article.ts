export const statuses = ["draft", "review", "published"] as const;
export type Status = (typeof statuses)[number];

export const statusLabels: Record<Status, string> = {
  draft: "Draft",
  review: "In review",
  published: "Published",
};

/** What a writer decides about an article. */
export interface ArticleContent {
  title: string;
  body: string;
  status: Status;
  tags: string[];
}

export interface Article extends ArticleContent {
  id: number;
  /** Starts at 1 and grows with every change. */
  version: number;
  /** Both in milliseconds since 1970. */
  createdAt: number;
  updatedAt: number;
}

/** How long a deleted article is kept: as long as a draft of it. */
export const keptDays = 30;

/** The id in a URL, or undefined if it is anything but a plain positive number. */
export function parseArticleId(text: string): number | undefined {
  return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
}
