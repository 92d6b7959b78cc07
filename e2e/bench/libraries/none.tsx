"use client";

export { default as Link } from "next/link";
export { Fragment as Provider } from "react";

export const Guard = (_: { enabled: boolean }) => null;
