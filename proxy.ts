import { type NextRequest, NextResponse } from "next/server";
import { parseArticleId } from "@/lib/articles/article";
import { sharedDatabase } from "@/lib/articles/database";
import { missingIds } from "@/lib/articles/store";

async function isMissing(segment: string): Promise<boolean> {
  const id = parseArticleId(segment);
  try {
    return id === undefined || (await missingIds(await sharedDatabase(), [id])).length > 0;
  } catch {
    // The page meets the same failure, and reports it.
    return false;
  }
}

/**
 * Gives an unknown article's page the status 404. The page's own `notFound()` cannot, because its
 * prerendered shell has gone out by then, with 200.
 */
export async function proxy({ nextUrl, url }: NextRequest): Promise<NextResponse | undefined> {
  if (await isMissing(nextUrl.pathname.split("/")[2] ?? "")) {
    // Not from `nextUrl`, which calls every loopback address "localhost". Next takes an origin
    // other than its own for another site, and fetches it. See also next.config.ts.
    return NextResponse.rewrite(new URL(`${nextUrl.basePath}/articles/missing`, url));
  }
}

export const config = {
  matcher: [
    {
      source: "/articles/:id((?!new$|missing$)[^/]+)/:edit(edit)?",
      // Page loads only: the router needs no status, and a save must reach its action.
      missing: [
        { type: "header", key: "rsc" },
        { type: "header", key: "next-action" },
      ],
    },
  ],
};
