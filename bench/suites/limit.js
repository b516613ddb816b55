// Five million nodes in one tab, reached in steps. Each runs under the caps of `withPage`, and a failure ends the climb.
import { report, round } from '../report.js';
import { openAndUse } from '../scale/large.js';

const withTotal = (run) => ({ ...run, total: run.load + run.draw + run.pageRank });
const million = withTotal(await openAndUse(1_000_000));

for (const millions of [2.5, 5]) {
  const run = withTotal(await openAndUse(millions * 1e6, millions * 2e6));
  for (const [key, unit, name = key] of [
    ['load', 'ms'],
    ['draw', 'ms'],
    ['pageRank', 'ms', 'PageRank'],
    ['total', 'ms', 'the three together'],
    ['pick', 'ms'],
    ['held', 'MB', 'heap and typed arrays'],
    ['peak', 'MB', "peak of the page's process"],
  ]) {
    const ratio = run[key] / million[key];
    report({
      measure: `${millions}M nodes, ${2 * millions}M edges: ${name}`,
      ours: `${round(run[key])} ${unit}`,
      peer: `at 1M and 3M ${round(million[key])} ${unit}`,
      ratio: round(ratio),
      ...(millions === 5 && { target: '≤ 6', met: ratio <= 6 }),
    });
  }
}
