// Shows a graph's progress and warnings on standard error.
import type { Graph, Progress, Warning } from '../core.js';

const CAPTIONS = { load: 'Reading', layout: 'Laying out with', algorithm: 'Running' };
const CLEAR_LINE = '\r\x1b[K';

/** A message may quote a file, whose control characters a terminal would obey. */
export function say(message: string): void {
  const plain = message.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${plain}\n`);
}

export function warn({ message, count, examples }: Warning): void {
  const details = [count > 1 && `${count} times`, examples[0]].filter(Boolean).join('; ');
  say(`Warning: ${message}${details && ` (${details})`}`);
}

function showProgress({ phase, name, fraction, done }: Progress): void {
  const share = fraction === undefined ? '…' : ` ${Math.round(100 * fraction)}%`;
  process.stderr.write(CLEAR_LINE + (done ? '' : `${CAPTIONS[phase]} ${name.replace('builtin:', '')}${share}`));
}

export function reportOn(graph: Graph): void {
  graph.on('graph-warning', warn);
  if (process.stderr.isTTY) graph.on('graph-progress', showProgress);
}
