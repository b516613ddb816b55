// A pair of shaders, linked with a check and wired to fixed texture units.
import { GlProgram, Shader, type UniformGroup, type WebGLRenderer } from 'pixi.js';
import { GraphViewerError } from '../../support/errors.js';

export interface Program {
  name: string;
  vertex: string;
  fragment: string;
}

/** Each sampler has a unit of its own in every program. WebGL2 promises sixteen. */
export const SAMPLERS = [
  'uPositions',
  'uNodeColors',
  'uNodeForms',
  'uNodeLooks',
  'uTextBoxes',
  'uEnds',
  'uBends',
  'uList',
  'uColors',
  'uForms',
  'uLooks',
  'uCovers',
  'uOutlines',
  'uShapes',
  'uSprites',
  'uSums',
] as const;
export type Sampler = (typeof SAMPLERS)[number];

const HEADER = `#version 300 es
precision highp float;
precision highp int;
precision highp usampler2D;
precision highp sampler2D;
`;

/** Marks a piece of shader code, from which the build takes the comments and indentation. */
export const glsl = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw({ raw: parts }, ...values);

/** A number as GLSL wants a float written. */
export const float = (value: number): string => value.toFixed(5);

export function linkProgram(renderer: WebGLRenderer, program: Program, uniforms?: UniformGroup): Shader {
  const { name, vertex, fragment } = program;
  const { gl } = renderer;
  const shader = new Shader({
    glProgram: new GlProgram({ name, vertex: HEADER + vertex, fragment: HEADER + fragment }),
    resources: uniforms ? { uniforms } : {},
  });
  gl.useProgram(null);
  renderer.shader.resetState();
  renderer.shader.bind(shader, true);
  // PixiJS only logs a failure to link, and would go on to draw nothing.
  const linked = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
  if (!linked || !gl.getProgramParameter(linked, gl.LINK_STATUS)) {
    throw new GraphViewerError(
      'renderer-failed',
      `This graph cannot be drawn, because the graphics driver refused the shader for ${name}.`,
    );
  }
  SAMPLERS.forEach((sampler, unit) => {
    if (vertex.includes(sampler) || fragment.includes(sampler))
      gl.uniform1i(gl.getUniformLocation(linked, sampler), unit);
  });
  return shader;
}
