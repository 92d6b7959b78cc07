export { Fresh as default } from "./fresh";
