import type { ComponentProps, ReactNode } from "react";

const baseStyle =
  "inline-flex min-h-9 max-sm:min-h-11 pointer-coarse:min-h-11 cursor-pointer items-center justify-center gap-2 rounded-lg border px-3.5 py-1 font-medium text-sm disabled:cursor-default disabled:opacity-60";

const variants = {
  primary: "border-transparent bg-primary text-primary-foreground hover:bg-primary/85",
  secondary: "bg-card hover:bg-accent",
  danger: "border-transparent bg-destructive text-background hover:bg-destructive/90",
  ghost: "border-transparent text-muted-foreground hover:bg-accent hover:text-foreground",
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
