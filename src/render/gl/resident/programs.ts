// What the resident graphs on one device share: uniforms, index buffer, and textures that a painting borrows.
import { Geometry, TextureSource, UniformGroup } from 'pixi.js';
import { DataTexture } from '../data-texture.js';
import type { Draw, Gpu } from '../gpu.js';
import type { Program } from '../program.js';
import { quadIndices } from '../quads.js';
import { DISCS } from './discs.js';
import { LINES } from './lines.js';
import { TONE_MAP } from './tile-passes.js';

const FLOATS = [
  'uCamera',
  'uClip',
  'uView',
  'uDrawing',
  'uArrows',
  'uHubs',
  'uInk',
  'uGrid',
  'uPaper',
  'uThinning',
  'uBox',
  'uSumsPlace',
  'uTone',
  'uCore',
] as const;
const INTEGERS = ['uRun', 'uModes'] as const;
export type Uniforms = Partial<Record<(typeof FLOATS | typeof INTEGERS)[number], readonly number[]>>;

/** A small index buffer serves most graphs. The large one keeps a million nodes to a few dozen calls. */
const FEW_QUADS = 16_000;
const MANY_QUADS = 2 ** 17;
/** Firefox on macOS allocates for each vertex of a draw that has no attributes. */
const MOST_STRIP_VERTICES = 2 ** 20;

/** Vertices have no attributes: a shader works out each from its number. Instancing would do too, but software GL is slow at it. */
export class Programs {
  readonly #gpu: Gpu;
  readonly #uniforms = new UniformGroup({
    ...Object.fromEntries(FLOATS.map((name) => [name, { value: new Float32Array(4), type: 'vec4<f32>' as const }])),
    ...Object.fromEntries(INTEGERS.map((name) => [name, { value: new Int32Array(4), type: 'vec4<i32>' as const }])),
  });
  readonly #strips = new Geometry({ attributes: {}, topology: 'triangle-strip' });
  #quads: { geometry: Geometry; count: number } | undefined;
  /** Those that the device may be able to add in, the best first. */
  readonly #sumFormats: ('rgba32float' | 'rgba16float')[] = [];
  #spareSums: TextureSource | undefined;
  readonly #spareLists: DataTexture[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    const { gl } = gpu.renderer;
    const hasFloats = gl.getExtension('EXT_color_buffer_float') !== null;
    // A half float stops counting faint edges at a few hundred, and a processor has to emulate it.
    if (hasFloats && gl.getExtension('EXT_float_blend')) this.#sumFormats.push('rgba32float');
    if (hasFloats || gl.getExtension('EXT_color_buffer_half_float')) this.#sumFormats.push('rgba16float');
  }

  /** Has the driver compile the lean programs now, while the graph is loading. Later, linking would wait for the draws. */
  warmUp(): void {
    for (const program of [LINES, DISCS, TONE_MAP]) this.#gpu.shader(program, this.#uniforms);
  }

  /** Makes sure of an index buffer that suits a graph of this many elements. */
  expect(elements: number): void {
    const count = elements > 8 * FEW_QUADS ? MANY_QUADS : FEW_QUADS;
    if (count <= (this.#quads?.count ?? 0)) return;
    this.#quads?.geometry.destroy(true);
    this.#quads = undefined;
    const geometry = new Geometry({ attributes: {}, indexBuffer: quadIndices(count) });
    this.#gpu.allocate({ geometry, shader: this.#gpu.shader(LINES, this.#uniforms) });
    this.#quads = { geometry, count };
  }

  /** The most vertices that one call can draw. */
  mostVertices(isStrip: boolean): number {
    return isStrip ? MOST_STRIP_VERTICES : 4 * (this.#quads?.count ?? 0);
  }

  set(uniforms: Uniforms): void {
    const values = this.#uniforms.uniforms as Record<string, Float32Array | Int32Array>;
    for (const [name, value] of Object.entries(uniforms)) values[name].set(value);
  }

  draw(program: Program, vertices: number, isStrip: boolean, options: Pick<Draw, 'blend' | 'into'> = {}): void {
    const geometry = isStrip ? this.#strips : this.#quads?.geometry;
    const shader = this.#gpu.shader(program, this.#uniforms);
    if (geometry) this.#gpu.draw({ shader, geometry, size: isStrip ? vertices : 1.5 * vertices, ...options });
  }

  /** A blank texture of floats, or undefined on a device that cannot draw to one. Give it back with `keepSums`. */
  borrowSums(width: number, height: number): TextureSource | undefined {
    const format = this.#sumFormats.at(0);
    if (!format) return undefined;
    const spare = this.#spareSums;
    const fits = spare?.width === width && spare.height === height;
    if (!fits) spare?.destroy();
    this.#spareSums = undefined;
    const sums = fits ? spare : new TextureSource({ width, height, format, scaleMode: 'nearest' });
    this.#gpu.drawTo(sums, true);
    if (fits) return sums;
    const { gl } = this.#gpu.renderer;
    this.#gpu.checkMemory();
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE) return sums;
    sums.destroy();
    this.#sumFormats.shift();
    return this.borrowSums(width, height);
  }

  keepSums(sums: TextureSource): void {
    this.#spareSums?.destroy();
    this.#spareSums = sums;
  }

  borrowList(): DataTexture {
    return this.#spareLists.pop() ?? new DataTexture(1);
  }

  keepList(list: DataTexture): void {
    this.#spareLists.push(list);
  }

  /** Frees the textures that no painting has borrowed. */
  freeSpares(): void {
    for (const texture of [this.#spareSums, ...this.#spareLists.splice(0)]) texture?.destroy();
    this.#spareSums = undefined;
  }
}
