export * from "@/lib/navigation/instrumentation";
