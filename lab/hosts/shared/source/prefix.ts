export const prefix = { base: "", locale: "" };
