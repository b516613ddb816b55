// Runs in the page. Counts what any viewer asks of the browser, and can drop its draw calls: what is left of a frame
// then is the page's own work, which is what limits it on a fast GPU.

export const calls = { vertices: 0, bytes: 0, canvasDraws: 0, dropsDraws: false };

const DRAWS = {
  drawArrays: (mode, first, count) => count,
  drawElements: (mode, count) => count,
  drawRangeElements: (mode, start, end, count) => count,
  drawArraysInstanced: (mode, first, count, instances) => count * instances,
  drawElementsInstanced: (mode, count, type, offset, instances) => count * instances,
};

function bytesOf(name, args) {
  const data = args.find((arg) => ArrayBuffer.isView(arg) || arg instanceof ArrayBuffer);
  if (name === 'bufferSubData' && args[4]) return args[4] * data.BYTES_PER_ELEMENT;
  const image = args.at(-1);
  return data?.byteLength ?? (image?.width ? 4 * image.width * image.height : 0);
}

function wrap(prototype, name, before) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    return before(args) === 'drop' ? undefined : original.apply(this, args);
  };
}

for (const [name, verticesOf] of Object.entries(DRAWS)) {
  wrap(WebGL2RenderingContext.prototype, name, (args) => {
    calls.vertices += verticesOf(...args);
    return calls.dropsDraws && 'drop';
  });
}
for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'texImage3D', 'texSubImage3D']) {
  wrap(WebGL2RenderingContext.prototype, name, (args) => (calls.bytes += bytesOf(name, args)));
}
for (const name of ['drawImage', 'stroke']) wrap(CanvasRenderingContext2D.prototype, name, () => calls.canvasDraws++);

/** Returns a function that gives the counts since it was last called. */
export function counter() {
  let last = { ...calls };
  return () => {
    const [before, now] = [last, (last = { ...calls })];
    return Object.fromEntries(['vertices', 'bytes', 'canvasDraws'].map((key) => [key, now[key] - before[key]]));
  };
}
