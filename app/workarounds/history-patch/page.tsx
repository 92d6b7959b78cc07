import type { ReactNode } from "react";
import { ButtonLink } from "../../scenarios/_shell/controls";
import { FormPage } from "../_bench/form-page";

export default function Page(): ReactNode {
  return (
    <FormPage>
      <ButtonLink href="/workarounds/history-patch/slow" prefetch={false}>
        Slow page
      </ButtonLink>
    </FormPage>
  );
}
