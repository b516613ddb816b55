// Runs in the page: one way to time every viewer.
import { clusteredGraph } from '../../test/support/graphs.js';
import { calls, counter } from '../../test/support/gl-calls.js';
import { viewers } from './viewers.js';

const contexts = new Map();
const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
  const context = getContext.call(this, type, ...rest);
  if (context && (type.startsWith('webgl') || !contexts.has(this))) contexts.set(this, new WeakRef(context));
  return context;
};

const middle = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: false });

/** Reads one pixel back from every GL context and every 2D canvas on the page, which waits for the GPU. */
export function finish() {
  for (const [canvas, reference] of contexts) {
    const context = reference.deref();
    if (context?.readPixels) {
      const bound = context.getParameter(context.FRAMEBUFFER_BINDING);
      context.bindFramebuffer(context.FRAMEBUFFER, null);
      context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
      context.bindFramebuffer(context.FRAMEBUFFER, bound);
    } else if (canvas.isConnected && canvas.width > 0) probe.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    else contexts.delete(canvas);
  }
  probe.getImageData(0, 0, 1, 1);
}

/** Resolves in the next frame, after the callbacks that viewers have already asked for, and before any other frame. */
export const afterFrame = () => new Promise(requestAnimationFrame);

export async function medianTime(runs, work) {
  const times = [];
  // A viewer that draws on every frame has a backlog by now, which is not the work to be timed.
  await afterFrame();
  finish();
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    finish();
    times.push(performance.now() - start);
  }
  return middle(times);
}

let viewer;
let edgeCount;

/** With `isRich`, edges are curved and have arrows. */
export async function open(name, size, { dropsDraws = false, isRich = false } = {}) {
  const data = clusteredGraph({ ...size, positions: true });
  [calls.dropsDraws, edgeCount] = [dropsDraws, data.edges.length];
  const container = document.querySelector('main');
  return medianTime(1, async () => (viewer = await viewers[name](container, data, afterFrame, isRich)));
}

/** A frame is live if it sends at least two vertices for each edge. */
const isLive = ({ vertices }) => vertices >= 2 * edgeCount;

export async function redraw(runs) {
  const since = counter();
  return medianTime(runs, async () => {
    await viewer.redraw();
    const drawn = since();
    if (!isLive(drawn) && drawn.canvasDraws === 0) throw new Error('A redraw did not draw every edge.');
  });
}

export const restyle = (layer) => viewer.restyle(layer);

/** A frame counts only if something was drawn or moved in it, so standing still is no way to be fast. */
export async function timePan(viewer, frames) {
  const since = counter();
  viewer.gesture?.(true);
  let [moves, placement] = [0, viewer.placement?.()];
  const time = await medianTime(frames, async (frame) => {
    viewer.pan(frame % 20 < 10 ? 7 : -7);
    await afterFrame();
    const { vertices, canvasDraws } = since();
    const former = placement;
    placement = viewer.placement?.();
    if (vertices + canvasDraws > 0 || placement !== former) moves++;
  });
  viewer.gesture?.(false);
  if (moves === 0) throw new Error('The picture did not move.');
  return (time * frames) / moves;
}

export const pan = (frames) => timePan(viewer, frames);

/** Zooms in to three times and out again. Gives a frame's median time, the most bytes in one, and how many were live. */
export async function zoom(frames = 40) {
  const counts = [];
  const factor = 3 ** (2 / frames);
  let since;
  const start = viewer.zoomLevel();
  let deepest = start;
  const time = await medianTime(frames, async (frame) => {
    since ??= counter();
    viewer.zoom(frame < frames / 2 ? factor : 1 / factor);
    await afterFrame();
    counts.push(since());
    deepest = Math.max(deepest, viewer.zoomLevel());
  });
  if (deepest < 2.9 * start) throw new Error('The camera did not zoom.');
  return { time, frames, live: counts.filter(isLive).length, bytes: Math.max(...counts.map(({ bytes }) => bytes)) };
}

/** Ours alone: the median bytes uploaded by the frames of a running layout, and how many of them were live. */
export async function layoutFrames() {
  const since = counter();
  const counts = [];
  let isRunning = true;
  const settled = viewer.layOut().finally(() => (isRunning = false));
  while (isRunning) {
    await afterFrame();
    const drawn = since();
    if (drawn.vertices > 0 && drawn.bytes > 0) counts.push(drawn);
  }
  await settled;
  if (counts.length === 0) throw new Error('The layout moved nothing on the screen.');
  return { frames: counts.length, live: counts.filter(isLive).length, bytes: middle(counts.map(({ bytes }) => bytes)) };
}
