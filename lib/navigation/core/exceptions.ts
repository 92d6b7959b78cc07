import type { Confirm, NavigationDetails } from "../types";

type Condition = (navigation: NavigationDetails) => boolean;

/** How the guards are to treat one navigation. */
export interface Terms {
  /** No guard is asked. */
  exempt: boolean;
  /** Asks in place of the guards. */
  confirm?: Confirm;
}

/** What the app has said about navigations that are yet to start. */
export class Exceptions {
  private readonly exemptions = new Set<Condition>();
  private readonly confirms = new Map<Condition, Confirm>();
  private readonly nextTypes = new Set<NavigationDetails["type"]>();
  private openScopes = 0;

  /** Navigations that meet the condition do not ask. Returns what ends that. */
  exempt(condition: Condition): () => void {
    this.exemptions.add(condition);
    return () => this.exemptions.delete(condition);
  }

  /** For navigations that meet the condition, `confirm` asks. Returns what ends that. */
  askInstead(confirm: Confirm, condition: Condition): () => void {
    this.confirms.set(condition, confirm);
    return () => this.confirms.delete(condition);
  }

  /** No navigation asks until the returned function is called. */
  openScope(): () => void {
    this.openScopes++;
    return () => {
      this.openScopes--;
    };
  }

  /** The browser will tell later of a navigation that starts now. A scope covers that one too. */
  expect(type: NavigationDetails["type"]): void {
    if (this.openScopes > 0) this.nextTypes.add(type);
  }

  /** The expected navigation has come, or the user has gone on to something else. */
  stopExpecting(): void {
    this.nextTypes.clear();
  }

  /** The terms of a navigation that starts now. */
  termsFor(navigation: NavigationDetails): Terms {
    const exempt =
      this.openScopes > 0 ||
      this.nextTypes.has(navigation.type) ||
      [...this.exemptions].some((applies) => applies(navigation));
    const confirm = [...this.confirms].reverse().find(([applies]) => applies(navigation))?.[1];
    this.stopExpecting();
    return { exempt, confirm };
  }
}
