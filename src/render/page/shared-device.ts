// Makes the page's one device on first use, and another whenever its context is lost.
import { asGraphViewerError, GraphViewerError } from '../../support/errors.js';
import type { Device, Size } from '../gl/device.js';

let device: Promise<Device> | undefined;
const lossListeners = new Set<() => void>();

async function createDevice(size: Size): Promise<Device> {
  // Fetching PixiJS and making the context overlap. Importing it in Node would throw, so it is never imported sooner.
  const loading = import('../gl/device.js');
  const canvas = Object.assign(document.createElement('canvas'), size);
  // The slices of a picture add up on the canvas over several frames, and a finished one is copied only when it must be.
  const context = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    stencil: true,
    preserveDrawingBuffer: true,
  });
  const { Device } = await loading;
  if (!context) {
    throw new GraphViewerError(
      'no-webgl2',
      'This graph cannot be drawn, because WebGL2 is not available in this browser.',
    );
  }
  const created = await Device.create(canvas, context);
  // A lost context may never come back, and holds nothing that cannot be uploaded again.
  const replace = (): void => {
    device = undefined;
    queueMicrotask(() => created.destroy());
    for (const listener of lossListeners) listener();
  };
  canvas.addEventListener('webglcontextlost', replace, { once: true });
  if (created.lost) setTimeout(replace);
  return created;
}

/** Resizing waits for the GPU, so a new device starts at the `size`, in device pixels, that its first user expects. */
export function sharedDevice(size: Size = { width: 1, height: 1 }): Promise<Device> {
  return (device ??= createDevice(size).catch((error: unknown) => {
    device = undefined;
    throw asGraphViewerError(error, 'renderer-failed', 'The renderer did not start');
  }));
}

export function onDeviceLost(listener: () => void, signal: AbortSignal): void {
  lossListeners.add(listener);
  signal.addEventListener('abort', () => lossListeners.delete(listener));
}
