// Stands in for the file that `shadcn add alert-dialog` writes: the same parts, without the styles.
import type { ComponentProps, ReactNode } from "react";

export {
  AlertDialog,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogTitle,
} from "@radix-ui/react-alert-dialog";

export function AlertDialogFooter(props: ComponentProps<"div">): ReactNode {
  return <div {...props} />;
}
