export default {
  oxc: { jsx: { runtime: "automatic" } },
  test: { environment: "jsdom", globals: true },
};
