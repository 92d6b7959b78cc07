import { button, expect, failure, status, testOf } from "../../forms/form-page";
import { expectKept, expectLikely, save } from "./steps";

const test = testOf("lab/libraries/setup/forms/answers");
const answerWith = (page, reply) => page.route("/api/note*", (route) => route.fulfill(reply));

for (const [client, reply] of [
  ["ts-rest", { status: 422, json: { title: "In use" } }],
  ["openapi-fetch", { status: 500, headers: { "content-length": "0" } }],
  ["RTK Query", { status: 409, json: { title: "In use" } }],
  ["Supabase", { status: 409, json: { code: "23505", message: "In use" } }],
  [
    "fetch",
    { json: { data: { noteCreate: { note: null, userErrors: [{ message: "In use" }] } } } },
  ],
]) {
  test(`${client} resolves on a refusal, which has failed`, async ({ page, form, errors }) => {
    await answerWith(page, reply);
    await form.open("Client", { client, isTracked: true });
    await save(page);
    await expectKept(page, form, "Not saved");
    expect(errors.splice(0).filter((error) => !error.includes("status of"))).toEqual([]);
  });
}

test("a saved row whose status is “error” is no failure", async ({ page, form }) => {
  await answerWith(page, { json: { id: 7, status: "error" } });
  await form.open("Client", { client: "fetch", isTracked: true });
  await save(page);
  await expectLikely(page, form);
});

test("Supabase's builder sends one request, though it is tracked", async ({ page, form }) => {
  const requests = [];
  page.on("request", (request) => request.method() === "POST" && requests.push(request.url()));
  await answerWith(page, { status: 201 });
  await form.open("Client", { client: "Supabase", isTracked: true });
  await save(page);
  await expectLikely(page, form);
  expect(requests).toHaveLength(1);
});

for (const client of ["RTK Query", "RTK Query, unwrapped", "ofetch", "Supabase", "fetch"]) {
  test(`${client} loses its connection beside Sentry, and we have the words`, async ({
    page,
    form,
    errors,
  }) => {
    await page.route("/api/note*", (route) => route.abort());
    await form.open("Client", { client });
    await page.evaluate("addSentry()");
    await save(page);
    await expect(failure(page)).toContainText("Not saved. The server could not be reached.");
    expect(errors.splice(0).filter((error) => !error.includes("ERR_FAILED"))).toEqual([]);
  });
}

test("the fetch recipe takes a reply with no content", async ({ page, form }) => {
  await answerWith(page, { status: 204 });
  await form.open("Recipe");
  await save(page);
  await expectLikely(page, form);
});

test("the SWR recipe follows mutate(promise)", async ({ page, form }) => {
  await form.open("SwrMutate");
  await save(page);
  await form.throw(1, { message: "Name in use" });
  await expect(status(page)).toHaveText("Not saved");
  await button(page, "Save").click();
  await form.reply(2, { id: 1 });
  await expectLikely(page, form);
});
