export * from "@/components/leave-dialog";
export * from "@/components/prompt";
export type { ConfirmDialogProps } from "@/components/ui/confirm-dialog";
export * from "@/lib/navigation";
