import type { CatalogueSection } from "../catalogue";

export const section: CatalogueSection = {
  href: "/scenarios",
  title: "Scenarios",
  summary: "One live page for each thing the library does, with its source.",
  featured: ["/scenarios/your-forms", "/scenarios/ways-out", "/scenarios/events"],
  entries: [
    {
      href: "/scenarios/set-up-once",
      group: "Protect a form",
      title: "Set up once",
      summary: "Two lines for the app. Then a form needs only the tag, `model` and `draftKey`.",
      steps: [
        "Edit a form and go elsewhere: it asks. Save, and it does not.",
        "Make the save fail and save. The text stays, and so does the guard.",
        "Type, then change the record elsewhere and refetch. Your text is overwritten, and offered back.",
        "Watch “Why it asks” as you go. The door code is masked there, and is in no draft.",
      ],
      explanation:
        "Both forms hide their result in `startTransition` and a toast, so their handlers say nothing. `trackMutations` ties each mutation to the submit whose text it carries. Its success makes the save likely, and the profile’s new defaults then confirm it. `<FormDefaults>` names the user and the secrets for every form below it.",
      sources: ["providers.tsx", "profile-form.tsx", "delivery-form.tsx", "api.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/your-forms",
      group: "Protect a form",
      title: "Forms you already have",
      summary: "Four common kinds of form, each with a new tag and a line or two.",
      steps: [
        "Edit a form and go elsewhere, or close its dialog: it asks.",
        "Make the save fail and save. The text stays, and Restore brings it back after a reload.",
        "Let the save work: nothing asks, and a reload shows what you saved.",
      ],
      explanation:
        "Each form keeps its own submit code and its own error message. Here each save’s `{ ok: true }` reaches the form, so the guard goes off and the draft is deleted. Without `return reply`, closing the dialog would end the guard too, but a copy of the text would be kept in case that save had failed.",
      sources: [
        "mutation-form.tsx",
        "action-state-form.tsx",
        "state-form.tsx",
        "dialog-form.tsx",
        "sample.tsx",
        "actions.ts",
      ],
    },
    {
      href: "/scenarios/widgets",
      group: "Protect a form",
      title: "A whole form",
      summary: "One `<GuardedForm>` around Tiptap, Radix widgets, rows and a file.",
      steps: [
        "Change any one widget and go elsewhere: it asks. Take the change back, and it does not.",
        "Change several, reload through the browser’s prompt, and restore.",
        "Name the recipe “Soup” and save. It is refused, and every field stays as it was.",
        "Give it another name, save with Ctrl+S or Cmd+S, and reload.",
      ],
      explanation:
        "The form compares what it would send with what it would have sent when you first touched it, so any widget with a hidden input counts. Restore and Discard mount the fields again with other values. None of the widgets has a line of code for this.",
      sources: ["demo.tsx", "rich-text.tsx", "radix-fields.tsx", "rows.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/attachments",
      group: "Protect a form",
      title: "Attachments",
      summary: "With `files={keepFiles()}`, dropped files and pasted pictures outlive the tab.",
      steps: [
        "Write a message, paste a picture into it, and drop two files below.",
        "Close or kill the tab, open this page again, and restore.",
        "Send it. The server shows each file’s SHA-256, to compare with your own.",
      ],
      explanation:
        "The draft names its files, and their bytes lie in IndexedDB until it is saved, discarded or expired. Restore gives the app real `File`s, so the previews and the save need no code for it. This demo’s server stores only names, sizes and hashes.",
      sources: ["demo.tsx", "files.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/hook-form",
      group: "Protect a form",
      title: "react-hook-form",
      summary: "`model={form}` gives it the guard, drafts and the save bar.",
      steps: [
        "Change a field and go elsewhere.",
        "Change it back, or save: nothing asks.",
        "Empty the team and save. The form stays unsaved, and guarded.",
        "Change a field, reload through the browser’s prompt, and restore.",
      ],
      explanation:
        "With `model`, values are read from the library and put back through it, so they keep their types. Its own validation and messages stay as they are. The save’s `{ ok: true }` tells the guard that it has worked.",
      sources: ["demo.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/autosave",
      group: "Protect a form",
      title: "Autosave",
      summary: "Saves after a pause, and asks only if leaving could not save.",
      steps: [
        "Type and pause. Then type and go elsewhere at once: it saves first, and does not ask.",
        "Make the server slow and keep typing. There is one save at a time, and the last has all of it.",
        "Make it fail and go elsewhere: now it asks.",
        "Go offline in the browser’s tools, type, and come back online.",
      ],
      explanation:
        "`autosave` submits the form a second after the last edit. A draft covers the time in between, and any save that fails.",
      sources: ["demo.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/expired-sign-in",
      group: "Protect a form",
      title: "An expired sign-in",
      summary: "The save is redirected to the sign-in page, and the text stays.",
      steps: [
        "Type a reply, let the sign-in expire, and save.",
        "Follow the link, sign in there, come back and save again.",
      ],
      explanation:
        "A redirect usually means that a save has worked. One that leads to `/login`, `/sign-in` or their like does not, so the form stays on its page and says why. It is the same when a proxy redirects. `signInPage` names another path.",
      sources: ["demo.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/drafts",
      group: "Protect a form",
      title: "Drafts, Save and leave",
      summary: "Text that outlives a reload or a crash, in three kinds of form.",
      steps: [
        "Type in each form, reload through the browser’s prompt, and restore. The password is not kept.",
        "Go elsewhere and choose Save and leave.",
        "Make saving fail and try again: you stay, with your text and the reason.",
      ],
      explanation:
        "A prompt cannot help when the tab crashes or the phone ends the page. `useDraft` writes to `localStorage` shortly after typing, and clears the draft only once a save has succeeded or the user has chosen Leave.",
      sources: [
        "controlled-form.tsx",
        "plain-form.tsx",
        "hook-form.tsx",
        "draft-form.tsx",
        "demo.tsx",
      ],
    },
    {
      href: "/scenarios/wizard",
      group: "Protect a form",
      title: "Wizard",
      summary: "The steps are in the query, and `when` asks only on leaving the wizard.",
      steps: [
        "Answer a step, then move with Next and the browser’s Back button: nothing asks.",
        "Go elsewhere: it asks, and Save and leave keeps the answers so far. Finish does not ask.",
        "Answer two steps, reload through the browser’s prompt, and restore: both come back.",
        "Tick the box to see a change of query ask, as it does with no `when`.",
      ],
      explanation:
        "`model` holds the answers of steps that are not mounted. `when` gets the navigation, with `from` and `to` as URLs. Comparing their pathnames frees the steps, and `willUnload` keeps reload guarded. The push after Finish is in `onSaved`, not in the save, which Save and leave runs too.",
      sources: ["demo.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/modal",
      group: "Protect a form",
      title: "Editor in a modal",
      summary: "An intercepted route. Closing it is a navigation, so every way of closing asks.",
      steps: [
        "Open the editor and type.",
        "Close it with the button, the link, Escape, a click outside or the browser’s Back button.",
        "Type, and reload through the browser’s prompt. The editor is now a page, and offers your text.",
      ],
      explanation:
        "The modal has no open state of its own: it is open while its route is. Closing calls `router.back()`, so the form’s ordinary guard covers it and the modal needs no guard code.",
      sources: [
        "route-modal.tsx",
        "@editor/(.)edit/page.tsx",
        "editor.tsx",
        "../_shell/note-form.tsx",
        "layout.tsx",
        "@editor/page.tsx",
      ],
    },
    {
      href: "/scenarios/drawer",
      group: "Protect a form",
      title: "A drawer over a page",
      summary: "Closing a drawer asks about its own form, and leaves the page’s text alone.",
      steps: [
        "Type an order note, open the drawer and close it: no question.",
        "Type a comment in the drawer, and close it by button or Escape. Leave discards only the comment.",
        "Type a comment, reload through the browser’s prompt, and open the drawer again to restore it.",
        "Sign out with the note unsaved. That is another form’s redirect, and it asks.",
      ],
      explanation:
        "Each guard names the `element` that it protects, which `<GuardedForm>` does by itself. `confirmLeave({ within })` asks only the guards inside the drawer. The same `element` tells a redirect from the form’s own Server Action, which never asks, from one by another form. By then that action has run, so Stay keeps the page but cannot undo it.",
      sources: ["demo.tsx", "../_shell/note-form.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/ways-out",
      group: "Ask before leaving",
      title: "Every way out",
      summary: "Links, router calls, forms, Back and reload all ask. Harmless moves never do.",
      steps: [
        "Type in the form, then try each way out and choose Stay.",
        "Press the browser’s Back button, also several times fast.",
        "With the form clean, open the slow page and type before it arrives.",
        "Try the moves that lose nothing: none of them asks.",
      ],
      explanation:
        "Next starts each navigation as usual. The guard takes it back before anything shows, and repeats it on Leave with its `replace` and `scroll`. Back is cancelled where the browser has the Navigation API, and undone where it has not. Reload and close get the browser’s own prompt. This is the bare hook, which does not cover a failed save: the form catches that itself.",
      sources: ["demo.tsx", "ways-out.tsx", "harmless.tsx", "actions.ts"],
    },
    {
      href: "/scenarios/ways-to-ask",
      group: "Ask before leaving",
      title: "Ways to ask",
      summary:
        "The shared dialog, `window.confirm`, your own modal, a banner, or the unload prompt alone.",
      steps: [
        "Type in one field and go elsewhere. Each field asks in its own way.",
        "Type in several. Those with their own `confirm` ask in turn, until one is refused.",
        "“Unload prompt alone” lets the link through, and asks on reload.",
        "A `confirm` that fails means Stay, and its error is in the console.",
      ],
      explanation:
        "A guard with no `confirm` uses the dialog in the root layout, or `window.confirm` if none is mounted. `confirm` may return a promise, and the navigation waits for it: that is all a modal or a banner needs. No page may replace the prompt for reload and close.",
      sources: [
        "one-liners.tsx",
        "use-own-question.ts",
        "own-modal.tsx",
        "inline-banner.tsx",
        "no-question.tsx",
      ],
    },
    {
      href: "/scenarios/several-forms",
      group: "Ask before leaving",
      title: "Several forms",
      summary:
        "Many guards and one question, an “unsaved” badge, and signing out with `confirmLeave()`.",
      steps: [
        "Type in both forms and open the help page: one question.",
        "Save one form, or hide the billing form, which asks about that one alone. The other still guards.",
        "Sign out with unsaved text. Stay keeps you signed in; Leave does not ask twice.",
        "Follow Export and choose Leave. It turns out to be a download, so the text and its guard stay.",
        "Turn on the layout’s guard: it asks on every navigation.",
      ],
      explanation:
        "Each form has its own guard, and those that share the dialog ask once, together. An approval is for one navigation. `confirmLeave()` asks with no navigation at all, for steps that cannot be taken back, and the navigation that follows it does not ask again.",
      sources: ["account.tsx", "page.tsx", "../_shell/guarded-note.tsx"],
    },
    {
      href: "/scenarios/discard",
      group: "Ask before leaving",
      title: "Leave discards",
      summary: "Next keeps the page that you left, hidden. `discard` resets its text and errors.",
      steps: [
        "Type a letter into the code and save: the Server Action refuses it.",
        "Go elsewhere, choose Leave, and come back. The saved code is there, and the error is gone.",
        "Go offline in the browser’s tools and save. The hook does not cover a failed save, so this demo catches it itself.",
      ],
      explanation:
        "With `cacheComponents`, Next hides the page that you leave instead of destroying it, and Back brings its state with it. `useActionState` has no reset, so `discard` gives the form a new `key`. It runs only once the page has changed. `useNavigationGuard` only asks: an action that throws would put the error page in the form’s place. Catch it, or use `<GuardedForm>`.",
      sources: ["demo.tsx", "actions.ts", "../_shell/reply.ts"],
    },
    {
      href: "/scenarios/per-link",
      group: "Ask before leaving",
      title: "Per-link behaviour",
      summary: "One link opts out and one has its own question. Both are stock links.",
      steps: [
        "Type a note and try each link.",
        "After a link that never asks, go straight back: nothing was discarded, and the guard is on.",
      ],
      explanation:
        "`skipGuards` and `confirmWith` are click handlers. They mark the navigation that this one click starts, so nothing carries over to the next. In code, `withoutGuards` does the same for whatever its function starts. Such a link does not protect the text: Next keeps only the last three pages, so a form that must outlast more needs a draft.",
      sources: ["demo.tsx", "../_shell/guarded-note.tsx"],
    },
    {
      href: "/scenarios/permission",
      group: "Ask before leaving",
      title: "Refuse by permission",
      summary: "A guard that turns a destination down with no dialog. The server must check too.",
      steps: [
        "Open the admin page: you stay where you are, and are told why.",
        "Become an admin and open it. Go back, give up the role, and press Forward.",
        "Load the admin page’s address in a new tab. No guard can stop that, so the server must check too.",
      ],
      explanation:
        "`when` picks the destination and `confirm` refuses at once. This spares the user a page that would turn them away. It is no security: a typed address never meets the guard, so check on the server, in the page and in its actions.",
      sources: ["demo.tsx"],
    },
    {
      href: "/scenarios/back-again",
      group: "Ask before leaving",
      title: "Press Back again",
      summary: "An opt-in recipe: the first Back warns, and a second within three seconds leaves.",
      steps: [
        "Come here by a link, so that Back stays inside the app.",
        "Type a note and press Back once, then again.",
        "Every other way out gets the usual dialog.",
      ],
      explanation:
        "Two guards split the ways out by `delta`, which is negative for Back. The first refuses once and remembers that it did. No extra history entry is pushed, so Forward is left as it was.",
      sources: ["demo.tsx"],
    },
    {
      href: "/scenarios/migrating",
      group: "Ask before leaving",
      title: "Moving over",
      summary: "The calls of other libraries, each as a recipe of a few lines on this API.",
      steps: [
        "Type in the field named after the library you know, then leave.",
        "Change the query to see the two event recipes fire.",
      ],
      explanation:
        "Each recipe gives you the old call on this API, so that call sites can stay as they are. `docs/migrating.md` has the table, call by call.",
      sources: [
        "next-navigation-guard.ts",
        "next-stay.tsx",
        "nextjs-router-events.ts",
        "react-router.ts",
        "use-nav-blocker.ts",
        "router-events.ts",
        "../ways-to-ask/use-own-question.ts",
        "guard-demos.tsx",
        "event-demos.tsx",
      ],
    },
    {
      href: "/scenarios/events",
      group: "Follow navigations",
      title: "Events and progress",
      summary: "Every start has one end, also for slow, redirecting, failing and missing pages.",
      steps: [
        "Open each page, and watch the bar at the top and the navigation events.",
        "Open Slow, then Ready before it arrives: the first is cancelled.",
        "Open Redirecting: the page and its redirect are two navigations, under one bar.",
        "Open No such route, which loads the 404 page. Press Back to read its error in the log.",
        "Type a note first. The bar waits for Leave, and never runs after Stay. The note is in the layout, so it keeps its text.",
        "Turn on the full-page spinner or the custom bar, and open Slow again.",
      ],
      explanation:
        "The events come from the guard’s own state, so a start means that the guards have agreed. An error page or a `notFound()` that renders is a complete navigation. A request that fails, or a route that does not exist, is an error, and Next then loads the whole document.",
      sources: [
        "indicators.tsx",
        "own-work.tsx",
        "destinations.tsx",
        "actions.ts",
        "../_shell/live-panel.tsx",
      ],
    },
    {
      href: "/scenarios/navigate",
      group: "Follow navigations",
      title: "Await a navigation",
      summary:
        "`navigate()` gives promises, takes `state` and `info`, and jumps to any history entry.",
      steps: [
        "Open the slow page, and see `committed` and `finished` arrive.",
        "Navigate with state, then reload: the entry keeps it.",
        "Type a note and choose Stay: an `AbortError`. With info, this guard lets you through.",
        "Jump to any entry in the list, and try the three calls that are refused.",
      ],
      explanation:
        "`committed` resolves when the address has changed, and `finished` once the page is painted. Both reject with an `AbortError` on Stay or when a later navigation wins, and it is safe to ignore them. `state` is JSON and stays with the entry; `info` is anything and lasts one navigation.",
      sources: ["demo.tsx", "entries.tsx"],
    },
    {
      href: "/scenarios/portable",
      group: "Follow navigations",
      title: "Portable router",
      summary: "One component for Next and React Router: navigation, events and the guard.",
      steps: [
        "Navigate, and watch the location and the events with their history keys.",
        "Type a note, then navigate or press Back.",
        "`npm run lab test:portable` runs the same file and the same tests in a Vite app.",
      ],
      explanation:
        "The component imports neither framework. Each app gives the provider an adapter: Next’s is built on this guard, and React Router’s on its own blocker. `docs/portable-router.md` says how to write another.",
      sources: ["shared-panel.tsx", "layout.tsx"],
    },
    {
      href: "/scenarios/return-to",
      group: "Go back to a list",
      title: "Back to a listing",
      summary: "`useReturnTo` goes back to the list as it was, over any number of steps.",
      steps: [
        "Filter the list, open an item and look at a few photos.",
        "Go back to the list: the filter is there, and the history has not grown.",
        "Open an item in a new tab. There the link leads to the plain list.",
      ],
      explanation:
        "`router.back()` goes one step, wherever that leads, and a link to the list forgets the filters. `useReturnTo` looks through this tab’s entries for the list and goes to that one. It is still a real link, with a real `href`.",
      sources: ["item/page.tsx", "page.tsx"],
    },
    {
      href: "/scenarios/inner-scroll",
      group: "Go back to a list",
      title: "An inner scroll container",
      summary: "A pane in a layout keeps a scroll position for each history entry.",
      steps: [
        "Scroll the inbox and open a message. It starts at the top.",
        "Go back, by the link or the browser’s button: the inbox is where you left it.",
        "Scroll a message and reload.",
      ],
      explanation:
        "Browsers and Next restore the window’s scroll position, and not that of an element. `useScrollRestoration` gives a ref that does. If the content is still loading, it waits until that is long enough, or until you scroll yourself.",
      sources: ["pane.tsx", "layout.tsx", "message/page.tsx"],
    },
  ],
};
