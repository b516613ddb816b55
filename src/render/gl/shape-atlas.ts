// The outlines of polygon shapes, in the two forms that shaders need.
import { BufferImageSource } from 'pixi.js';
import { distanceToPolyline, polygonHolds } from '../geometry/polyline.js';
import { reachOfPolygon, type Shape } from '../geometry/shapes.js';
import { DataTexture } from './data-texture.js';

const CELL = 128;
export const SHAPE_COLUMNS = 6;
/** A cell spans this far from the shape's centre. */
export const CELL_REACH = 1.4;
/** Eight bits are too few for one range, so a fine channel holds the distances near the outline and a coarse one the rest. */
export const FINE_RANGE = 0.125;
export const COARSE_RANGE = 2;
/** The directions in which the distance from a shape's centre to its outline is listed. */
export const DIRECTIONS = 720;

const SIDE = CELL * SHAPE_COLUMNS;
/** The built-in shapes and arrowheads keep their cells, since resident looks name them. The rest take turns. */
const LASTING_CELLS = 24;

/** Signed distance fields give a sharp outline, border and halo at any size; `outlines` tell an edge where to stop. */
export class ShapeAtlas {
  readonly outlines = new DataTexture(1);
  #pixels = new Uint8ClampedArray(4);
  #source = this.#createSource(1);
  readonly #lasting = new Map<Shape, number>();
  readonly #passing = new Map<Shape, number>();
  #changed = false;

  /** `beforeReset` must draw whatever still refers to the cell of a shape that is not built in. */
  cellOf(shape: Shape, beforeReset?: () => void): number {
    const cells = shape.isCustom ? this.#passing : this.#lasting;
    let cell = cells.get(shape);
    if (cell !== undefined) return cell;
    if (shape.isCustom && LASTING_CELLS + cells.size === SHAPE_COLUMNS ** 2) {
      beforeReset?.();
      cells.clear();
    }
    cells.set(shape, (cell = cells.size + (shape.isCustom ? LASTING_CELLS : 0)));
    this.#fill(shape, cell);
    return cell;
  }

  /** The distance fields, brought up to date. One pixel, until there is a shape. */
  upload(): BufferImageSource {
    if (this.#changed) this.#source.update();
    this.#changed = false;
    return this.#source;
  }

  #createSource(side: number): BufferImageSource {
    return new BufferImageSource({
      resource: new Uint8Array(this.#pixels.buffer),
      width: side,
      height: side,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
    });
  }

  #fill({ polygons, facets = [] }: Shape, cell: number): void {
    if (this.#source.width < SIDE) {
      this.#source.destroy();
      this.#pixels = new Uint8ClampedArray(4 * SIDE * SIDE);
      this.#source = this.#createSource(SIDE);
      this.outlines.reserve(DIRECTIONS * SHAPE_COLUMNS ** 2);
    }
    for (let step = 0; step < DIRECTIONS; step++) {
      const angle = (2 * Math.PI * step) / DIRECTIONS;
      this.outlines.setFloat(cell * DIRECTIONS + step, reachOfPolygon(polygons[0], Math.cos(angle), Math.sin(angle)));
    }

    const [left, top] = [CELL * (cell % SHAPE_COLUMNS), CELL * Math.floor(cell / SHAPE_COLUMNS)];
    const outlines = polygons.map((polygon) => [...polygon, polygon[0], polygon[1]]);
    const nearest = (lines: number[][], x: number, y: number): number =>
      lines.reduce((least, line) => Math.min(least, distanceToPolyline(line, x, y)), Infinity);
    for (let row = 0; row < CELL; row++) {
      for (let column = 0; column < CELL; column++) {
        const x = CELL_REACH * ((2 * column + 1) / CELL - 1);
        const y = CELL_REACH * ((2 * row + 1) / CELL - 1);
        const isInside = polygons.reduce((inside, polygon) => inside !== polygonHolds(polygon, x, y), false);
        const signed = (isInside ? -1 : 1) * nearest(outlines, x, y);
        const at = 4 * ((top + row) * SIDE + left + column);
        this.#pixels[at] = 127.5 * (1 + signed / FINE_RANGE);
        this.#pixels[at + 1] = 127.5 * (1 + signed / COARSE_RANGE);
        this.#pixels[at + 2] = (255 * nearest(facets, x, y)) / (4 * FINE_RANGE);
        this.#pixels[at + 3] = 255;
      }
    }
    this.#changed = true;
  }
}
