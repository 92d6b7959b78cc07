import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { Destination } from "../destination";

export const metadata: Metadata = { title: "Away" };

type Props = PageProps<"/scenarios/ways-out/away">;

async function Query({ searchParams }: Props): Promise<ReactNode> {
  return <>The server saw the query {JSON.stringify(await searchParams)}.</>;
}

export default function Page(props: Props): ReactNode {
  return (
    <Destination title="Away">
      <p className="text-sm">
        <Suspense fallback="Asking the server…">
          <Query {...props} />
        </Suspense>
      </p>
    </Destination>
  );
}
