// The one place where `fetch` is wrapped. It picks out the router's own requests, and calls what
// was there before. The guard holds without it.
//
// Assumes: a page's request is a `URL` with `_rsc`, a prefetch has low priority, and a Server Action
//   has a `next-action` header. Test: "many Stays and a Leave make one request" and "another form's
//   redirect asks" in e2e/hosts.

export interface RouterRequest {
  /** Without what Next adds: `_rsc`, and the `.txt` of a static export. */
  page: URL;
  headers: Headers;
  priority: RequestPriority | undefined;
  send(): Promise<Response>;
}

export interface RouterRequestHandlers {
  onPage(request: RouterRequest): Promise<Response>;
  onAction(request: RouterRequest): Promise<Response>;
}

export function pageOfRequest(href: string | URL): URL {
  const page = new URL(href, location.href);
  page.searchParams.delete("_rsc");
  page.pathname = page.pathname.replace(/(\/index)?\.txt$/, "");
  return page;
}

function isActionCall(init: RequestInit | undefined): boolean {
  return init?.method === "POST" && new Headers(init.headers).has("next-action");
}

export function wrapFetch({ onPage, onAction }: RouterRequestHandlers): void {
  const fetchAsBefore = fetch;
  window.fetch = (input, init) => {
    const send = (): Promise<Response> => fetchAsBefore(input, init);
    const isPage =
      input instanceof URL && input.searchParams.has("_rsc") && init?.priority !== "low";
    const isAction = typeof input === "string" && isActionCall(init);
    if (!isPage && !isAction) return send();

    const headers = new Headers(init?.headers);
    const request = { page: pageOfRequest(input), headers, priority: init?.priority, send };
    return isAction ? onAction(request) : onPage(request);
  };
}
