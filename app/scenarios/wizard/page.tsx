/** The layout loads the answers. That leaves this page static, so a step needs no server. */
export default function Page(): null {
  return null;
}
