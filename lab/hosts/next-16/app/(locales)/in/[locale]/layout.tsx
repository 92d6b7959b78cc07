// A second root layout. With `cacheComponents`, a switch of locale hides its provider and keeps it.
export { default } from "../../../(main)/layout";

export const generateStaticParams = () => [{ locale: "en" }, { locale: "de" }];
