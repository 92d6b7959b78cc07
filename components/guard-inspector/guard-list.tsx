import type { ReactNode } from "react";
import type { FormFacts } from "@/lib/forms/inspect";
import type { NavigationDetails } from "@/lib/navigation";
import type { GuardFacts } from "@/lib/navigation/inspect";
import { Badge } from "../ui/badge";
import { FormDetails } from "./form-details";

/** Guards of one element count as one, as a form has a second for autosave. */
export function byElement(guards: readonly GuardFacts[]): GuardFacts[] {
  const merged = new Map<Element | number, GuardFacts>();
  for (const guard of guards) {
    const key = guard.element ?? guard.id;
    const first = merged.get(key) ?? guard;
    merged.set(key, {
      ...first,
      name: first.name ?? guard.name,
      isOn: first.isOn || guard.isOn,
      askedAbout: first.askedAbout ?? guard.askedAbout,
      isAsking: first.isAsking || guard.isAsking,
    });
  }
  return [...merged.values()];
}

function nameOf({ name, element }: GuardFacts): string {
  const named = name ?? element?.getAttribute("aria-label") ?? element?.getAttribute("id");
  return named ?? (element ? `Unnamed <${element.localName}>` : "Unnamed guard");
}

function describeNavigation({ type, from, to }: NavigationDetails): string {
  if (!to) return "closing or leaving";
  return `${type} to ${to.origin === from.origin ? to.pathname + to.search : to.href}`;
}

interface GuardListProps {
  guards: readonly GuardFacts[];
  forms: readonly FormFacts[];
}

/** Each guard, and under that of a form what the form knows. */
export function GuardList({ guards, forms }: GuardListProps): ReactNode {
  if (guards.length === 0) return <p className="text-muted-foreground text-xs">None.</p>;
  return (
    <ul className="wrap-anywhere grid grid-cols-1 gap-2 text-xs">
      {byElement(guards).map((guard) => {
        const form = forms.find(({ element }) => element === guard.element);
        return (
          <li key={guard.id} className="grid grid-cols-1 gap-2 rounded-lg border px-3 py-2">
            <div className="flex items-center justify-between gap-2">
              <h3 className="font-medium font-mono">{nameOf(guard)}</h3>
              <Badge tone={guard.isOn ? "warning" : "neutral"}>{guard.isOn ? "On" : "Off"}</Badge>
            </div>
            {guard.askedAbout && (
              <p className="text-muted-foreground">
                {guard.isAsking ? "Asking now" : "Asked last"}:{" "}
                {describeNavigation(guard.askedAbout)}
              </p>
            )}
            {form && <FormDetails form={form} />}
          </li>
        );
      })}
    </ul>
  );
}
