// What the app has said about navigations that are yet to start.
import type { Confirm, NavigationDetails } from "../types";

type Condition = (navigation: NavigationDetails) => boolean;

/** How the guards are to treat one navigation. */
export interface Terms {
  /** No guard is asked. */
  exempt: boolean;
  /** Asks in place of the guards. */
  confirm?: Confirm;
}

const exemptions = new Set<Condition>();
const confirms = new Map<Condition, Confirm>();
const nextTypes = new Set<NavigationDetails["type"]>();
let openScopes = 0;

/** Navigations that meet the condition do not ask. Returns what ends that. */
export function exempt(condition: Condition): () => void {
  exemptions.add(condition);
  return () => exemptions.delete(condition);
}

/** For navigations that meet the condition, `confirm` asks. Returns what ends that. */
export function askInstead(confirm: Confirm, condition: Condition): () => void {
  confirms.set(condition, confirm);
  return () => confirms.delete(condition);
}

/** No navigation asks until the returned function is called. */
export function openScope(): () => void {
  openScopes++;
  return () => {
    openScopes--;
  };
}

/** The browser will tell later of a navigation that starts now. A scope covers that one too. */
export function expect(type: NavigationDetails["type"]): void {
  if (openScopes > 0) nextTypes.add(type);
}

/** The expected navigation has come, or the user has gone on to something else. */
export function stopExpecting(): void {
  nextTypes.clear();
}

/** The terms of a navigation that starts now. */
export function termsFor(navigation: NavigationDetails): Terms {
  const exempt =
    openScopes > 0 ||
    nextTypes.has(navigation.type) ||
    [...exemptions].some((applies) => applies(navigation));
  const confirm = [...confirms].reverse().find(([applies]) => applies(navigation))?.[1];
  stopExpecting();
  return { exempt, confirm };
}
