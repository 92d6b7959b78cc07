import { type ClassValue, clsx } from "clsx";
import { twMerge } from "tailwind-merge";

/** For the components that `shadcn add` installs. Of two classes that conflict, the later wins. */
export function cn(...classes: ClassValue[]): string {
  return twMerge(clsx(classes));
}
