import { button, expect, field, offer, testOf } from "../../forms/form-page";
import { expectKept, expectLikely, expectSaved, save } from "./steps";

const libraries = {
  HookForm: { name: "react-hook-form", alias: "hook-form" },
  TanStackForm: { name: "@tanstack/react-form", alias: "tanstack-form" },
};

/** `latest` is the project's own. */
function testWith(library, version) {
  const { name, alias } = libraries[library];
  const path = version === "latest" ? name : `./lab/libraries/node_modules/${alias}-${version}`;
  return testOf("lab/libraries/setup/forms/versions", { alias: { [name]: path } });
}

function warningsOf(page) {
  const warnings = [];
  page.on("console", (line) => line.type() === "warning" && warnings.push(line.text()));
  return warnings;
}

const supported = {
  HookForm: ["7.54", "7.62", "7.76", "latest"],
  TanStackForm: ["1.0", "latest"],
};

for (const [library, versions] of Object.entries(supported)) {
  for (const version of versions) {
    const test = testWith(library, version);
    const title = `${libraries[library].name} ${version}`;

    test(`${title}: an edit asks and is restored, and the advised line settles its save`, async ({
      page,
      form,
    }) => {
      const warnings = warningsOf(page);
      await form.open(library);
      await field(page, "Title").fill("Edited");
      await expectKept(page, form, "Unsaved changes");
      expect(warnings).toEqual([]);
      await page.reload();
      await button(offer(page), "Restore").click();
      await button(page, "Save").click();
      expect(await form.reply(1, false)).toEqual({ title: "Edited", body: "Text" });
      await expectKept(page, form, "Unsaved changes");
      const line = library === "HookForm" ? "form.reset(values)" : "markSaved()";
      expect(warnings).toEqual([expect.stringContaining(line)]);

      await button(page, "Save").click();
      await form.reply(2, true);
      await (library === "HookForm" ? expectLikely : expectSaved)(page, form);
      await expect(field(page, "Title")).toHaveValue("Edited");
    });

    test(`${title}: a refused submit, tracked saves and a refetch lose no text`, async ({
      page,
      form,
    }) => {
      await form.open(library, { line: "track" });
      await save(page, "");
      await expectKept(page, form, "Not saved", "");
      await save(page);
      await form.throw(1, { message: "Name in use" });
      await expectKept(page, form, "Not saved");
      await button(page, "Save").click();
      await form.reply(2, { id: 1 });
      await expectLikely(page, form);

      await field(page, "Title").fill("Newer");
      expect(await form.drafts()).toMatchObject([{ values: { title: "Newer" } }]);
      await form.setProps({ record: { title: "Edited", body: "Refetched" } });
      // TanStack Form takes no new defaults once it is touched.
      if (library === "HookForm") {
        await expect(field(page, "Body")).toHaveValue("Refetched");
        await button(offer(page), "Restore").click();
        await expect(field(page, "Body")).toHaveValue("Refetched");
      }
      await expectKept(page, form, "Unsaved changes", "Newer");
    });
  }
}

for (const version of supported.TanStackForm) {
  const test = testWith("TanStackForm", version);
  test(`@tanstack/react-form ${version}: a save fails after its handler has removed the form`, async ({
    page,
    form,
  }) => {
    await form.open("TanStackForm", { line: "close" });
    await save(page);
    await expect(field(page, "Title")).toBeHidden();
    await form.reply(1, false);
    await expect.poll(form.drafts).toMatchObject([{ values: { title: "Edited" } }]);
  });
}

for (const [library, version] of [
  ["HookForm", "7.54.1"],
  ["TanStackForm", "0.43"],
]) {
  const { name } = libraries[library];
  testWith(library, version)(`${name} ${version} is said to be too old`, async ({ page, form }) => {
    const warnings = warningsOf(page);
    await form.open(library);
    await expect.poll(() => warnings).toEqual([expect.stringContaining("is older than")]);
  });
}
