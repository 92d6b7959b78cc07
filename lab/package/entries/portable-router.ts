export * from "@/lib/portable-router";
