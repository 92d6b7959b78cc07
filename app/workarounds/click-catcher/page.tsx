import type { ReactNode } from "react";
import { ButtonLink } from "../../scenarios/_shell/controls";
import { FormPage } from "../_bench/form-page";
import { WrappedPushButton } from "./click-catcher";

const other = "/workarounds/click-catcher/other";

export default function Page(): ReactNode {
  return (
    <FormPage>
      <WrappedPushButton href={other} />
      <ButtonLink href={other} replace>
        Link with replace
      </ButtonLink>
    </FormPage>
  );
}
