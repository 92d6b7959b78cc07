"use client";

import { type ReactNode, Suspense } from "react";
import { FormPage } from "../_bench/form-page";
import { withGuard } from "./with-guard";

const GuardedFormPage = withGuard(FormPage);

export default function Page(): ReactNode {
  return (
    <Suspense>
      <GuardedFormPage />
    </Suspense>
  );
}
