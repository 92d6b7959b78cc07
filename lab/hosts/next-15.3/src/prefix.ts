export const prefix = { base: "/base", locale: "" };
