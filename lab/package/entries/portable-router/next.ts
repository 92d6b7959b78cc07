export * from "@/lib/portable-router/next";
