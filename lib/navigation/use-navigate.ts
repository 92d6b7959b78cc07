"use client";

import { useRouter } from "next/navigation";
import { useCallback } from "react";
import { navigate } from "./history/navigate";
import type { Navigate } from "./types";

/** `navigate(href or delta, options)`, whose promises reject with an `AbortError` on Stay. */
export function useNavigate(): Navigate {
  const { push, replace } = useRouter();
  return useCallback((to, options) => navigate({ push, replace }, to, options), [push, replace]);
}
