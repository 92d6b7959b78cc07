import type { ComponentProps, ReactNode } from "react";

const baseStyle =
  "inline-flex min-h-9 cursor-pointer items-center justify-center gap-2 rounded-lg border px-3.5 py-1 font-medium text-sm disabled:cursor-default disabled:opacity-60";

const variants = {
  primary: "border-transparent bg-ink text-page hover:bg-ink/85",
  secondary: "bg-surface hover:bg-subtle",
  danger: "border-transparent bg-danger text-page hover:bg-danger/90",
  ghost: "border-transparent text-muted hover:bg-subtle hover:text-ink",
};

export type ButtonVariant = keyof typeof variants;

/** A button's classes, for links that look like one. */
export function buttonStyle(variant: ButtonVariant = "secondary"): string {
  return `${baseStyle} ${variants[variant]}`;
}

export function Button({
  variant,
  className = "",
  ...props
}: ComponentProps<"button"> & { variant?: ButtonVariant }): ReactNode {
  return <button type="button" className={`${buttonStyle(variant)} ${className}`} {...props} />;
}
