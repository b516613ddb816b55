// The error for a graph that is too large for a layout.
import { GraphViewerError } from '../support/errors.js';

/** Refuses a graph that `layout` could not finish in reasonable time. */
export function refuseAbove(layout: string, count: number, limit: number, what: string, fix: string): void {
  if (count <= limit) return;
  const [most, found] = [limit, count].map((number) => number.toLocaleString('en-US'));
  const message = `Layout "${layout}" takes at most ${most} ${what}, and this graph has ${found}. ${fix}`;
  throw new GraphViewerError('layout-too-large', message, { details: { layout, count, limit } });
}
