// After Stay, shows the user which form the question was about.
import { liveEdits } from "@/lib/drafts/internal";
import type { Form } from "./form";
import { mountedForms } from "./mounted";

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Of several unsaved forms it is the first's turn, and nobody's while one is in view. */
export function reveal(form: Form): void {
  const unsaved = [...mountedForms].map(({ keeper }) => keeper).filter(({ isDirty }) => isDirty());
  const { keeper } = form;
  if (unsaved[0] !== keeper || unsaved.some(({ form }) => form && isInView(form))) return;
  const used = liveEdits(keeper.ledger).map(({ name }) => keeper.reader.used.get(name));
  const field = used.find((element) => element?.getClientRects().length);
  (field ?? keeper.form)?.scrollIntoView({ block: "center" });
}
