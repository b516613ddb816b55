// The images and short texts that streamed marks show.
import { CanvasSource } from 'pixi.js';
import { createContext } from '../../canvas.js';

const SIDE = 1536;
export const LARGEST_SPRITE = 1024;

/** Left, top, width and height, as shares of the atlas. */
export type Sprite = [number, number, number, number];

/** Images and short texts, rasterised at the size they are shown and packed on shelves. When full it starts over. */
export class SpriteAtlas {
  /** One pixel, until the first sprite. */
  readonly #context = createContext(1, 1);
  readonly #source = new CanvasSource({ resource: this.#context.canvas, transparent: true });
  readonly #sprites = new Map<string, Sprite>();
  #shelf = { left: 0, top: 0, height: 0 };
  #changed = false;

  /** `beforeReset` must draw whatever still refers to the sprites. */
  spriteOf(
    key: string,
    width: number,
    height: number,
    draw: (context: CanvasRenderingContext2D) => void,
    beforeReset: () => void,
  ): Sprite {
    const known = this.#sprites.get(key);
    if (known) return known;
    if (this.#source.width < SIDE) this.#source.resize(SIDE, SIDE);
    if (this.#shelf.left + width > SIDE)
      this.#shelf = { left: 0, top: this.#shelf.top + this.#shelf.height, height: 0 };
    if (this.#shelf.top + height > SIDE) {
      beforeReset();
      this.clear();
    }

    const context = this.#context;
    const { left, top } = this.#shelf;
    context.save();
    context.translate(left, top);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    draw(context);
    context.restore();

    // The gap keeps neighbours from bleeding into each other.
    this.#shelf = { left: left + width + 2, top, height: Math.max(this.#shelf.height, height + 2) };
    const sprite: Sprite = [left / SIDE, top / SIDE, width / SIDE, height / SIDE];
    this.#sprites.set(key, sprite);
    this.#changed = true;
    return sprite;
  }

  clear(): void {
    this.#sprites.clear();
    this.#shelf = { left: 0, top: 0, height: 0 };
    this.#context.clearRect(0, 0, SIDE, SIDE);
  }

  /** The sprites, brought up to date. */
  upload(): CanvasSource {
    if (this.#changed) this.#source.update();
    this.#changed = false;
    return this.#source;
  }
}
