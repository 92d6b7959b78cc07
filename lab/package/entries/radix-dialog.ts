export * from "@/components/ui/alert-dialog";
export * from "@/components/ui/lazy-alert-dialog";
