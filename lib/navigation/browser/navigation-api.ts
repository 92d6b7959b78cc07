// The part of the Navigation API in use here, typed by hand as older TypeScript lacks it.

export interface ApiEntry {
  key: string;
  url: string;
  index: number;
  sameDocument: boolean;
}

export interface NavigateEvent extends Event {
  navigationType: "push" | "replace" | "reload" | "traverse";
  destination: ApiEntry;
  hashChange: boolean;
  userInitiated: boolean;
  downloadRequest: string | null;
  formData: FormData | null;
}

export interface NavigationApi {
  currentEntry: ApiEntry;
  entries(): ApiEntry[];
  traverseTo(key: string): { committed: Promise<unknown> };
  addEventListener(type: "navigate", listener: (event: NavigateEvent) => void): void;
}

const { navigation } = globalThis as { navigation?: Partial<NavigationApi> };

/** Where the API is missing, the same name may stand for an element with that id. */
export const navigationApi: NavigationApi | undefined =
  typeof navigation?.traverseTo === "function" ? (navigation as NavigationApi) : undefined;
