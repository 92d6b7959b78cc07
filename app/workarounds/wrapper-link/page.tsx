import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { FormPage } from "../_bench/form-page";
import { WrapperLink } from "./wrapper-link";

export default function Page(): ReactNode {
  return (
    <FormPage>
      <WrapperLink href="/workarounds/wrapper-link/other" className={buttonStyle()}>
        Wrapped Link
      </WrapperLink>
      <WrapperLink href="/workarounds/wrapper-link?tab=2" className={buttonStyle()}>
        Wrapped change of query
      </WrapperLink>
    </FormPage>
  );
}
