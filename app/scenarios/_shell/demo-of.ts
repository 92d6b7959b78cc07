/** The demo that a path belongs to. A demo's own routes lie under its second segment. */
export function demoOf(pathname: string): string {
  return pathname.split("/", 3).join("/");
}
