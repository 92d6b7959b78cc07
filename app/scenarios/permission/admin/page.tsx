import type { ReactNode } from "react";

export default function Page(): ReactNode {
  return (
    <p>
      This is the admin page. It checks nothing, so its address lets anyone in. A real one must
      check on the server.
    </p>
  );
}
