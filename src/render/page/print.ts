// Gives a printer a picture of its own. It lays the page out anew and waits for no frame, so the screen's canvases
// would be cut off, or blank if they have not been scrolled into view.
import type { Rgba } from '../../styles/looks.js';
import { toCss } from '../color.js';
import type { Device } from '../gl/device.js';
import type { Images } from '../images.js';
import type { Resident } from '../paint/painter.js';
import { picturePasses, rasterise } from '../paint/passes.js';
import type { Scene, StillOptions } from '../scene.js';
import { windowOf } from '../surroundings.js';
import type { Viewport } from '../viewport.js';

/** Paper has finer dots than a screen. */
const SCALE = 2;

export interface Beneath {
  /** The context's units are the viewport's CSS pixels. */
  paintOn(context: CanvasRenderingContext2D, viewport: Viewport): void;
}

/** What printing needs of the stage. */
interface Printed {
  surface: HTMLElement;
  images: Images;
  beneath: Beneath | undefined;
  stillScene(options: StillOptions): Scene;
  background(): Rgba;
  graphics(): { device: Device; resident: Resident } | undefined;
}

function paint(stage: Printed): HTMLCanvasElement | undefined {
  const graphics = stage.graphics();
  if (!graphics) return undefined;
  const scene = stage.stillScene({ scale: SCALE, hasPanels: false });
  const size = { width: SCALE * scene.viewport.width, height: SCALE * scene.viewport.height, scale: SCALE };
  const painting = rasterise(picturePasses(scene, stage.images), size, {
    ...graphics,
    page: stage.surface.ownerDocument,
  });
  let step = painting.next();
  while (!step.done) step = painting.next();
  const context = step.value.getContext('2d')!;
  context.scale(SCALE, SCALE);
  context.globalCompositeOperation = 'destination-over';
  stage.beneath?.paintOn(context, scene.viewport);
  return step.value;
}

export function paintForPrinters(stage: Printed, host: HTMLElement, signal: AbortSignal): void {
  let canvas: HTMLCanvasElement | undefined;
  const remove = (): void => {
    canvas?.remove();
    if (canvas) canvas.width = canvas.height = 0;
    canvas = undefined;
  };
  const add = (): void => {
    remove();
    canvas = paint(stage);
    if (!canvas) return;
    canvas.className = 'printed';
    canvas.style.background = toCss(stage.background());
    stage.surface.append(canvas);
  };
  const view = windowOf(host);
  view.addEventListener('beforeprint', add, { signal });
  view.addEventListener('afterprint', remove, { signal });
  signal.addEventListener('abort', remove);
}
