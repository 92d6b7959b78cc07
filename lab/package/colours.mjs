// The package's colours: the app's shadcn theme if it has one, else shades of its page's two colours.
//
// A theme holds either colours (`--card: oklch(1 0 0)`) or, under Tailwind 3, bare HSL numbers
// (`--card: 0 0% 100%`), and CSS cannot ask which. But a property that is registered as a colour
// inherits whenever its value is no colour. So <html> gets our own shades, <body> the theme read as
// HSL numbers, and each of our elements the theme read as colours. The last that is valid holds.

/** The first colour's share in a mix with the second. */
const mix = (colour, share, other) => `color-mix(in oklab, ${colour} ${share}%, ${other})`;

function shades(prefix) {
  const [paper, ink] = [`var(--${prefix}-background)`, `var(--${prefix}-foreground)`];
  return {
    background: `var(--background, var(--${prefix}-paper, Canvas))`,
    foreground: `var(--foreground, var(--${prefix}-ink, CanvasText))`,
    card: paper,
    primary: ink,
    "primary-foreground": paper,
    muted: mix(ink, 8, paper),
    "muted-foreground": mix(ink, 68, paper),
    accent: mix(ink, 8, paper),
    border: mix(ink, 20, paper),
    input: mix(ink, 45, paper),
    // Mixed with the text's colour, each is darker on a light page and lighter on a dark one.
    ring: mix("#3b82f6", 80, ink),
    destructive: mix("#f43f3f", 76, ink),
    "destructive-foreground": paper,
    warning: mix("#e08700", 64, ink),
    success: mix("#16b356", 64, ink),
  };
}

export const colours = Object.keys(shades(""));

/**
 * @param {string} prefix Of the package's own variables.
 * @param {string} own Selects the package's elements.
 * @returns {string}
 */
export function colourRules(prefix, own) {
  const fallbacks = shades(prefix);
  const rule = (selector, valueFor) =>
    `${selector} {\n${colours.map((name) => `--${prefix}-${name}: ${valueFor(name)};\n`).join("")}}`;
  // Other apps have a `--muted` or `--accent` too, for text. Only shadcn's has this one beside it.
  const ifShadcn = (read) => (name) => mix(read(name), 100, `${read("muted-foreground")} 0%`);
  // What is no colour on <html> leaves these.
  const initial = { background: "#fff", foreground: "#000" };

  return [
    ...colours.map(
      (name) =>
        `@property --${prefix}-${name} { syntax: "<color>"; inherits: true; initial-value: ${initial[name] ?? "gray"}; }`,
    ),
    `html:is(.dark, [data-theme="dark"]) { --${prefix}-paper: #151518; --${prefix}-ink: #f2f2f4; }`,
    rule("html", (name) => fallbacks[name]),
    rule(
      "body",
      ifShadcn((name) => `hsl(var(--${name}))`),
    ),
    rule(
      own,
      // Only the themes of HSL numbers have a usable colour for the text on `destructive`.
      ifShadcn((name) => `var(--${name.replace("destructive-foreground", "background")})`),
    ),
  ].join("\n");
}
