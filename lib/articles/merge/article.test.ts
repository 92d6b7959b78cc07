import { expect, test } from "vitest";
import { limits } from "../fields";
import { mergeArticle, passagesOf, settle } from "./article";
import { longBodies } from "./long-bodies";
import { applyPicks } from "./picks";

const base = { title: "Tides", body: "a\n\nb\n\nc", status: "draft", tags: "sea, moon" };
const merge = (mine, theirs, common = {}) =>
  mergeArticle({
    base: { ...base, ...common },
    mine: { ...base, ...mine },
    theirs: { ...base, ...theirs },
  });
const mergeBodies = ({ base, mine, theirs }) =>
  merge({ body: mine }, { body: theirs }, { body: base });
const unaided = (merged) => settle(merged, () => expect.unreachable("Nothing should overlap."));

test("fields merge one by one, and tags as a set", () => {
  const merged = merge(
    { title: "Spring tides", tags: "moon, sea, coast, boats" },
    { status: "review", tags: "sea, boats, night" },
  );
  expect(unaided(merged)).toEqual({
    title: "Spring tides",
    body: base.body,
    status: "review",
    tags: "sea, boats, night, coast",
  });
});

test("only what overlaps is left to decide, and the rest stays merged either way", () => {
  const merged = merge(
    { title: "Mine", body: "A\n\nb\n\nmy c", status: "review" },
    { title: "Theirs", body: "a\n\nB\n\ntheir c", status: "published" },
  );
  expect(passagesOf(merged)).toMatchObject([
    { field: "title", overlap: { mine: ["Mine"], theirs: ["Theirs"] } },
    { field: "body", overlap: { mine: ["my c"], theirs: ["their c"] }, after: "B" },
    { field: "status", overlap: { mine: ["review"], theirs: ["published"] } },
  ]);
  expect(settle(merged, ({ mine }) => mine).body).toBe("A\n\nB\n\nmy c");
  expect(settle(merged, ({ theirs }) => theirs).body).toBe("A\n\nB\n\ntheir c");
});

test("each passage takes its own pick, even where two read the same", () => {
  const merged = merge({ body: "A\nx\nA\ny\nC" }, { body: "x\ny\nc!" }, { body: "a\nx\nb\ny\nc" });
  const passages = passagesOf(merged);
  const body = (...picks) =>
    applyPicks(merged, Object.fromEntries(picks.map((pick, at) => [passages[at].key, pick])))?.body;
  expect(body("mine", "theirs", "both")).toBe("A\nx\ny\nc!\nC");
  expect(body({ typed: "" }, { typed: "1\n2" }, "theirs")).toBe("x\n1\n2\ny\nc!");
  expect(body("mine", "mine")).toBeUndefined();
});

test("changes that together pass a limit are left to the writer", () => {
  const tags = (prefix) => Array.from({ length: 11 }, (_, index) => prefix + index).join(", ");
  expect(passagesOf(merge({ tags: tags("m") }, { tags: tags("t") }))).toMatchObject([
    { field: "tags", overlap: { mine: [tags("m")], theirs: [tags("t")] } },
  ]);
  const half = "x".repeat(limits.body / 2);
  expect(merge({ body: `${half}\n${base.body}` }, { body: `${base.body}\n${half}` })).toBe(
    undefined,
  );
});

// `npm run lab bench:merge` times these.
test.each(Object.entries(longBodies))("at the size limit: %s", (_, make) => {
  const { merged, ...bodies } = make();
  for (const body of Object.values(bodies)) {
    expect(body.length).toBeGreaterThan(0.9 * limits.body);
    expect(body.length).toBeLessThanOrEqual(limits.body);
  }
  const result = mergeBodies(bodies);
  expect((result && unaided(result).body) === merged).toBe(true);
});
