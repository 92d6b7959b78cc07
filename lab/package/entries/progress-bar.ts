export * from "@/components/progress-bar";
