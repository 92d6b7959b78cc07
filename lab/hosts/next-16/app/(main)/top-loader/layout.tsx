import type { ReactNode } from "react";
import { TopLoader } from "@/top-loader";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <TopLoader />
      {children}
    </>
  );
}
