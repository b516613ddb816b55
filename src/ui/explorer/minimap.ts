// The minimap.
import { html } from 'lit';
import { localPoint } from '../../behaviors/input/local-point.js';
import { Panel } from './panel.js';

const [WIDTH, HEIGHT, MARGIN] = [152, 104, 8];
/** About one for each of the map's pixels. */
const MOST_DOTS = 12_000;
/** Asking for a node's colour is slow, and in a crowd it cannot be made out. */
const MOST_COLORED_DOTS = 1000;

/** The whole graph in small, with a frame around what is in view. A press or a drag moves the camera there. */
export class Minimap extends Panel {
  #map = { x: 0, y: 0, scale: 1 };
  #isStale = true;

  protected override connected(): void {
    this.followData(({ positions, view }) => positions || view);
    this.on('style-change', () => this.refresh());
    this.on('camera-change');
  }

  protected override refresh(): void {
    this.#isStale = true;
    this.requestUpdate();
  }

  protected override render(): unknown {
    const move = (event: PointerEvent): void => {
      const target = event.currentTarget as HTMLElement;
      if (event.type === 'pointerdown') target.setPointerCapture(event.pointerId);
      if (!target.hasPointerCapture(event.pointerId)) return;
      const { x, y, scale } = this.#map;
      const point = localPoint(target, event);
      this.viewer.camera.set({
        x: x + (point.x - WIDTH / 2) / scale,
        y: y + (point.y - HEIGHT / 2) / scale,
      });
    };
    return html`<div
      class="card minimap"
      part="minimap"
      role="img"
      aria-label=${this.t('minimap')}
      @pointerdown=${move}
      @pointermove=${move}
    >
      <canvas></canvas>
      <div></div>
    </div>`;
  }

  protected override updated(): void {
    if (this.#isStale) this.#draw();
    this.#isStale = false;
    const { camera, clientWidth, clientHeight } = this.viewer;
    const { x, y, scale } = this.#map;
    const [width, height] = [clientWidth, clientHeight].map((side) => (side * scale) / camera.zoom);
    const [left, top] = [(WIDTH - width) / 2 + (camera.x - x) * scale, (HEIGHT - height) / 2 + (camera.y - y) * scale];
    const frame = this.querySelector('canvas + div') as HTMLElement;
    frame.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  }

  #draw(): void {
    const { graph } = this;
    const [xs, ys] = ['x', 'y'].map((axis) => graph.getValues('node', axis, { visibleOnly: true }) as number[]);
    const [[left, right], [top, bottom]] = [xs, ys].map((values) => {
      let [least, most] = [Infinity, -Infinity];
      for (const value of values) {
        if (value < least) least = value;
        if (value > most) most = value;
      }
      return least <= most ? [least, most] : [0, 0];
    });
    const fit = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (bottom - top));
    const { x, y, scale } = (this.#map = {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      scale: Number.isFinite(fit) ? fit : 1,
    });

    const canvas = Object.assign(this.querySelector('canvas') as HTMLCanvasElement, {
      width: 2 * WIDTH,
      height: 2 * HEIGHT,
    });
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    const ids = xs.length <= MOST_COLORED_DOTS ? graph.getIds('node', { visibleOnly: true }) : undefined;
    const size = ids ? 5 : 2;
    context.fillStyle = this.viewer.theme.text;
    context.globalAlpha = ids ? 1 : 0.3;
    for (let node = 0; node < xs.length; node += Math.ceil(xs.length / MOST_DOTS)) {
      if (ids) context.fillStyle = graph.styleManager.getNodeStyle(ids[node]).color;
      context.fillRect(
        WIDTH + 2 * (xs[node] - x) * scale - size / 2,
        HEIGHT + 2 * (ys[node] - y) * scale - size / 2,
        size,
        size,
      );
    }
  }
}
