// The program for the arrows at the ends of the edges that curves.ts draws.
import { SHAPE_REACH } from '../../../styles/shapes/silhouettes.js';
import { SHADE_FIGURE } from '../figure-shader.js';
import { float, type Program } from '../program.js';
import { EDGE_LOOK_TEXELS } from './encoding.js';
import { pathShader } from './path-shader.js';

/** An edge is a quad for its head and, where any look has tails, a second for its tail. */
const program = (isBundled: boolean): Program => ({
  name: 'arrows',
  vertex: `
    ${pathShader(isBundled)}
    out vec2 vOffset; // device pixels from the centre, along the arrow and across it
    flat out vec4 vForm, vFill;
    void main() {
      gl_Position = UNSEEN;
      bool isTail = uRun.w == 8 && (gl_VertexID & 4) != 0;
      Path path;
      if (!readPath(gl_VertexID >> (uRun.w == 8 ? 3 : 2), path)) return;
      vec4 head = lookTexel(path.edge, 2);
      vec4 tail = lookTexel(path.edge, 4);
      vec2 lengths = arrowLengths(path, head, tail);
      float size = isTail ? lengths.y : lengths.x;
      if (size <= 0.0) return;

      float t = isTail ? path.part.x : path.part.y;
      vec2 tip = trace(path.curve, t).xy;
      vec2 back = normalize(trace(path.curve, stepAlong(path.curve, t, isTail ? size : -size)).xy - tip);
      // Half its length, how far behind the tip its centre lies, its own colour, and whether it has one.
      uvec4 form = texelFetch(uLooks, at(${EDGE_LOOK_TEXELS} * lookOf(path.edge.word) + (isTail ? 5 : 3)), 0);
      vec2 measures = size * uintBitsToFloat(form.xy);
      vForm = vec4(vec2(measures.x * uView.y), 0.0, isTail ? tail.x : head.x);
      vFill = form.w == 0u ? inkOf(path.edge, path.ends, isTail ? 0.0 : 1.0) : premultiply(unpack(form.z));
      vOffset = (${float(SHAPE_REACH)} * vForm.x + 1.0) * vec2(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1);
      vec2 offset = vOffset / uView.y + vec2(measures.y, 0.0);
      gl_Position = toClip(path.ends.a + tip + offset.x * back + offset.y * vec2(-back.y, back.x));
    }`,
  fragment: `
    ${SHADE_FIGURE}
    in vec2 vOffset;
    flat in vec4 vForm, vFill;
    out vec4 color;
    void main() {
      color = shadeFigure(vOffset, vForm, vec2(0.0), vFill, vec4(0.0), vec4(0.0));
    }`,
});

export const ARROWS = program(false);
export const BUNDLED_ARROWS = program(true);
