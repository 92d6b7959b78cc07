"use client";

import type { NProgress } from "nprogress";
import { useEffect } from "react";
import { useNavigationEvents } from "@/lib/navigation";
import "./progress-bar.css";

export interface ProgressBarProps {
  /** Any CSS colour. The default is the `--progress-bar-color` variable. */
  color?: string;
  /** In pixels. */
  height?: number;
  /** Work that ends within this many milliseconds shows no bar. */
  delay?: number;
  /** Adds a spinner in the top right corner. */
  spinner?: boolean;
  /** The bar's name for screen readers. */
  label?: string;
}

const running = new Set<unknown>();
let settings: ProgressBarProps | undefined;
/** Set from the start of the first piece of work to the end of the last. */
let timer: ReturnType<typeof setTimeout> | undefined;
let finishing: ReturnType<typeof setTimeout> | undefined;
let nprogress: NProgress | undefined;

/** A page that redirects arrives, and then starts a second navigation. One bar covers both. */
const lingerMs = 100;

/** Loads nprogress, which no first paint needs. If that fails, navigations go on with no bar. */
async function load(): Promise<void> {
  nprogress ??= await import("nprogress").then(
    (module) => module.default,
    () => undefined,
  );
}

function loadWhenIdle(): void {
  // Safari has no idle callback.
  (window.requestIdleCallback ?? setTimeout)(load);
}

function addPart(parent: Element, attributes: Record<string, string>): HTMLDivElement {
  const part = document.createElement("div");
  for (const [name, value] of Object.entries(attributes)) part.setAttribute(name, value);
  return parent.appendChild(part);
}

/**
 * Gives the bar's element, in place of nprogress's own `render`. That one's markup has invalid
 * roles, and is set as `innerHTML`, which a policy of Trusted Types refuses.
 */
function render(): HTMLDivElement {
  const shown = document.querySelector<HTMLDivElement>("#nprogress");
  if (shown) return shown;
  const { color = "", height = 3, spinner, label = "Loading" } = settings ?? {};
  const root = addPart(document.body, { id: "nprogress", role: "status" });
  root.style.setProperty("--color", color);
  root.style.setProperty("--height", `${height}px`);
  addPart(root, { class: "bar", role: "progressbar", "aria-label": label });
  if (spinner) addPart(root, { class: "spinner" });
  return root;
}

async function show(): Promise<void> {
  const due = timer;
  if (!nprogress) await load();
  if (!nprogress || !settings || timer !== due) return;
  nprogress.render = render;
  nprogress.configure({ barSelector: ".bar" }).start();
}

function start(work: unknown): void {
  clearTimeout(finishing);
  if (!running.size) timer = setTimeout(show, settings?.delay ?? 150);
  running.add(work);
}

function end(work: unknown): void {
  if (!running.delete(work) || running.size) return;
  clearTimeout(timer);
  timer = undefined;
  finishing = setTimeout(() => nprogress?.done(), lingerMs);
}

/** Shows navigations, and the app's own work, as a bar. Mount it once, in the root layout. */
export function ProgressBar(props: ProgressBarProps): null {
  useEffect(() => {
    const outer = settings;
    settings = props;
    return () => {
      if (settings === props) settings = outer;
    };
  });
  useEffect(loadWhenIdle, []);
  useNavigationEvents({ onStart: start, onComplete: end, onCancel: end, onError: end });
  return null;
}

/** Shows the bar until `work` settles, and returns it. */
export function trackProgress<T>(work: Promise<T>): Promise<T> {
  start(work);
  return work.finally(() => end(work));
}

/** Shows the bar while `active`, such as a transition's `isPending`. */
export function useProgress(active: boolean): void {
  useEffect(() => {
    if (!active) return;
    const work = {};
    start(work);
    return () => end(work);
  }, [active]);
}
