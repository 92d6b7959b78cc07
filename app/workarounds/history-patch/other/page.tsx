export { OtherPage as default } from "../../_bench/other-page";
