// Assumes: Next loads the page afresh when a reply comes from another build. A reply names its build
//   as `"b"` in its body or in a header, and the document names its own in its scripts.
//   Test: "a refresh that meets a new deployment …" in e2e/hosts.

function buildsNamedIn(text: string): string[] {
  // The quotes are escaped within a script.
  return Array.from(text.matchAll(/"b\\?":\\?"([^"\\]+)/g), ([, build]) => build ?? "");
}

/** Reads the reply's body. When in doubt, the answer is no. */
export async function isFromAnotherBuild(reply: Response): Promise<boolean> {
  const body = await reply.text();
  const scripts = [...document.scripts];
  const deployment = reply.headers.get("x-nextjs-deployment-id");
  if (deployment) return !scripts.some(({ src }) => src.includes(deployment));

  // The app's own data may have a "b" too, so one name in common is enough.
  const theirs = buildsNamedIn(body);
  const ours = scripts.flatMap(({ text }) => buildsNamedIn(text));
  return theirs.length > 0 && ours.length > 0 && !theirs.some((build) => ours.includes(build));
}
