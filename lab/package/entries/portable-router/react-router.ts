export * from "@/lib/portable-router/react-router";
