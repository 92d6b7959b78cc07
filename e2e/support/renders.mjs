/**
 * An init script that counts renders as React's DevTools do: by the work flag on the fibers of each
 * commit. `takeRenders()` returns those inside and outside a form's component since its last call.
 */
export function countRenders() {
  let renders = { inside: 0, outside: 0 };
  window.takeRenders = () => {
    const taken = renders;
    renders = { inside: 0, outside: 0 };
    return taken;
  };
  const ownsForm = ({ child }) => child?.type === "form";
  function visit(fiber, inside) {
    inside ||= ownsForm(fiber);
    const isComponent = [0, 1, 11, 14, 15].includes(fiber.tag);
    if (isComponent && fiber.flags & 1) renders[inside ? "inside" : "outside"]++;
    if (fiber.child === fiber.alternate?.child) return;
    for (let child = fiber.child; child; child = child.sibling) visit(child, inside);
  }
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, root) => visit(root.current, false),
  };
}
