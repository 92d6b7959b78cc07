export * from "@/components/guard-inspector/production";
