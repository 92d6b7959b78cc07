"use client";

import { useState } from "react";
import { getLog } from "@/actions";

export default function Page() {
  const [log, setLog] = useState<string[]>();
  return (
    <>
      <h1>Done</h1>
      {/* Next queues Server Actions, so this one ends after any that is still to come. */}
      <button type="button" onClick={async () => setLog(await getLog())}>
        Show the log
      </button>
      {log && <output>{log.join()}</output>}
    </>
  );
}
