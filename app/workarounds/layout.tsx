export { SectionLayout as default } from "../scenarios/_shell/section-layout";
