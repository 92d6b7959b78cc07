export const prefix = { base: "", locale: "/de" };
