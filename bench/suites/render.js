import { withPage } from '../render/session.js';
import { median, report, reportSpeedup, round } from '../report.js';

const SMALL = { nodes: 10_000, edges: 30_000 };
const LARGE = { nodes: 100_000, edges: 300_000 };
const RICH = { styles: { edge: { line: { type: 'dash', bezier: true }, arrowHead: { type: 'normal' } } } };

function measure(name, size, { opensOnly = false } = {}) {
  return withPage(name, async ({ call, megabytes, screenshot }) => {
    const open = await call('open', name, size);
    await screenshot(`${name}-${size.nodes}`);
    if (opensOnly && size === SMALL) return { open };
    const memory = await megabytes();
    if (opensOnly) return { open, memory };
    const isOurs = name === 'ours';
    const redraw = await call('redraw', isOurs && size === SMALL ? 9 : 3);
    const pan = await call('pan', isOurs || name === 'Cytoscape.js' ? 41 : 3);
    if (!isOurs || size === LARGE) return { open, memory, redraw, pan };
    await call('restyle', RICH);
    const richRedraw = await call('redraw', 5);
    await screenshot('ours-rich');
    return { open, memory, redraw, pan, richRedraw };
  });
}

/** A first picture happens once in a browser's life, so its median takes three browsers. */
async function measureThrice(name) {
  const first = await measure(name, SMALL);
  const opens = [first.open];
  while (opens.length < 3) opens.push((await measure(name, SMALL, { opensOnly: true })).open);
  return { name, ...first, open: median(opens) };
}

const ours = await measureThrice('ours');
const peers = [];
for (const name of ['sigma', 'cosmos.gl', 'Cytoscape.js']) peers.push(await measureThrice(name));
const [sigma, cosmos, cytoscape] = peers;
const oursLarge = await measure('ours', LARGE);
const sigmaLarge = await measure('sigma', LARGE, { opensOnly: true });

const fastest = (list, key) => list.toSorted((a, b) => a[key] - b[key])[0];
const [opener, redrawer] = [fastest(peers, 'open'), fastest([sigma, cosmos], 'redraw')];
reportSpeedup('Data to complete picture, 10k', ours.open, opener.name, opener.open, 2);
reportSpeedup('Data to complete picture, 100k', oursLarge.open, 'sigma', sigmaLarge.open, 8);
reportSpeedup('Complete redraw, 10k', ours.redraw, redrawer.name, redrawer.redraw, 5);
reportSpeedup('Frame while panning, 10k', ours.pan, cytoscape.name, cytoscape.pan, 1);

function reportAtMost(measure, value, peerName, peerValue, unit, most) {
  const [ratio, peer] = [value / peerValue, `${peerName} ${round(peerValue)} ${unit}`];
  report({
    measure,
    ours: `${round(value)} ${unit}`,
    peer,
    ratio: round(ratio),
    target: `≤ ${round(most)}`,
    met: ratio <= most,
  });
}
reportAtMost('Frame while panning, 100k', oursLarge.pan, 'ours at 10k', ours.pan, 'ms', 1.5);
reportAtMost('Heap and typed arrays, 10k', ours.memory, 'sigma', sigma.memory, 'MB', 1 / 3);
reportAtMost('Heap and typed arrays, 100k', oursLarge.memory, 'sigma', sigmaLarge.memory, 'MB', 1 / 3);
reportAtMost('Redraw of dashed, curved, arrowed edges, 10k', ours.richRedraw, 'plain', ours.redraw, 'ms', 5);
report({ measure: 'Complete redraw, 100k', ours: `${round(oursLarge.redraw)} ms` });
for (const { name, open, redraw, pan, memory } of peers) {
  const peer = `first picture ${round(open)} ms, redraw ${round(redraw)} ms, pan ${round(pan)} ms, ${round(memory)} MB`;
  report({ measure: `${name}, 10k`, ours: '', peer });
}
