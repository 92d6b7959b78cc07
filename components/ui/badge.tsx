import type { ComponentProps, ReactNode } from "react";

const baseStyle =
  "inline-flex items-center whitespace-nowrap rounded-full px-2.5 py-0.5 font-medium text-xs";

const tones = {
  neutral: "bg-muted text-muted-foreground",
  success: "bg-success/10 text-success",
  warning: "bg-warning/10 text-warning",
  danger: "bg-destructive/10 text-destructive",
};

export function Badge({
  tone = "neutral",
  className = "",
  ...props
}: ComponentProps<"span"> & { tone?: keyof typeof tones }): ReactNode {
  return <span className={`${baseStyle} ${tones[tone]} ${className}`} {...props} />;
}
