// The outlines of polygon shapes, in the two forms that shaders need.
import { BufferImageSource } from 'pixi.js';
import { ELLIPSE, type Silhouette } from '../../styles/shapes/silhouettes.js';
import { distanceToPolyline, polygonHolds } from '../geometry/polyline.js';
import { reachOfPolygon } from '../geometry/shapes.js';
import { DataTexture } from './data-texture.js';

const CELL = 128;
export const SHAPE_COLUMNS = 16;
/** A cell spans this far from the shape's centre. */
export const CELL_REACH = 1.4;
/** Eight bits are too few for one range, so a fine channel holds the distances near the outline and a coarse one the rest. */
export const FINE_RANGE = 0.125;
export const COARSE_RANGE = 2;
/** The directions in which the distance from a shape's centre to its outline is listed. */
export const DIRECTIONS = 720;

/** Up to this many corners, a shader measures to the polygon itself, which stays sharp at any size and stretch. */
const MOST_EXACT_CORNERS = 32;
/** A cell's entry in `outlines`: the reaches, the count of exact corners (0 for none, -1 for an ellipse), and those. */
export const OUTLINE_WORDS = DIRECTIONS + 1 + 2 * MOST_EXACT_CORNERS;

const WIDTH = CELL * SHAPE_COLUMNS;
/** Named shapes and arrowheads keep their cells, since resident looks name them. The rest take turns in this many. */
const PASSING_CELLS = 12;

/** Signed distance fields give a sharp outline, border and halo at any size; `outlines` tell an edge where to stop. */
export class ShapeAtlas {
  readonly outlines = new DataTexture(1);
  #pixels = new Uint8ClampedArray(4);
  #source = this.#createSource(1, 1);
  readonly #lasting = new Map<Silhouette, number>();
  readonly #passing = new Map<Silhouette, number>();
  readonly #passingCells: number[] = [];
  #cellCount = 0;
  #changed = false;

  /** `beforeReset` must draw whatever still refers to the cell of a shape that has no name. */
  cellOf(shape: Silhouette, beforeReset?: () => void): number {
    const cells = shape.isCustom ? this.#passing : this.#lasting;
    let cell = cells.get(shape);
    if (cell !== undefined) return cell;
    if (shape.isCustom && cells.size === PASSING_CELLS) {
      beforeReset?.();
      cells.clear();
    }
    cell = shape.isCustom ? (this.#passingCells[cells.size] ??= this.#cellCount++) : this.#cellCount++;
    cells.set(shape, cell);
    this.#makeRoom();
    this.#writeOutline(shape, cell);
    this.#fill(shape, cell);
    return cell;
  }

  /** The distance fields, brought up to date. One pixel, until there is a shape. */
  upload(): BufferImageSource {
    if (this.#changed) this.#source.update();
    this.#changed = false;
    return this.#source;
  }

  #createSource(width: number, height: number): BufferImageSource {
    return new BufferImageSource({
      resource: new Uint8Array(this.#pixels.buffer),
      width,
      height,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
    });
  }

  #makeRoom(): void {
    const rows = Math.ceil(this.#cellCount / SHAPE_COLUMNS);
    if (this.#source.height >= rows * CELL) return;
    this.#source.destroy();
    const former = this.#pixels;
    this.#pixels = new Uint8ClampedArray(4 * WIDTH * rows * CELL);
    this.#pixels.set(former);
    this.#source = this.#createSource(WIDTH, rows * CELL);
    this.outlines.reserve(OUTLINE_WORDS * SHAPE_COLUMNS * rows);
  }

  #writeOutline(shape: Silhouette, cell: number): void {
    const { polygons, facets } = shape;
    const reaches = Array.from({ length: DIRECTIONS }, (_, step) => {
      const angle = (2 * Math.PI * step) / DIRECTIONS;
      return Math.max(...polygons.map((polygon) => reachOfPolygon(polygon, Math.cos(angle), Math.sin(angle))));
    });
    const corners = polygons.length === 1 && !facets && polygons[0].length <= 2 * MOST_EXACT_CORNERS ? polygons[0] : [];
    const words = [...reaches, shape === ELLIPSE ? -1 : corners.length / 2, ...corners];
    words.forEach((word, index) => this.outlines.setFloat(cell * OUTLINE_WORDS + index, word));
  }

  #fill({ polygons, facets = [] }: Silhouette, cell: number): void {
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
        const at = 4 * ((top + row) * WIDTH + left + column);
        this.#pixels[at] = 127.5 * (1 + signed / FINE_RANGE);
        this.#pixels[at + 1] = 127.5 * (1 + signed / COARSE_RANGE);
        this.#pixels[at + 2] = (255 * nearest(facets, x, y)) / (4 * FINE_RANGE);
        this.#pixels[at + 3] = 255;
      }
    }
    this.#changed = true;
  }
}
