// Assumes: Next loads the page afresh when a reply comes from another build. A reply names its build
//   as `"b"` in its body, and the document names its own in its scripts. With a `deploymentId`, a
//   header names that instead, and Next fills in the variable below for the browser.
//   Test: "a refresh that meets a new deployment …" in lab/hosts.

export const ourDeployment = (): string => process.env.NEXT_DEPLOYMENT_ID || "";

function buildsNamedIn(text: string): string[] {
  // The quotes are escaped within a script.
  return Array.from(text.matchAll(/"b\\?":\\?"([^"\\]+)\\?"/g), ([, build]) => build ?? "");
}

/** Reads the reply's body as far as it needs to. When in doubt, the answer is no. */
export async function isFromAnotherBuild(reply: Response): Promise<boolean> {
  const deployment = reply.headers.get("x-nextjs-deployment-id");
  if (deployment && ourDeployment()) return deployment !== ourDeployment();

  const ours = [...document.scripts].flatMap(({ text }) => buildsNamedIn(text));
  const reader = reply.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader || ours.length === 0) return false;

  // The app's own data may have a "b" too, so one name in common is enough. It comes early, and a
  // save's result must not wait for the slow parts of the page that follow.
  let body = "";
  while (!buildsNamedIn(body).some((build) => ours.includes(build))) {
    const { done, value } = await reader.read();
    if (done) return buildsNamedIn(body).length > 0;
    body += value;
  }
  reader.cancel().catch(() => {});
  return false;
}
