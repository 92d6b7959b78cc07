import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { techniques } from "./catalogue";
import { type Outcome, outcomeOf, outcomes, type WayOut, waysOut } from "./comparison";

const tones = {
  asks: "success",
  wrapped: "warning",
  late: "warning",
  splits: "danger",
  misses: "neutral",
} as const;

const ways = Object.keys(waysOut) as WayOut[];

function OutcomeBadge({ outcome }: { outcome: Outcome }): ReactNode {
  return (
    <Badge tone={tones[outcome]} title={outcomes[outcome].meaning}>
      {outcomes[outcome].label}
    </Badge>
  );
}

export function ComparisonTable(): ReactNode {
  return (
    <section aria-label="Comparison" className="overflow-x-auto rounded-xl border bg-card">
      <table className="w-full text-left text-sm">
        <thead>
          <tr className="text-muted-foreground text-xs">
            {["Technique", ...Object.values(waysOut)].map((name) => (
              <th
                key={name}
                scope="col"
                className="px-2 py-3 font-medium first:sticky first:left-0 first:bg-card first:pl-4"
              >
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {techniques.map(({ href, title }) => (
            <tr key={href} className="border-t last:border-t-input">
              <th
                scope="row"
                className="sticky left-0 bg-card py-2.5 pr-2 pl-4 font-medium sm:whitespace-nowrap"
              >
                <Link href={href} prefetch={false} className="hover:underline">
                  {title}
                </Link>
              </th>
              {ways.map((way) => (
                <td key={way} className="px-2">
                  <OutcomeBadge outcome={outcomeOf(href, way)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Legend(): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 gap-y-2 text-sm">
      {(Object.keys(outcomes) as Outcome[]).map((outcome) => (
        <div key={outcome} className="contents">
          <dt>
            <OutcomeBadge outcome={outcome} />
          </dt>
          <dd className="text-muted-foreground">{outcomes[outcome].meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

/** One technique's row of the table, for its own page. */
export function ComparisonRow({ href }: { href: string }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-3 rounded-xl border bg-card p-4">
      {ways.map((way) => (
        <div key={way}>
          <dt className="mb-1 text-muted-foreground text-xs">{waysOut[way]}</dt>
          <dd>
            <OutcomeBadge outcome={outcomeOf(href, way)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
