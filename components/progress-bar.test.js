// @vitest-environment jsdom
// When the bar shows. e2e/scenarios/events.spec.ts has it follow real navigations.
import { cleanup, render, screen } from "@testing-library/react";
import { createElement } from "react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ProgressBar, trackProgress } from "./progress-bar";

const bar = () => screen.queryByRole("progressbar");
const wait = async (ms) => {
  await vi.advanceTimersByTimeAsync(ms);
  await vi.dynamicImportSettled();
};
const fadeOut = () => wait(2000);

/** Starts some work. Returns what ends it. */
function work() {
  let end = null;
  trackProgress(
    new Promise((resolve) => {
      end = resolve;
    }),
  );
  return end;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

test("work that ends within the delay shows no bar", async () => {
  render(createElement(ProgressBar, { delay: 500 }));
  const end = work();
  await wait(499);
  expect(bar()).toBeNull();
  end();
  await wait(2);
  expect(bar()).toBeNull();
});

test("overlapping work keeps the bar up until the last of it ends", async () => {
  render(createElement(ProgressBar, { label: "Lädt" }));
  const [endFirst, endSecond] = [work(), work()];
  await wait(150);
  expect(bar().ariaLabel).toBe("Lädt");
  endFirst();
  await fadeOut();
  expect(bar()).not.toBeNull();
  endSecond();
  await fadeOut();
  expect(bar()).toBeNull();
});

test("work that follows at once, as a page's redirect does, goes on under the same bar", async () => {
  render(createElement(ProgressBar));
  const endFirst = work();
  await wait(900);
  const shown = bar();
  endFirst();
  await wait(20);
  const endSecond = work();
  await wait(900);
  expect(bar()).toBe(shown);
  endSecond();
  await fadeOut();
  expect(bar()).toBeNull();
});

test("work that starts while the bar fades out gets a bar of our markup", async () => {
  render(createElement(ProgressBar, { label: "Lädt" }));
  const endFirst = work();
  await wait(500);
  endFirst();
  await wait(150);
  const endSecond = work();
  await fadeOut();
  expect(bar()?.ariaLabel).toBe("Lädt");
  endSecond();
  await fadeOut();
});

test("work that fails ends the bar too, and its caller gets the error", async () => {
  render(createElement(ProgressBar));
  const failing = new Promise((_, reject) => setTimeout(reject, 1000, new Error("Refused")));
  const outcome = trackProgress(failing).catch(({ message }) => message);
  await wait(150);
  expect(bar()).not.toBeNull();
  await fadeOut();
  expect([bar(), await outcome]).toEqual([null, "Refused"]);
});
