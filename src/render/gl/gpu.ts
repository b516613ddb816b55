// What every kind of drawing needs of the GL context: programs, textures, somewhere to draw, and word of failures.
import { State, type Geometry, type Shader, type TextureSource, type UniformGroup, type WebGLRenderer } from 'pixi.js';
import { GraphViewerError } from '../../support/errors.js';
import { DataTexture } from './data-texture.js';
import { linkProgram, SAMPLERS, type Program, type Sampler } from './program.js';
import { ShapeAtlas } from './shape-atlas.js';
import { Target } from './target.js';

export interface Draw {
  shader: Shader;
  geometry: Geometry;
  /** Indices, or vertices where the geometry has none. */
  size: number;
  /** `add` sums what is drawn, and `erase` takes its alpha from what is there. */
  blend?: 'normal' | 'add' | 'erase';
  /** A texture to draw to in place of the canvas. */
  into?: TextureSource;
}

export class Gpu {
  readonly renderer: WebGLRenderer;
  readonly target = new Target();
  readonly shapes = new ShapeAtlas();
  /** The greatest side of a texture. */
  readonly largestTexture: number;
  readonly #shaders = new Map<Program, Shader>();
  readonly #state = State.for2d();
  readonly #openCanvas: () => boolean;
  #bound: TextureSource | 'canvas' | undefined;

  /** `openCanvas` is called before each draw to the canvas, and returns whether that must be cleared first. */
  constructor(renderer: WebGLRenderer, openCanvas: () => boolean) {
    const { gl } = renderer;
    this.renderer = renderer;
    this.#openCanvas = openCanvas;
    this.largestTexture = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    // Metal and Direct3D take flat values from a triangle's first vertex, and emulate GL's last at great cost.
    const provoking = gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** Links the program on first use. */
  shader(program: Program, uniforms?: UniformGroup): Shader {
    let shader = this.#shaders.get(program);
    if (!shader) this.#shaders.set(program, (shader = linkProgram(this.renderer, program, uniforms)));
    return shader;
  }

  /** Uploads what has changed, and binds each texture to its sampler's unit. */
  bind(textures: Partial<Record<Sampler, DataTexture | TextureSource>>): void {
    let allocates = false;
    // Uploading takes over whichever unit is active, so all of it comes before any binding.
    const sources = SAMPLERS.map((sampler) => {
      const texture = textures[sampler];
      if (!(texture instanceof DataTexture)) return texture;
      allocates ||= texture.isNew;
      return texture.upload();
    });
    sources.forEach((source, unit) => source && this.renderer.texture.bindSource(source, unit));
    if (allocates) this.checkMemory();
  }

  /** Has a mesh's buffers made now, while a failure can be told from others. */
  allocate({ geometry, shader }: Pick<Draw, 'geometry' | 'shader'>): void {
    this.renderer.geometry.bind(geometry, shader.glProgram);
    this.checkMemory();
  }

  /** GL reports a failed allocation only when asked, and asking waits for it, so this is for after allocations. */
  checkMemory(): void {
    const { gl } = this.renderer;
    // Each kind of error has one flag, and there are fewer than eight kinds.
    for (let flags = 0, error = gl.getError(); error !== gl.NO_ERROR && flags < 8; flags++, error = gl.getError()) {
      if (error !== gl.OUT_OF_MEMORY) continue;
      throw new GraphViewerError(
        'renderer-failed',
        'This graph cannot be drawn, because the graphics card is out of memory.',
      );
    }
  }

  /** Makes a texture, or else the canvas, the place that draws go to. */
  drawTo(into?: TextureSource, clears = false): void {
    const clear = (into === undefined && this.#openCanvas()) || clears;
    if (!clear && this.#bound === (into ?? 'canvas')) return;
    const { renderTarget, view } = this.renderer;
    renderTarget.renderStart({ target: into ?? view.renderTarget, clear, clearColor: [0, 0, 0, 0] });
    this.#bound = into ?? 'canvas';
  }

  draw({ shader, geometry, size, blend = 'normal', into }: Draw): void {
    this.drawTo(into);
    this.#state.blendMode = blend;
    this.renderer.encoder.draw({ shader, geometry, size, state: this.#state });
  }
}

interface ProvokingVertex {
  FIRST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(convention: number): void;
}
