// The program for nodes of any shape, with a border and a halo.
import { SHAPE_REACH } from '../../../styles/shapes/silhouettes.js';
import { THINNEST_LINE } from '../../geometry/shapes.js';
import { SHADE_EXACT_FIGURE } from '../figure-shader.js';
import { float, type Program } from '../program.js';
import { FITTED, NODE_LOOK_TEXELS } from './encoding.js';
import { BORDER_WIDTH, ELEMENTS, FIGURES } from './shared-shader.js';

export const SHAPES: Program = {
  name: 'shapes',
  vertex: `
    ${ELEMENTS}
    ${FIGURES}
    ${BORDER_WIDTH}
    uniform usampler2D uLooks;
    out vec2 vOffset; // device pixels from the centre
    flat out vec2 vBands;
    flat out vec4 vForm, vFill, vBorder, vHalo;
    void main() {
      gl_Position = UNSEEN;
      Element node;
      vec2 centre;
      if (!readElement(gl_VertexID >> 2, node)) return;
      int look = ${NODE_LOOK_TEXELS} * lookOf(node.word);
      vec4 proportions = uintBitsToFloat(texelFetch(uLooks, at(look + 1), 0));
      vec4 figure = figureOf(node.slot, radiusOf(node.size, node.word), proportions);
      if (!placeNode(node.slot, centre) || figure.x <= 0.0) return;

      uvec4 border = texelFetch(uLooks, at(look), 0);
      uvec4 halo = texelFetch(uLooks, at(look + 2), 0);
      float opacity = uintBitsToFloat(border.x);
      vForm = vec4(figure.xyz * uView.y, figure.w);
      float styled = uintBitsToFloat(border.z);
      float width = proportions.z == ${float(FITTED)}
        ? min(max(styled * uDrawing.x, min(styled, ${float(THINNEST_LINE)})), 0.5 * figure.y)
        : borderWidth(styled, figure.y);
      vBands = uView.y * vec2(width, uintBitsToFloat(halo.y) * max(0.5, uView.w));
      // A card stands in the node's place, and only the halo shows around it.
      float body = border.w == 1u && uDrawing.w > 0.0 ? 0.0 : opacity;
      vFill = body * premultiply(node.color);
      vBorder = body * premultiply(unpack(border.y));
      vHalo = opacity * premultiply(unpack(halo.x));
      vec2 reach = vForm.xy * (figure.w < 0.0 ? 1.0 : ${float(SHAPE_REACH)}) + vBands.y + 1.0;
      vOffset = reach * vec2(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1);
      gl_Position = toClip(centre + vOffset / uView.y);
    }`,
  fragment: `
    ${SHADE_EXACT_FIGURE}
    in vec2 vOffset;
    flat in vec2 vBands;
    flat in vec4 vForm, vFill, vBorder, vHalo;
    out vec4 color;
    void main() {
      color = shadeFigure(vOffset, vForm, vBands, vFill, vBorder, vHalo);
    }`,
};
