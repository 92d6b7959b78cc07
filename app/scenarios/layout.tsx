export { SectionLayout as default } from "./_shell/section-layout";
