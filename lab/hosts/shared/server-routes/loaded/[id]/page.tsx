import { Suspense } from "react";
import { Loaded } from "./loaded";

export default function Page() {
  return (
    <Suspense>
      <Loaded />
    </Suspense>
  );
}
