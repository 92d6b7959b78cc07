const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Resolves in the queue that React's own work waits in. A timer would be slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // In Node, as under a unit test, an open channel would keep the process alive.
    const immediate = Reflect.get(globalThis, "setImmediate");
    if (immediate || typeof MessageChannel === "undefined") {
      (immediate ?? setTimeout)(resolve);
      return;
    }
    channel ??= new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()?.();
    waiting.push(resolve);
    channel.port2.postMessage(undefined);
  });
}
