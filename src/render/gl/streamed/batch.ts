// Quads that are worked out on the page's thread, and sent anew for each picture.
import { Buffer, BufferUsage, Geometry, type Shader } from 'pixi.js';
import type { Gpu } from '../gpu.js';
import { glsl, type Program } from '../program.js';
import { quadIndices } from '../quads.js';

export interface StreamedProgram extends Program {
  /** In vertex order. A colour takes one word. */
  attributes: Record<string, 'float32' | 'float32x2' | 'float32x4' | 'unorm8x4'>;
}

const WORDS = { float32: 1, float32x2: 2, float32x4: 4, unorm8x4: 1 };

/** Colours arrive as 0xRRGGBBAA words, which a little-endian machine reads backwards. */
export const UNPACK_COLOR = glsl`vec4 unpack(vec4 bytes) { return vec4(bytes.wzy * bytes.x, bytes.x); }`;

/** A mesh of indexed quads that is filled, drawn and filled again. Its corners come in the order of a strip. */
export class Batch {
  readonly floats: Float32Array;
  readonly words: Uint32Array;
  /** Words a vertex. */
  readonly stride: number;
  readonly #capacity: number;
  readonly #buffer: Buffer;
  readonly #mesh: { geometry: Geometry; shader: Shader };
  readonly #gpu: Gpu;
  readonly #bindTextures: (() => void) | undefined;
  #quads = 0;

  constructor(gpu: Gpu, program: StreamedProgram, capacity: number, bindTextures?: () => void) {
    const formats = Object.entries(program.attributes);
    this.stride = formats.reduce((total, [, format]) => total + WORDS[format], 0);
    this.floats = new Float32Array(4 * capacity * this.stride);
    this.words = new Uint32Array(this.floats.buffer);
    this.#capacity = capacity;
    this.#gpu = gpu;
    this.#bindTextures = bindTextures;

    const buffer = (this.#buffer = new Buffer({ data: this.floats, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST }));
    let offset = 0;
    const attributes = Object.fromEntries(
      formats.map(([name, format]) => {
        offset += 4 * WORDS[format];
        return [name, { buffer, format, stride: 4 * this.stride, offset: offset - 4 * WORDS[format] }];
      }),
    );
    const geometry = new Geometry({ attributes, indexBuffer: quadIndices(capacity) });
    this.#mesh = { geometry, shader: gpu.shader(program) };
    gpu.allocate(this.#mesh);
  }

  /** Returns where the next quad's words start. */
  add(): number {
    if (this.#quads === this.#capacity) this.flush();
    return 4 * this.stride * this.#quads++;
  }

  flush(): void {
    if (this.#quads === 0) return;
    this.#bindTextures?.();
    this.#buffer.update(16 * this.stride * this.#quads);
    this.#gpu.draw({ ...this.#mesh, size: 6 * this.#quads });
    this.#quads = 0;
  }
}
