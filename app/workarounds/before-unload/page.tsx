export { FormPage as default } from "../_bench/form-page";
