// Draws with WebGL what the page's thread works out for each picture.
import type { Rgba } from '../../../styles/looks.js';
import type { Mark, Painter, Stroke } from '../../paint/painter.js';
import type { Gpu } from '../gpu.js';
import { Batch } from './batch.js';
import { Marks } from './marks.js';
import { addStroke, STROKES } from './strokes.js';

const QUADS_A_BATCH = 4096;

/** Its two programs are made on first use, since most pictures need neither. */
export class GlPainter implements Painter {
  readonly #gpu: Gpu;
  #strokes: Batch | undefined;
  #marks: Marks | undefined;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  stroke(line: readonly number[], stroke: Stroke): void {
    this.#strokes ??= new Batch(this.#gpu, STROKES, QUADS_A_BATCH);
    addStroke(this.#strokes, this.#gpu.target, line, stroke);
  }

  disc(x: number, y: number, radius: number, fill: Rgba, width: number, color: Rgba): void {
    const border = { color, width };
    this.mark({ x, y, halfWidth: radius, halfHeight: radius, shape: undefined, cornerRadius: radius, fill, border });
  }

  mark(mark: Mark): void {
    (this.#marks ??= new Marks(this.#gpu)).add(mark);
  }

  glyphs(text: string, x: number, y: number, fontSize: number, fontFamily: string, color: Rgba): void {
    (this.#marks ??= new Marks(this.#gpu)).addGlyphs(text, x, y, fontSize, fontFamily, color);
  }

  flush(): void {
    this.#strokes?.flush();
    this.#marks?.flush();
  }

  forgetGlyphs(): void {
    this.#marks?.forgetSprites();
  }
}
