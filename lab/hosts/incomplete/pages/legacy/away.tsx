export { Away as default } from "@/screens";
