// The lean program for nodes: a circle with a border.
import type { Program } from '../program.js';
import { NODE_LOOK_TEXELS } from './encoding.js';
import { BORDER_WIDTH, ELEMENTS } from './shared-shader.js';

export const DISCS: Program = {
  name: 'discs',
  vertex: `
    ${ELEMENTS}
    ${BORDER_WIDTH}
    uniform usampler2D uLooks;
    out vec2 vOffset; // device pixels from the centre
    flat out vec2 vRadii;
    flat out vec4 vFill, vBorder;
    void main() {
      gl_Position = UNSEEN;
      Element node;
      vec2 centre;
      if (!readElement(gl_VertexID >> 2, node)) return;
      float radius = radiusOf(node.size, node.word);
      if (!placeNode(node.slot, centre) || radius <= 0.0) return;

      uvec4 look = texelFetch(uLooks, at(${NODE_LOOK_TEXELS} * lookOf(node.word)), 0);
      float opacity = uintBitsToFloat(look.x);
      float border = uModes.z == 1 ? 0.0 : borderWidth(uintBitsToFloat(look.z), radius);
      float reach = radius * uView.y + 0.5;
      vOffset = reach * vec2(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1);
      vRadii = vec2(reach, reach - border * uView.y);
      vFill = opacity * premultiply(node.color);
      vBorder = opacity * premultiply(unpack(look.y));
      gl_Position = toClip(centre + vOffset / uView.y);
    }`,
  fragment: `
    in vec2 vOffset;
    flat in vec2 vRadii;
    flat in vec4 vFill, vBorder;
    out vec4 color;
    void main() {
      vec2 inside = clamp(vRadii - length(vOffset), 0.0, 1.0);
      color = vFill * inside.y + vBorder * (inside.x - inside.y);
    }`,
};
