"use client";

import type { ReactNode } from "react";

export { default as Link } from "next/link";

export const Provider = ({ children }: { children: ReactNode }) => children;

export const Guard = (_: { enabled: boolean }) => null;
