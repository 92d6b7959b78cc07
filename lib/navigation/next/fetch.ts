// The one place where `fetch` is wrapped. It picks out the router's own requests, and calls what
// was there before. The guard holds without it.
//
// Assumes: a page's request has `_rsc` in its URL, a prefetch has low priority or says so in a
//   header, and a Server Action has a `next-action` header. Test: "many Stays and a Leave make one
//   request" and "another form's redirect asks" in lab/hosts.

export interface RouterRequest {
  /** Without what Next adds: `_rsc`, and the `.txt` of a static export. */
  page: URL;
  headers: Headers;
  /** Unknown if a later wrapper has made a `Request` of it. */
  priority: RequestPriority | undefined;
  body: BodyInit | null | undefined;
  /** It left before there was any guard, and `send` only gives its reply. */
  isEarly?: boolean;
  send(): Promise<Response>;
}

type Handler = (request: RouterRequest) => Promise<Response>;

/** There are none until the first guard has mounted. */
export const requestHandlers: { onPage?: Handler; onAction?: Handler } = {};

/** A guard may mount while the action runs, and must then hear of its reply. */
async function sendEarlyAction(request: RouterRequest): Promise<Response> {
  const reply = await request.send();
  return (
    requestHandlers.onAction?.({ ...request, isEarly: true, send: async () => reply }) ?? reply
  );
}

export function pageOfRequest(href: string | URL): URL {
  const page = new URL(href, location.href);
  page.searchParams.delete("_rsc");
  page.pathname = page.pathname.replace(/(\/index)?\.txt$/, "");
  return page;
}

export function wrapFetch(): void {
  const fetchAsBefore = fetch;
  // A later wrapper may pass on a string or a `Request` in place of what Next gave it.
  // Async, so that a bad argument rejects, as it does with no wrapper.
  window.fetch = async (input, init) => {
    const send = (): Promise<Response> => fetchAsBefore(input, init);
    const given = input instanceof Request ? input : undefined;
    const href = given?.url ?? `${input}`;
    const isPost = (init?.method ?? given?.method) === "POST";
    if (!isPost && !/[?&]_rsc\b/.test(href)) return send();

    const headers = new Headers(init?.headers ?? given?.headers);
    const { priority, body } = init ?? {};
    const isPrefetch = priority === "low" || headers.has("next-router-prefetch");
    if (isPost ? !headers.has("next-action") : isPrefetch) return send();
    const request = { page: pageOfRequest(href), headers, priority, body, send };
    const { onPage = send, onAction = sendEarlyAction } = requestHandlers;
    return isPost ? onAction(request) : onPage(request);
  };
}
