// Breaks long work into tasks, so that the page stays responsive.

/** Lets the event loop run. A message is not clamped to 4 ms or slowed in a hidden tab, as a timer is. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Returns a function to await in a long loop: it yields to the event loop once `milliseconds` have been used. */
export function timeSlicer(milliseconds = 25): () => Promise<void> | undefined {
  let sliceStart = performance.now();
  return () => {
    if (performance.now() - sliceStart < milliseconds) return undefined;
    return nextTask().then(() => void (sliceStart = performance.now()));
  };
}

interface Counted {
  nodeCount: number;
  edgeCount: number;
}

/** From this many elements, a few passes over a graph make a task that holds the page up. */
export const isLarge = ({ nodeCount, edgeCount }: Counted): boolean => nodeCount + edgeCount >= 100_000;

/** To await between passes over a whole graph: on a large one, each gets a task of its own. */
export const pauseIfLarge = (graph: Counted): Promise<void> | undefined => (isLarge(graph) ? nextTask() : undefined);
