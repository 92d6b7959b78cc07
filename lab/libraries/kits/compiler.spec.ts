// An app with React Compiler also compiles the code that it has copied.
import { transformFileAsync } from "@babel/core";
import { button, expect, field } from "../../forms/form-page";
import { reloadAndRestore, testOfKit } from "./kit-page";

const reactCompiler = {
  name: "react-compiler",
  setup(build) {
    build.onLoad({ filter: /[\\/](lib|components)[\\/].*\.tsx?$/ }, async ({ path }) => {
      const loader = path.endsWith("x") ? "tsx" : "ts";
      const { code } = await transformFileAsync(path, {
        cwd: import.meta.dirname,
        parserOpts: { plugins: loader === "tsx" ? ["typescript", "jsx"] : ["typescript"] },
        plugins: ["babel-plugin-react-compiler"],
      });
      return { contents: code, loader };
    });
  },
};

const test = testOfKit("compiled", [reactCompiler]);

test("compiled, a refused field takes the focus once, not with each render", async ({
  page,
  form,
}) => {
  await form.open("Controlled");
  await button(page, "Save").click();
  await form.reply(1, { errors: { title: "Needed" } });
  await expect(field(page, "Title")).toBeFocused();
  await field(page, "Body").pressSequentially("Some text");
  await expect(field(page, "Body")).toHaveValue("Some text");
  await expect(field(page, "Title")).toHaveValue("");
});

test("compiled, the values of a form with a model follow Restore", async ({ page, form }) => {
  await form.open("StartsFromValues");
  await field(page, "Title").fill("Drafted");
  await reloadAndRestore(page);
  await expect(field(page, "Title")).toHaveValue("Drafted");
  await expect(page.getByRole("heading")).toHaveText("Drafted");
});
