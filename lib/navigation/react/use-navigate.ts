"use client";

import { navigate } from "../navigate";
import type { Navigate } from "../types";

/** `navigate(href or delta, options)`, whose promises reject with an `AbortError` on Stay. */
export function useNavigate(): Navigate {
  return navigate;
}
