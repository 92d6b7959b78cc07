export { default as Component } from "@/app/scenarios/portable/items/[item]/page";
