// Streamed figures: those with an image, text or a pie, and whatever else is too rare to keep on the GPU.
import type { Rgba } from '../../../styles/looks.js';
import { alphaOf, toCss } from '../../color.js';
import { SHAPE_REACH } from '../../../styles/shapes/silhouettes.js';
import { drawFitted } from '../../images.js';
import { BASELINE } from '../../labels/pen.js';
import { textWidth } from '../../../styles/boxes/text-block.js';
import { clamp } from '../../motion.js';
import type { Mark } from '../../paint/painter.js';
import { SHADE_EXACT_FIGURE } from '../figure-shader.js';
import type { Gpu } from '../gpu.js';
import { float } from '../program.js';
import type { ShapeAtlas } from '../shape-atlas.js';
import type { Target } from '../target.js';
import { Batch, UNPACK_COLOR, type StreamedProgram } from './batch.js';
import { LARGEST_SPRITE, SpriteAtlas, type Sprite } from './sprite-atlas.js';

/** Any shape, with a border, a halo, an image, or one slice of a pie. */
const MARKS: StreamedProgram = {
  name: 'marks',
  attributes: {
    aCorner: 'float32x4',
    aForm: 'float32x4',
    aBands: 'float32x4',
    aSprite: 'float32x4',
    aOpacity: 'float32',
    aFill: 'unorm8x4',
    aNextFill: 'unorm8x4',
    aBorder: 'unorm8x4',
    aHalo: 'unorm8x4',
  },
  vertex: `
    in vec4 aCorner; // clip position, and pixels from the centre
    in vec4 aForm; // half width, half height, corner radius, and the shape's cell or -1
    in vec4 aBands; // border width, halo width, and the turns at which the slice starts and ends
    in vec4 aSprite;
    in float aOpacity;
    in vec4 aFill;
    in vec4 aNextFill;
    in vec4 aBorder;
    in vec4 aHalo;
    out vec2 vOffset;
    flat out vec4 vForm, vBands, vSprite, vFill, vNextFill, vBorder, vHalo;
    flat out float vOpacity;
    ${UNPACK_COLOR}
    void main() {
      vOffset = aCorner.zw;
      vForm = aForm;
      vBands = aBands;
      vSprite = aSprite;
      vOpacity = aOpacity;
      vFill = unpack(aFill);
      vNextFill = unpack(aNextFill);
      vBorder = unpack(aBorder);
      vHalo = unpack(aHalo);
      gl_Position = vec4(aCorner.xy, 0.0, 1.0);
    }`,
  fragment: `
    ${SHADE_EXACT_FIGURE}
    uniform sampler2D uSprites;
    in vec2 vOffset;
    flat in vec4 vForm, vBands, vSprite, vFill, vNextFill, vBorder, vHalo;
    flat in float vOpacity;
    out vec4 color;
    const float TURN = 6.2831853;
    void main() {
      vec4 fill = vFill;
      if (vBands.w - vBands.z < 1.0) {
        float turn = fract(atan(vOffset.x, -vOffset.y) / TURN);
        if (turn < vBands.z || turn >= vBands.w) discard;
        fill = mix(vNextFill, fill, clamp((vBands.w - turn) * TURN * length(vOffset), 0.0, 1.0));
      }
      bool isBox = vForm.w < 0.0;
      if (vSprite.z > 0.0) {
        vec2 share = clamp(0.5 + 0.5 * vOffset / (vForm.xy * (isBox ? 1.0 : ${float(SHAPE_REACH)})), 0.0, 1.0);
        fill = over(textureLod(uSprites, vSprite.xy + share * vSprite.zw, 0.0), fill);
      }
      color = vOpacity * shadeFigure(vOffset, vForm, vBands.xy, fill, vBorder, vHalo);
    }`,
};

const NO_SPRITE: Sprite = [0, 0, 0, 0];

export class Marks {
  readonly #shapes: ShapeAtlas;
  readonly #sprites = new SpriteAtlas();
  readonly #batch: Batch;
  readonly #target: Target;

  constructor(gpu: Gpu) {
    const bindTextures = (): void =>
      gpu.bind({ uShapes: gpu.shapes.upload(), uOutlines: gpu.shapes.outlines, uSprites: this.#sprites.upload() });
    this.#batch = new Batch(gpu, MARKS, 2048, bindTextures);
    this.#shapes = gpu.shapes;
    this.#target = gpu.target;
  }

  readonly flush = (): void => this.#batch.flush();

  forgetSprites(): void {
    this.#sprites.clear();
  }

  add(mark: Mark, sprite = this.#imageSprite(mark)): void {
    if (!(mark.halfWidth > 0)) return;
    const cell = mark.shape ? this.#shapes.cellOf(mark.shape, this.flush) : -1;
    if (!mark.pie?.length) return this.#addQuad(mark, cell, sprite, 0, 1, mark.fill, 0);
    let start = 0;
    mark.pie.forEach(({ share, color }, slice, slices) => {
      const next = slices[(slice + 1) % slices.length].color;
      this.#addQuad(mark, cell, sprite, start, slice + 1 === slices.length ? 1 : start + share, color, next);
      start += share;
    });
  }

  addGlyphs(text: string, x: number, y: number, fontSize: number, fontFamily: string, color: Rgba): void {
    const { ratio } = this.#target;
    const pixels = clamp(Math.round(fontSize * ratio), 1, LARGEST_SPRITE / 2);
    const font = `${pixels}px ${fontFamily}`;
    const even = (length: number): number => Math.min(LARGEST_SPRITE, 2 * Math.ceil(length / 2));
    const [width, height] = [even(textWidth(text, font) + 4), even(1.5 * pixels)];
    const draw = (context: CanvasRenderingContext2D): void => {
      Object.assign(context, { font, fillStyle: toCss(color | 255), textAlign: 'center' });
      context.fillText(text, width / 2, Math.round(height / 2 + BASELINE * pixels));
    };
    const sprite = this.#sprites.spriteOf(`${font}|${color >>> 8}|${text}`, width, height, draw, this.flush);
    // Set pixel for pixel, unless it is too large for the atlas.
    const half = Math.max(1, (fontSize * ratio) / (LARGEST_SPRITE / 2)) / ratio / 2;
    const [snappedX, snappedY] = [Math.round(x * ratio) / ratio, Math.round(y * ratio) / ratio];
    const figure = {
      x: snappedX,
      y: snappedY,
      halfWidth: width * half,
      halfHeight: height * half,
      shape: undefined,
      cornerRadius: 0,
    };
    this.add({ ...figure, fill: 0, opacity: alphaOf(color) }, sprite);
  }

  #imageSprite({ image, halfWidth, halfHeight, shape }: Mark): Sprite {
    if (!image) return NO_SPRITE;
    const longer = Math.max(halfWidth, halfHeight);
    const shown = 2 * longer * (shape ? SHAPE_REACH : 1) * this.#target.ratio;
    const side = clamp(2 ** Math.ceil(Math.log2(shown)), 8, LARGEST_SPRITE);
    const draw = (context: CanvasRenderingContext2D): void => drawFitted(context, image, side);
    const [left, top, size] = this.#sprites.spriteOf(
      `${side}|${image.fit}|${image.element.src}`,
      side,
      side,
      draw,
      this.flush,
    );
    // Half a texel in from each side, and cropped to the figure's proportions.
    const [width, height] = [halfWidth, halfHeight].map((half) => (size * (1 - 1 / side) * half) / longer);
    return [left + (size - width) / 2, top + (size - height) / 2, width, height];
  }

  #addQuad(mark: Mark, cell: number, sprite: Sprite, from: number, to: number, fill: Rgba, nextFill: Rgba): void {
    const target = this.#target;
    const { scaleX, scaleY, shiftX, shiftY, ratio, limits } = target;
    const { x, y, halfWidth, halfHeight, border, halo, angle = 0 } = mark;
    const margin = (halo?.width ?? 0) + 1 / ratio;
    const reachX = halfWidth * (mark.shape ? SHAPE_REACH : 1) + margin;
    const reachY = halfHeight * (mark.shape ? SHAPE_REACH : 1) + margin;
    // A group's box can be far larger than the screen.
    const left = angle ? -reachX : Math.max(-reachX, limits.left - x);
    const right = angle ? reachX : Math.min(reachX, limits.right - x);
    const top = angle ? -reachY : Math.max(-reachY, limits.top - y);
    const bottom = angle ? reachY : Math.min(reachY, limits.bottom - y);
    if (!(left < right && top < bottom)) return;

    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const { floats, words, stride } = this.#batch;
    const first = this.#batch.add();
    floats[first + 4] = halfWidth * ratio;
    floats[first + 5] = halfHeight * ratio;
    floats[first + 6] = mark.cornerRadius * ratio;
    floats[first + 7] = cell;
    floats[first + 8] = (border?.width ?? 0) * ratio;
    floats[first + 9] = (halo?.width ?? 0) * ratio;
    floats[first + 10] = from;
    floats[first + 11] = to;
    floats.set(sprite, first + 12);
    floats[first + 16] = mark.opacity ?? 1;
    words[first + 17] = fill;
    words[first + 18] = nextFill;
    words[first + 19] = border?.color ?? 0;
    words[first + 20] = halo?.color ?? 0;
    for (let corner = 0, at = first; corner < 4; corner++, at += stride) {
      const offsetX = corner & 1 ? right : left;
      const offsetY = corner & 2 ? bottom : top;
      words.copyWithin(at + 4, first + 4, first + stride);
      floats[at] = (x + offsetX * cos - offsetY * sin) * scaleX + shiftX;
      floats[at + 1] = (y + offsetX * sin + offsetY * cos) * scaleY + shiftY;
      floats[at + 2] = offsetX * ratio;
      floats[at + 3] = offsetY * ratio;
    }
    const turned = angle ? 1.5 : 1;
    target.charge(
      x + left * turned,
      y + top * turned,
      x + right * turned,
      y + bottom * turned,
      240 + 0.5 * (right - left) * (bottom - top),
    );
  }
}
