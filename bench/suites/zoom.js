// With draw calls counted and dropped, which stands for a fast GPU.
import { withPage } from '../render/session.js';
import { report, round } from '../report.js';

const SIZES = (process.env.ZOOM_NODES ?? '100000 300000 1000000').split(' ').map(Number);
const MOST_BYTES = 100_000;
/** A high and a low float for each coordinate, and a little for the grid that fades edges. */
const POSITION_BYTES = 16.5;

const zoom = (name, nodes, isRich) =>
  withPage(name, async ({ call }) => {
    await call('open', name, { nodes }, { dropsDraws: true, isRich });
    return call('zoom');
  });

for (const nodes of SIZES) {
  for (const isRich of [false, true]) {
    const [ours, cosmos] = [await zoom('ours', nodes, isRich), await zoom('cosmos.gl', nodes, isRich)];
    const describe = ({ time, bytes, live, frames }) =>
      `${round(time)} ms, ${round(bytes / 1000)} kB, ${live} of ${frames} live`;
    report({
      measure: `Zoom frame, ${round(nodes)} nodes${isRich ? ', arrows and curves' : ''}`,
      ours: describe(ours),
      peer: `cosmos.gl ${describe(cosmos)}`,
      ratio: round(ours.time / cosmos.time),
      target: '≤ 1.5, under 100 kB, all live',
      met: ours.time <= 1.5 * cosmos.time && ours.bytes < MOST_BYTES && ours.live === ours.frames,
    });
  }
}

const nodes = 100_000;
const { bytes, live, frames } = await withPage('ours', async ({ call }) => {
  await call('open', 'ours', { nodes }, { dropsDraws: true });
  return call('layoutFrames');
});
report({
  measure: 'Frame of a running layout, 100k',
  ours: `${round(bytes / nodes)} bytes a node, ${live} of ${frames} live`,
  target: 'positions only',
  met: bytes <= POSITION_BYTES * nodes && live === frames,
});
