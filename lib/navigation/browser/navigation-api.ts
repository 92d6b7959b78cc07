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
  downloadRequest: string | null;
  formData: FormData | null;
}

export interface NavigationApi {
  currentEntry: ApiEntry;
  entries(): ApiEntry[];
  traverseTo(key: string): { committed: Promise<unknown> };
  addEventListener(type: "navigate", listener: (event: NavigateEvent) => void): void;
}

export const navigationApi: NavigationApi | undefined = (
  globalThis as { navigation?: NavigationApi }
).navigation;
