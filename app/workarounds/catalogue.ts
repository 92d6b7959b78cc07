import type { CatalogueEntry, CatalogueSection } from "../catalogue";

export interface Technique extends CatalogueEntry {
  /** The scenario without the weakness. */
  solvedBy: string;
}

const arriveByLink = "Follow Link, then Open the form, so that Back stays inside this demo.";

export const techniques: Technique[] = [
  {
    href: "/workarounds/url-watcher",
    title: "Watch the URL",
    summary: "An effect on `usePathname` and `useSearchParams`. It learns of a change afterwards.",
    steps: ["Type a note and follow Link.", "Read the log: the other page was there first."],
    sources: ["url-watcher.tsx", "layout.tsx"],
    explanation:
      "The effect runs after the new page is rendered, for links, router calls and Back alike. That suits analytics. There is no start event and nothing left to cancel.",
    solvedBy: "/scenarios/events",
  },
  {
    href: "/workarounds/history-patch",
    title: "Patch history",
    summary: "Wrap `pushState` and `replaceState`, emit `locationchange`, and show a spinner.",
    steps: [
      "Follow Slow page. The spinner comes when the wait is over; the thin bar at the top is this starter’s own.",
      "Press Back: the spinner covers a page that is ready.",
    ],
    sources: ["patch-history.ts", "history-patch.tsx"],
    explanation:
      "Next writes history as it commits the new page, so the event marks the end of a navigation, not its start. Next patches the same two methods, and undoing the patches in the wrong order removes Next’s as well.",
    solvedBy: "/scenarios/events",
  },
  {
    href: "/workarounds/send-back",
    title: "Send the user back",
    summary: "A watcher in the layout asks once the URL has changed, and returns on a no.",
    steps: [
      "Type a note, follow Link, and look at the address while the question is open.",
      "Cancel. The form mounts again, and the history has it twice.",
    ],
    sources: ["send-back.tsx", "layout.tsx"],
    explanation:
      "The address flashes, the other page is rendered, and the form’s effects run again on return. The text survives here only because `cacheComponents` keeps recent pages hidden instead of destroying them.",
    solvedBy: "/scenarios/ways-out",
  },
  {
    href: "/workarounds/with-guard",
    title: "Higher-order component",
    summary: "`withGuard(Page)` watches the URL from around the page, and goes when the page does.",
    steps: [
      "Type a note and try Change of query: it asks, after the change.",
      "Follow Link: it never asks.",
    ],
    sources: ["with-guard.tsx", "page.tsx"],
    explanation:
      "The wrapper is part of the page. The render that brings another path also removes it, so its effect never sees that path. It notices only a change that keeps the page mounted.",
    solvedBy: "/scenarios/ways-out",
  },
  {
    href: "/workarounds/before-unload",
    title: "beforeunload alone",
    summary: "The browser’s own prompt. It misses every navigation inside the app.",
    steps: ["Type a note and reload: the browser asks.", "Follow Link: nothing asks."],
    sources: ["before-unload.tsx"],
    explanation:
      "The event fires only when the document is about to be replaced. Links, router calls and Back inside the app keep the document. The browser words the prompt, and shows it only after an interaction.",
    solvedBy: "/scenarios/ways-out",
  },
  {
    href: "/workarounds/click-catcher",
    title: "Catch clicks",
    summary: "Hold anchor clicks and a wrapped router, with before, start and complete events.",
    steps: [
      "Type a note, follow Link and choose Leave: the log has all three events.",
      "Type again and try the stock `router.push`: nothing asks.",
      "Follow Link with replace: the history grows all the same.",
    ],
    sources: ["route-events.ts", "click-catcher.tsx"],
    explanation:
      "A caught click is replayed as `router.push`, which knows only the address: the link’s `replace` and `scroll` are lost. Code that uses the stock router goes unasked, and so does Back; both give a complete with no start.",
    solvedBy: "/scenarios/ways-out",
  },
  {
    href: "/workarounds/wrapper-link",
    title: "A wrapper Link",
    summary: "A link of your own that cancels in `onNavigate`, told by a context when to.",
    steps: [
      "Type a note and follow Wrapped Link: it asks.",
      "Follow the stock Link: nothing asks.",
    ],
    sources: ["wrapper-link.tsx"],
    explanation:
      "It is dependable for the links that use it, and blind to everything else. `onNavigate` must answer at once, so a dialog of your own means cancelling and replaying.",
    solvedBy: "/scenarios/per-link",
  },
  {
    href: "/workarounds/back-trap",
    title: "Trap Back",
    summary: "Push an extra history entry, so that Back lands on the same page.",
    steps: [
      arriveByLink,
      "Type a note and press Back: it asks. Hold Back and pick an older entry: it does not.",
      "Type, save, and press Back: the first press does nothing.",
    ],
    sources: ["back-trap.tsx"],
    explanation:
      "It is often said that `popstate` never fires in the App Router. It does, as the log shows, but after the move and with no way to cancel. The extra entry wipes out the Forward history, and is still there after a save.",
    solvedBy: "/scenarios/back-again",
  },
  {
    href: "/workarounds/navigate-event",
    title: "navigate event alone",
    summary: "Cancel the Navigation API’s `navigate` event. Right for Back, too late for links.",
    steps: [
      arriveByLink,
      "Type a note, press Back and cancel: all is well.",
      "Follow Link and cancel: the other page shows under the form’s address.",
    ],
    sources: ["navigate-event.tsx"],
    explanation:
      "For a link, the event comes from Next’s `pushState`, while React commits the new page. Cancelling it keeps the address and nothing else. The browser’s Reload button fires no event, and a browser without the API gets no guard at all.",
    solvedBy: "/scenarios/ways-out",
  },
  {
    href: "/workarounds/our-guard",
    title: "Our guard",
    summary: "For comparison: the same form and the same ways out, on `useNavigationGuard`.",
    steps: [arriveByLink, "Type a note, try each way out, and choose Stay."],
    sources: ["page.tsx"],
    explanation:
      "Next starts the navigation as usual, and the guard takes it back before anything shows. Leave repeats it with its options, and no click is replayed. Reload gets the browser’s own prompt, as no page may replace it.",
    solvedBy: "/scenarios/ways-out",
  },
];

export const section: CatalogueSection = {
  href: "/workarounds",
  title: "Workarounds",
  summary: "The techniques a search turns up, each implemented, with its weakness on show.",
  entries: [
    {
      href: "/workarounds",
      title: "Side by side",
      summary: "Every technique against every way out, in one tested table.",
      steps: [],
      explanation:
        "What each technique does when you leave an unsaved form. The tests try every cell in Chromium. Back and the jump over several entries stay inside the app; Reload is the browser’s button.",
      sources: [],
    },
    ...techniques,
  ],
};
