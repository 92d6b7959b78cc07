// Finds the Tailwind classes in a compiled component, so that the package can give them a prefix.
import { parseAst } from "vitest/node";

const keyOf = (node) => node.key?.name ?? node.key?.value;
const isClassName = (node) =>
  keyOf(node) === "className" ||
  (node.type === "AssignmentExpression" && node.left.property?.name === "className");

/** Visits each node, and says whether its value ends up in a `className`. */
function walk(node, visit, inClassName = false) {
  if (!node || typeof node !== "object") return;
  if (node.type) visit(node, inClassName);
  // In `tone === "danger"`, `tones["danger"]` and `buttonStyle("ghost")`, the word only chooses.
  const chooses =
    /^(Member|Call)Expression$/.test(node.type) || /^[!=]==$/.test(node.operator ?? "");
  for (const child of Object.values(node)) {
    walk(child, visit, !chooses && (inClassName || isClassName(node)));
  }
}

/** The props of an HTML element that has no class, and gets none from the app by a spread. */
function classlessProps({ type, callee, arguments: [tag, props] = [] }) {
  const isElement =
    type === "CallExpression" && /^_jsxs?$/.test(callee.name) && tag.type === "Literal";
  if (!isElement || /^(svg|path|circle|line|rect|g)$/.test(tag.value)) return undefined;
  const hasNone = props.properties.every((prop) => prop.key && !isClassName(prop));
  return hasNone ? props : undefined;
}

/**
 * A module's pieces of text, and the places where an element with no class could be given one.
 * @param {string} code
 * @returns {{ texts: { start: number, end: number, words: string[], inClassName: boolean }[], classless: number[] }}
 */
export function scan(code) {
  const texts = [];
  const classless = [];
  walk(parseAst(code), (node, inClassName) => {
    const props = classlessProps(node);
    if (props) classless.push(props.start + 1);

    const text = node.type === "TemplateElement" ? node.value.raw : node.value;
    if (typeof text !== "string" || !text.trim()) return;
    const quote = node.type === "Literal" ? 1 : 0;
    const words = text.trim().split(/\s+/);
    texts.push({ start: node.start + quote, end: node.end - quote, words, inClassName });
  });
  return { texts, classless };
}
