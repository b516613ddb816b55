export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `work` in milliseconds, its first time, and its last result. */
export async function timed(work, runs = 3) {
  const times = [];
  let result;
  for (let run = 0; run < runs; run++) {
    globalThis.gc?.();
    const start = performance.now();
    result = await work();
    times.push(performance.now() - start);
  }
  return { ms: median(times), firstMs: times[0], result };
}

export const round = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');

/** Prints one result as a Markdown table row. Leave `met` out for a figure that has no target. A miss fails the run. */
export function report({ measure, ours, peer = '', ratio = '', target = '', met }) {
  if (met === false) process.exitCode = 1;
  const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
  console.log(`| ${[measure, ours, peer, ratio, target, verdict].join(' | ')} |`);
}

/** Reports two times against a target of being `factor` times faster. */
export function reportSpeedup(measure, oursMs, peerName, peerMs, factor) {
  const ratio = peerMs / oursMs;
  const [ours, peer] = [`${round(oursMs)} ms`, `${peerName} ${round(peerMs)} ms`];
  report({ measure, ours, peer, ratio: `${round(ratio)}×`, target: `${factor}×`, met: ratio >= factor });
}
