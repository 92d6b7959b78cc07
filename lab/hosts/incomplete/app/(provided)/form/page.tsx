export { Form as default } from "@/screens";
