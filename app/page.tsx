import Link from "next/link";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { CatalogueSections } from "./catalogue-cards";
import { TryIt } from "./try-it";

const features = {
  "Stock Next.js": "Keep your links, router calls and forms. There is nothing to wrap or replace.",
  "Drafts behind the prompt": "After a crash or a killed tab, the unsaved text is offered again.",
  "Route events":
    "One start and one end for each navigation, and a progress bar that cannot stick.",
  "A way back": "Return to a list with its filters, page and scroll as they were.",
};

export default function HomePage(): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-14 pb-8">
      <div className="grid grid-cols-1 items-center gap-x-16 gap-y-10 pt-4 sm:pt-12 lg:grid-cols-[minmax(0,1fr)_26rem]">
        <div>
          <h1 className="text-balance font-semibold text-4xl tracking-tight sm:text-5xl">
            Guarded navigation for Next.js
          </h1>
          <p className="mt-5 text-pretty text-lg text-muted-foreground">
            A starter in which nobody loses typed text and nobody is asked needlessly. Links, router
            calls and the Back button all wait for an answer.
          </p>
          <div className="mt-7 flex flex-wrap gap-3">
            <Link href="/articles/1/edit?or=new" className={buttonStyle("primary")}>
              Try the editor
            </Link>
            <Link href="/articles" className={buttonStyle()}>
              Browse the articles
            </Link>
          </div>
          <p className="mt-3 text-muted-foreground text-sm">
            Change the title there, then press your browser’s Back button.
          </p>
        </div>
        <TryIt />
      </div>
      <dl className="grid gap-x-8 gap-y-5 border-y py-8 text-sm sm:grid-cols-2 lg:grid-cols-4">
        {Object.entries(features).map(([name, text]) => (
          <div key={name}>
            <dt className="font-medium">{name}</dt>
            <dd className="mt-1 text-muted-foreground">{text}</dd>
          </div>
        ))}
      </dl>
      <CatalogueSections />
    </div>
  );
}
