import { NuqsAdapter } from "nuqs/adapters/next/app";
import { Suspense } from "react";
import { Editor, Pager } from "./editor";

type Props = { searchParams: Promise<{ record?: string }> };

async function Record({ searchParams }: Props) {
  const { record = "1" } = await searchParams;
  return (
    <NuqsAdapter>
      <h1>record</h1>
      <Editor key={record} record={record} />
      <Pager />
    </NuqsAdapter>
  );
}

/** The query names the record, so a change of it replaces the form. */
export default function Page(props: Props) {
  return (
    <Suspense>
      <Record {...props} />
    </Suspense>
  );
}
