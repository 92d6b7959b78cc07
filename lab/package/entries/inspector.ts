export * from "@/components/guard-inspector";
