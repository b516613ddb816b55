import { median, report, round } from '../report.js';
import { longestTask, openAndUse } from '../scale/large.js';
import { stream } from '../scale/stream.js';

const [small, large] = [await openAndUse(100_000), await openAndUse(1_000_000)];
for (const run of [small, large]) run.total = run.load + run.draw + run.pageRank;
const ROWS = [
  ['load', 'ms'],
  ['draw', 'ms'],
  ['pageRank', 'ms', 'PageRank'],
  ['total', 'ms', 'the three together'],
  ['pan', 'ms', 'frame while panning'],
  ['pick', 'ms'],
  ['held', 'MB', 'heap and typed arrays'],
  ['peak', 'MB', "peak of the page's process"],
];
for (const [key, unit, name = key] of ROWS) {
  const ratio = large[key] / small[key];
  const [ours, peer] = [`${round(large[key])} ${unit}`, `at 100k ${round(small[key])} ${unit}`];
  const [target, met] = unit === 'MB' ? ['≤ 15, under 1 GB', ratio <= 15 && large[key] < 1000] : ['≤ 15', ratio <= 15];
  report({ measure: `1M nodes: ${name}`, ours, peer, ratio: round(ratio), target, met });
}

for (const regime of ['software GL', 'draws dropped']) {
  const longest = await longestTask(100_000, regime === 'draws dropped');
  report({
    measure: `Longest task while 100k load, settle, are analysed and draw, ${regime}`,
    ours: longest > 0 ? `${round(longest)} ms` : 'under 50 ms',
    target: '≤ 100 ms',
    met: longest <= 100,
  });
}

const { memory, answers, lost } = await stream(120);
const [early, late] = [Math.max(...memory.slice(0, 6)), Math.max(...memory.slice(6))];
report({ measure: 'Stream: elements lost or left over', ours: lost, target: 0, met: lost === 0 });
report({
  measure: 'Stream: most memory in the second minute',
  ours: `${round(late)} MB`,
  peer: `in the first ${round(early)} MB`,
  ratio: round(late / early),
  target: '≤ 1.1',
  met: late / early <= 1.1,
});
report({
  measure: 'Stream: camera move to next frame',
  ours: `${round(median(answers))} ms, at worst ${round(Math.max(...answers))} ms`,
});
