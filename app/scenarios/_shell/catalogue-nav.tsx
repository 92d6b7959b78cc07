"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, Suspense, useState } from "react";
import { Button } from "@/components/ui/button";
import { demoOf } from "./demo-of";

interface NavItem {
  href: string;
  title: string;
}

/** A sidebar on wide screens, and a list that folds away on narrow ones. */
export function CatalogueNav({
  groups,
}: {
  groups: { title: string; links: NavItem[] }[];
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <nav aria-label="Catalogue" className="text-sm">
      <Button className="w-full lg:hidden" aria-expanded={open} onClick={() => setOpen(!open)}>
        All demos
      </Button>
      <div className={clsx("gap-5 max-lg:mt-4 lg:grid", open ? "grid" : "hidden")}>
        {groups.map(({ title, links }) => (
          <div key={title}>
            <p className="px-2 pb-1 font-medium">{title}</p>
            <ul aria-label={title}>
              {links.map((link) => (
                <li key={link.href}>
                  <Suspense fallback={<NavLink {...link} />}>
                    <MarkedNavLink {...link} onClick={() => setOpen(false)} />
                  </Suspense>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </nav>
  );
}

type NavLinkProps = NavItem & { current?: boolean; onClick?: () => void };

function MarkedNavLink(props: NavLinkProps): ReactNode {
  const pathname = usePathname();
  return <NavLink {...props} current={demoOf(pathname) === props.href} />;
}

function NavLink({ title, current, ...link }: NavLinkProps): ReactNode {
  return (
    <Link
      {...link}
      prefetch={false}
      aria-current={current ? "page" : undefined}
      className="block rounded-md px-2 py-1 text-muted-foreground hover:text-foreground aria-[current]:bg-muted aria-[current]:text-foreground"
    >
      {title}
    </Link>
  );
}
