import { connection } from "next/server";
import { Suspense } from "react";

async function Heading() {
  await connection();
  return <h1>live</h1>;
}

/** Its shell can be prefetched, and its heading cannot. */
export default function Live() {
  return (
    <Suspense>
      <Heading />
    </Suspense>
  );
}
