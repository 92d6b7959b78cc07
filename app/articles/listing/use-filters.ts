import { useRouter, useSearchParams } from "next/navigation";
import { startTransition, useEffect, useEffectEvent, useOptimistic, useState } from "react";
import { type Filters, loadFilters, withFilters } from "@/lib/articles/filters";
import { useNavigationEvents } from "@/lib/navigation";

const searchPause = 250;

interface FilterControls {
  /** What the controls show: the address's filters, or those on their way. */
  filters: Filters;
  change: (changes: Partial<Filters>) => void;
  /** Changes `q` once the typing pauses. */
  search: (q: string) => void;
}

/**
 * A change of filter is a plain navigation, so the bar runs, and the address changes together with
 * the rows. nuqs's own hook rewrites the address first, and its pause outlives a click on a row.
 */
export function useFilters(): FilterControls {
  const router = useRouter();
  const [applied, setApplied] = useOptimistic(loadFilters(useSearchParams()));
  const [typed, setTyped] = useState<string>();
  const filters = { ...applied, q: typed ?? applied.q };

  function change(changes: Partial<Filters>): void {
    const next = { ...filters, page: 1, ...changes };
    setTyped(undefined);
    startTransition(() => {
      setApplied(next);
      router.replace(withFilters("/articles", next), { scroll: false });
    });
  }

  const applySearch = useEffectEvent(() => change({}));
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(applySearch, searchPause);
    return () => clearTimeout(timer);
  }, [typed]);

  // Wherever the user has set out for, a waiting search must not overtake them.
  useNavigationEvents({ onStart: ({ type }) => type === "replace" || setTyped(undefined) });

  return { filters, change, search: setTyped };
}
