// A guard with no `element` has not said which form is its own, and the redirect of its own save
// must not ask. So the field whose input turned it on stands in for its element.
import { type Guard, type Guards, isOn } from "../core/guards";

type Body = BodyInit | null | undefined;

function textOf(field: Element): string {
  return `${"value" in field ? field.value : field.textContent}`;
}

/** By words, as a request may hold the text escaped, trimmed or in an editor's own format. */
function carries(body: string | FormData, text: string): boolean {
  const sent = typeof body === "string" ? body : [...body.values()].join();
  return text.split(/[^\p{L}\d]+/u).every((word) => sent.includes(word));
}

/** Finds the guards with no `element` whose text a Server Action cannot have saved. */
export class Bystanders {
  private readonly fields = new WeakMap<Guard, Element>();
  /** The form that was submitted last, unless a control has been clicked since. */
  private submitted?: EventTarget;
  /** So that a key costs the same however many forms there are. */
  private known: { all?: readonly Guard[]; withoutElement: Guard[] } = { withoutElement: [] };

  constructor(private readonly guards: Guards) {}

  used(type: "submit" | "click", [target]: EventTarget[]): void {
    this.submitted = type === "submit" ? target : undefined;
  }

  /** To be called before the page's own handlers hear of the input. */
  typed([field]: EventTarget[]): void {
    if (!(field instanceof Element)) return;
    const all = this.guards.all();
    if (all !== this.known.all) {
      this.known = { all, withoutElement: all.filter(({ options }) => !options.element) };
    }
    for (const guard of this.known.withoutElement) {
      if (!isOn(guard)) setTimeout(() => isOn(guard) && this.fields.set(guard, field));
    }
  }

  /** For a request that leaves now: one of another form, or one that is sent no arguments. */
  of(body: Body): Guard[] {
    const { submitted } = this;
    const isReadable = typeof body === "string" || body instanceof FormData;
    if (!isReadable || !(submitted || body === "[]")) return [];
    return this.guards.all().filter((guard) => {
      const field = this.fields.get(guard);
      if (!field) return false;
      const form = "form" in field ? field.form : field.closest("form");
      return form !== submitted && !carries(body, textOf(field));
    });
  }
}
