// A map or an image beneath the graph: an SVG on the screen and in SVG files, and the same drawing on a PNG's canvas.
import { hasCoordinates } from '../../layouts/geo/columns.js';
import type { MapProjection } from '../../layouts/geo/projections.js';
import { mapOf } from '../../layouts/geo/recognise.js';
import { asGraphViewerError } from '../../support/errors.js';
import { toCss } from '../color.js';
import type { Stage } from '../stage.js';
import type { Box, Viewport } from '../viewport.js';
import { projectShapes, type MapPaths } from './map-shapes.js';
import type { UnderlaySource } from './underlay-source.js';

export { loadUnderlay } from './underlay-source.js';

const SVG = 'http://www.w3.org/2000/svg';
/** Tints of the text's colour, faint enough for edges to read over them in either theme. */
const [LAND_OPACITY, BORDER_OPACITY] = [0.06, 0.22];
const BORDER_WIDTH = 0.75;
const WHOLE_WORLD = [-179.9999, -90, 179.9999, 90];

type Drawing = MapPaths | { image: HTMLImageElement; box: Box };

/** On a map the bounds are west, south, east and north. Elsewhere they are the world's left, top, right and bottom. */
function boxOf(image: HTMLImageElement, bounds: number[] | undefined, map: MapProjection | undefined): Box {
  if (!map) {
    const [left, top, right, bottom] = bounds ?? [0, 0, image.naturalWidth, image.naturalHeight];
    return { left, top, right, bottom };
  }
  const [west, south, east, north] = bounds ?? WHOLE_WORLD;
  // The corners may lie across the map's edge, so the image is measured from its middle.
  const span = east > west ? east - west : east - west + 360;
  const middle = west + span / 2;
  const [[x, top], [, bottom]] = [map.place(middle, north), map.place(middle, south)];
  const reach = (map.projection.scale() * span * Math.PI) / 360;
  return { left: x - reach, top, right: x + reach, bottom };
}

export class Underlay {
  readonly #stage: Stage;
  readonly #source: UnderlaySource;
  readonly #bounds: number[] | undefined;
  readonly #layer = document.createElement('div');
  readonly #svg = this.#layer.appendChild(document.createElementNS(SVG, 'svg'));
  #map: MapProjection | undefined;
  #drawing: Drawing | undefined;

  constructor(stage: Stage, source: UnderlaySource, bounds: number[] | undefined) {
    this.#stage = stage;
    this.#source = source;
    this.#bounds = bounds;
    this.#layer.ariaHidden = 'true';
    this.#svg.style.cssText = 'width:100%;height:100%';
  }

  /** Shows it until `signal` aborts. */
  async show(host: HTMLElement, signal: AbortSignal): Promise<void> {
    const { model } = this.#stage.graph;
    const follow = (): void =>
      void model.activity.track(
        this.#project().catch((cause) =>
          model.reportError(asGraphViewerError(cause, 'invalid-underlay', 'The underlay')),
        ),
      );
    const stops = [
      model.events.on('graph-change', ({ positions, view }) => (positions || view) && follow()),
      model.events.on('style-change', () => this.#paint()),
    ];
    const observer = new ResizeObserver(() => this.#place());
    observer.observe(this.#layer);
    host.addEventListener('camera-change', () => this.#place(), { signal });
    signal.addEventListener('abort', () => {
      for (const stop of stops) stop();
      observer.disconnect();
      this.#layer.remove();
      if (this.#stage.beneath === this) this.#stage.beneath = undefined;
    });
    this.#stage.beneath = this;
    this.#stage.surface.prepend(this.#layer);
    await this.#project();
  }

  /** The value of the attribute `underlay` that needs no network. */
  inline(): string {
    return 'image' in this.#source ? this.#source.image.src : JSON.stringify(this.#source.shapes);
  }

  toSvg(viewport: Viewport): string {
    const group = this.#group();
    group.setAttribute('transform', transformOf(viewport));
    return new XMLSerializer().serializeToString(group);
  }

  /** The context's units are the viewport's CSS pixels. */
  paintOn(context: CanvasRenderingContext2D, { zoom, offsetX, offsetY }: Viewport): void {
    const drawing = this.#drawing;
    if (!drawing) return;
    context.save();
    context.transform(zoom, 0, 0, zoom, offsetX, offsetY);
    if ('image' in drawing) {
      const { left, top, right, bottom } = drawing.box;
      context.drawImage(drawing.image, left, top, right - left, bottom - top);
    } else {
      const ink = this.#ink;
      Object.assign(context, { fillStyle: ink, strokeStyle: ink, lineWidth: BORDER_WIDTH / zoom, lineCap: 'round' });
      context.globalAlpha = LAND_OPACITY;
      context.fill(new Path2D(drawing.areas));
      context.globalAlpha = BORDER_OPACITY;
      context.stroke(new Path2D(drawing.areas + drawing.lines));
    }
    context.restore();
  }

  get #ink(): string {
    return toCss(this.#stage.graph.styles.appearance().theme.text).slice(0, 7);
  }

  async #project(): Promise<void> {
    const { store, view } = this.#stage.graph.model;
    const { nodes } = view.shown();
    // A filter that leaves nothing says nothing of the map.
    const map = nodes.includes(1) || store.nodes.count === 0 ? mapOf(store, nodes) : this.#map;
    if (map === this.#map && (this.#drawing || map)) return;
    const source = this.#source;
    this.#map = map;
    if ('image' in source) {
      // Bounds in degrees mean nothing under another layout.
      const isOffMap = !map && hasCoordinates(store.nodes);
      this.#drawing = isOffMap ? undefined : { image: source.image, box: boxOf(source.image, this.#bounds, map) };
    } else {
      const paths = map && (await projectShapes(source.shapes, map));
      if (map === this.#map) this.#drawing = paths;
    }
    this.#paint();
  }

  #group(): SVGElement {
    const drawing = this.#drawing;
    const group = document.createElementNS(SVG, 'g');
    const add = (name: string, attributes: Record<string, string | number>): void => {
      const element = group.appendChild(document.createElementNS(SVG, name));
      for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    };
    if (drawing && 'image' in drawing) {
      const { left: x, top: y, right, bottom } = drawing.box;
      add('image', {
        x,
        y,
        width: right - x,
        height: bottom - y,
        preserveAspectRatio: 'none',
        href: drawing.image.src,
      });
    } else if (drawing) {
      const line = { 'stroke-opacity': BORDER_OPACITY, 'stroke-width': BORDER_WIDTH, 'stroke-linecap': 'round' };
      const stroke = { ...line, stroke: this.#ink, 'stroke-linejoin': 'round', 'vector-effect': 'non-scaling-stroke' };
      add('path', { d: drawing.areas, fill: this.#ink, 'fill-opacity': LAND_OPACITY, ...stroke });
      add('path', { d: drawing.lines, fill: 'none', ...stroke });
    }
    return group;
  }

  #paint(): void {
    this.#svg.replaceChildren(this.#group());
    this.#place();
  }

  #place(): void {
    this.#svg.firstElementChild?.setAttribute('transform', transformOf(this.#stage.scene().viewport));
  }
}

const transformOf = ({ zoom, offsetX, offsetY }: Viewport): string => `translate(${offsetX} ${offsetY}) scale(${zoom})`;
