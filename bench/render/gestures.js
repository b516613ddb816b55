// Runs in the page. A frame is one pointer event, the frame after it, and the wait for the GPU.
import { counter } from '../../test/support/gl-calls.js';
import { afterFrame, medianTime } from './page.js';

const viewer = document.querySelector('graph-viewer');
const surface = viewer.shadowRoot.querySelector('[part=surface]');
const FRAMES = 41;

/** Events are made here: the round trip of a real one through DevTools would take longer than the answer. */
function point(type, { x, y }, buttons = 1) {
  const init = { clientX: x, clientY: y, buttons, pointerType: 'mouse', isPrimary: true, bubbles: true };
  surface.dispatchEvent(new PointerEvent(type, init));
}

/** A gesture that redrew the picture would send at least two vertices for each edge. */
const isRedraw = ({ vertices }) => vertices >= 2 * viewer.graph.edgeCount;

/** What a gesture changes on the page without drawing: the picture's place, and the sketch or tooltip over it. */
const placement = () => surface.innerHTML + viewer.overlay.innerHTML;

async function measure(path, { mode = 'default', presses = true }) {
  viewer.setMode(mode);
  viewer.camera.reset();
  await viewer.whenIdle();
  const at = (frame) => path(frame / FRAMES);
  point('pointermove', at(0), 0);
  await viewer.whenIdle();
  const [since, sinceFrame] = [counter(), counter()];
  let [changes, before] = [0, placement()];
  if (presses) point('pointerdown', at(0));
  const frame = await medianTime(FRAMES, async (frame) => {
    point('pointermove', at(frame + 1), Number(presses));
    await Promise.resolve();
    await afterFrame();
    const [former, { vertices }] = [before, sinceFrame()];
    before = placement();
    if (vertices > 0 || before !== former) changes++;
  });
  if (changes < FRAMES / 2) throw new Error(`The picture changed in only ${changes} of ${FRAMES} frames.`);
  const isRedrawn = isRedraw(since());
  const state = presses ? 'dragging' : 'active';
  const touched = viewer.graph.findIdsByState('node', state).length;
  const start = performance.now();
  if (presses) point('pointerup', at(FRAMES), 0);
  await Promise.resolve();
  const release = performance.now() - start;
  const selected = viewer.graph.findIdsByState('node', 'selected').length;
  for (const kind of ['node', 'edge']) viewer.graph.replaceState(kind, 'selected', []);
  point('pointerleave', at(0), 0);
  return { frame, isRedrawn, touched, release, selected };
}

const nodeAt = (index) => viewer.camera.toScreen(viewer.graph.getNode(`n${index}`));

export const pan = () => measure((share) => ({ x: 20 + 70 * Math.sin(3 * share), y: 20 + 70 * share }), {});

/** Another node on every frame. */
export const hover = () => measure((share) => nodeAt(Math.round(share * 90_000)), { presses: false });

export function drag() {
  let from;
  return measure((share) => {
    from ??= nodeAt(50_000);
    return { x: from.x + 300 * share, y: from.y - 100 * share };
  }, {});
}

export function lasso() {
  const circle = (share) => ({
    x: 640 + 150 * Math.cos(2 * Math.PI * share),
    y: 400 + 150 * Math.sin(2 * Math.PI * share),
  });
  return measure(circle, { mode: 'lasso' });
}
