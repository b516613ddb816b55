// Starts PixiJS with only the systems that draw meshes.

// Despite its name, this replaces the code that PixiJS would otherwise generate with `new Function`.
import 'pixi.js/unsafe-eval';
import * as pixi from 'pixi.js';

/**
 * PixiJS's own system of limits also compiles test shaders for its sprite batcher, until one compiles. On a driver that
 * refuses them all, or a context that has just been lost, that never ends.
 */
class Limits {
  maxTextures = 0;

  contextChange(gl: WebGL2RenderingContext): void {
    this.maxTextures = gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS) as number;
  }
}

/** A `WebGLRenderer`'s systems for drawing meshes, in its order, without those that serve the scene graph. */
function meshSystems(): Record<string, unknown> {
  return {
    background: pixi.BackgroundSystem,
    view: pixi.ViewSystem,
    gc: pixi.GCSystem,
    context: pixi.GlContextSystem,
    limits: Limits,
    buffer: pixi.GlBufferSystem,
    texture: pixi.GlTextureSystem,
    renderTarget: pixi.GlRenderTargetSystem,
    geometry: pixi.GlGeometrySystem,
    uniformGroup: pixi.GlUniformGroupSystem,
    shader: pixi.GlShaderSystem,
    encoder: pixi.GlEncoderSystem,
    state: pixi.GlStateSystem,
  };
}

/** It is half the size of the full renderer, and has no scheduler to ask for frames while nothing changes. */
export async function createRenderer(
  canvas: HTMLCanvasElement,
  context: WebGL2RenderingContext,
): Promise<pixi.WebGLRenderer> {
  const systems = Object.entries(meshSystems()).map(([name, value]) => ({
    name,
    value: value as pixi.SystemConstructor,
  }));
  const config = { name: 'webgl', type: pixi.RendererType.WEBGL, systems, renderPipes: [], renderPipeAdaptors: [] };
  const renderer = new pixi.AbstractRenderer(config) as unknown as pixi.WebGLRenderer;
  await renderer.init({
    canvas,
    context,
    width: canvas.width,
    height: canvas.height,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    gcActive: false,
  });
  return renderer;
}
