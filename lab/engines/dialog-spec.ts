// Each dialog and <ProgressBar> beside Radix, in any browser. The app is in dialog-host.
import { expect } from "@playwright/test";
import { startServer } from "../../scripts/app-server.mjs";
import { assembled, run } from "../apps.mjs";

export function startDialogHost(port) {
  const folder = assembled("lab/engines/dialog-host", [
    "lib/navigation",
    "instrumentation-client.ts",
    ...["leave-dialog.tsx", "progress-bar.tsx", "progress-bar.css", "ui"].map(
      (name) => `components/${name}`,
    ),
  ]);
  run("npx next build", folder);
  return startServer(port, {}, { folder });
}

/** Each dialog's element while it asks. */
export const dialogs = { native: "dialog:modal", Radix: "div[role=alertdialog]" };

const stay = "[role=alertdialog] button:first-child";
const leave = "[role=alertdialog] button:nth-child(2)";

const readPage = (kind) => `({
  path: location.pathname,
  ready: Boolean(document.querySelector("[data-ready=true]")),
  asking: Boolean(document.querySelector("${dialogs[kind]}")),
  focus: (({ name, id, textContent }) => name || id || textContent.slice(0, 20))(document.activeElement),
  text: document.activeElement.value,
  locked: getComputedStyle(document.body).overflowY === "hidden",
  width: document.querySelector("main")?.offsetWidth,
  bar: document.querySelector("[role=progressbar]")?.offsetHeight,
  violations: window.violations,
})`;

/** Keeps timers with no delay from running until `releaseTimers()`. */
const holdTimers = `{
  const original = setTimeout;
  const held = [];
  window.setTimeout = (run, delay) => (delay ? original(run, delay) : void held.push(run));
  window.releaseTimers = () => {
    window.setTimeout = original;
    for (const run of held) run();
  };
  undefined;
}`;

export function dialogSpec(test, kind) {
  function check(title, body, query = "") {
    test(title, async ({ tab, dialogHost }) => {
      const read = () => tab.run(readPage(kind)).catch((error) => ({ error: error.message }));
      const sees = (state) => expect.poll(read, { intervals: [20, 50, 100] }).toMatchObject(state);
      await tab.goto(`${dialogHost.url}/?dialog=${kind}${query}`);
      await sees({ ready: true });
      await body({ ...tab, read, sees, isAsked: () => sees({ asking: true, focus: "Bleiben" }) });
    });
  }

  async function leaveAndReturn(user) {
    await user.isAsked();
    await user.click(leave);
    await user.sees({ path: "/away", asking: false, locked: false });
    await user.click("#return");
    await user.sees({ path: "/" });
  }

  check(
    "under a policy with nonces, the question locks the scroll and the bar shows",
    async (user) => {
      await user.run(`violations = [];
        addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective))`);
      await user.click("#busy");
      const { width } = await user.read();
      // Neither key, once it has opened the question, goes on to answer it.
      for (const key of ["Enter", "Escape"]) {
        await user.click("#field");
        await user.press(key);
        await user.isAsked();
        await user.sees({ locked: true, width });
        await user.press("Escape");
        await user.sees({ asking: false, locked: false, focus: "field" });
      }
      await user.sees({ bar: 3, violations: [] });
      await user.run("void document.body.setAttribute('style', 'color: red')");
      await user.sees({ violations: [expect.stringContaining("style-src")] });
    },
    "&strict",
  );

  for (const layer of ["modal", "popover"]) {
    check(
      `over a ${layer}, Stay and Escape keep it open, with the caret where it was`,
      async (user) => {
        await user.click(`#${layer}`);
        let text = "";
        const readAndStay = () => user.click("[role=alertdialog] p").then(() => user.click(stay));
        for (const refuse of [readAndStay, () => user.press("Escape")]) {
          await user.sees({ asking: false, focus: `in-${layer}` });
          await user.press("a");
          text += "a";
          await user.press("Enter");
          await user.isAsked();
          await refuse();
        }
        await user.sees({ asking: false, focus: `in-${layer}` });
        await user.press("a");
        await user.sees({ text: `${text}a` });
        await user.press("Enter");
        await leaveAndReturn(user);
      },
    );
  }

  for (const [name, item] of [
    ["menu", "[role=menuitem]"],
    ["select", "[role=option]"],
  ]) {
    check(`from a ${name}, Stay returns the focus to its button`, async (user) => {
      const open = async () => {
        await user.click(`[name=${name}]`);
        await expect
          .poll(() => user.run(`document.querySelector("${item}")?.getBoundingClientRect().top`))
          .toBeGreaterThan(0);
      };
      const stayAndSeeFocus = async () => {
        await user.click(stay);
        await user.sees({ asking: false, focus: name });
      };
      await open();
      await user.click(item);
      await user.isAsked();
      await stayAndSeeFocus();

      // Radix focuses the button in a timer, which may also run after the question has opened.
      await open();
      await user.run(holdTimers);
      await user.click(item);
      await user.isAsked();
      await user.run("releaseTimers()");
      await stayAndSeeFocus();

      await open();
      await user.click(item);
      await leaveAndReturn(user);
    });
  }

  if (kind !== "native") return;
  check("a question that the browser closes by force comes back", async (user) => {
    await user.click("#field");
    await user.press("Enter");
    await user.isAsked();
    await user.run("document.querySelector('dialog').close()");
    await leaveAndReturn(user);
  });
}
