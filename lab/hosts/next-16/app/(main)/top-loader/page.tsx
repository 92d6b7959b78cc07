export { default } from "../form/page";
