// A guard with no `element` has not said which form is its own, and the redirect of its own save
// must not ask. So it goes by the field whose input turned it on, and by what the request holds.
import { inputs, latestUse, typedAfter } from "../browser/uses";
import type { Guard } from "../core/guards";

type Body = BodyInit | null | undefined;

function formOf(field: Element): Element | null {
  return (field as HTMLInputElement).form ?? field.closest("form");
}

/** By words, as a request may hold the text escaped, trimmed or in an editor's own format. */
function lacksTextOf(field: Element | undefined, body: Body): boolean {
  const sent = body instanceof FormData ? [...body.values()].join() : body;
  if (!field || typeof sent !== "string") return false;
  const text = `${"value" in field ? field.value : field.textContent}`;
  return text.split(/[^\p{L}\d]+/u).some((word) => !sent.includes(word));
}

/** A request leaves. Returns what tells whether such a guard has text that it cannot have saved. */
export function findBystanders(body: Body): (guard: Guard) => boolean {
  const inputsBeforeRequest = inputs;
  const { submitted, inputsBefore = 0 } = latestUse ?? {};

  return ({ field }) => {
    const form = field && formOf(field);
    const place = form ?? window;
    // Typed while the request ran, or while it waited to be sent.
    if (typedAfter(inputsBeforeRequest, place)) return true;
    if (lacksTextOf(typedAfter(inputsBefore, place), body)) return true;
    // It is another form's, or is sent no arguments.
    const isAnothers = submitted ? form !== submitted : body === "[]";
    return isAnothers && lacksTextOf(field, body);
  };
}
