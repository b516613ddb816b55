// The vertex code that the resident programs share. It follows scene.ts and paint/, which draw SVG and pick.
import { BOX_PADDING, FOLDED_GROWTH, LARGEST_CORNER, THINNEST_LINE } from '../../geometry/shapes.js';
import { FAINTEST, PALEST } from '../../paint/edges.js';
import { COMFORTABLE_RADIUS, COVER_GRID, EDGE_OPACITY } from '../../world/density.js';
import { AT } from '../data-texture.js';
import { float, glsl } from '../program.js';
import * as code from './encoding.js';

/** Places are in CSS pixels from the middle of the tile. */
export const ELEMENTS = glsl`
  uniform vec4 uCamera; // the middle of the tile in the world, as a high and a low part
  uniform vec4 uClip; // to clip space: scale and shift
  uniform vec4 uView; // zoom, pixel ratio, the radius of a node of size 1, and the scale of details
  uniform vec4 uDrawing; // the zoom of boxes, whether all follows that, the time of flow, whether cards show
  uniform vec4 uHubs; // the smallest size, the range of sizes, the gain and its power
  uniform ivec4 uRun; // the first element, the stride, the list, and the vertices of one element
  uniform ivec4 uModes; // where styles are, the ink, whether nodes are simple, whether dragged ones lose their edges
  uniform usampler2D uPositions, uList, uColors, uForms;
  const vec4 UNSEEN = vec4(2.0, 2.0, 2.0, 1.0);
  ${AT}

  struct Element { int slot; vec4 color; float size; uint word; };

  vec4 unpack(uint color) { return vec4(uvec4(color >> 24, color >> 16, color >> 8, color) & 255u) / 255.0; }
  vec4 premultiply(vec4 color) { return vec4(color.rgb * color.a, color.a); }
  bool has(uint word, int flag) { return (word & uint(flag)) != 0u; }
  int lookOf(uint word) { return int(word >> ${code.LOOK_SHIFT}); }
  vec4 toClip(vec2 place) { return vec4(place * uClip.xy + uClip.zw, 0.0, 1.0); }

  // False if the element is another list's to draw.
  bool readElement(int number, out Element element) {
    int index = uRun.x + uRun.y * number;
    int slot = index;
    if (uModes.x != ${code.READS.slots}) slot = int(texelFetch(uList, at(index), 0).x);
    ivec2 style = at(uModes.x == ${code.READS.ownStyles} ? index : slot);
    uvec2 form = texelFetch(uForms, style, 0).xy;
    element = Element(slot, unpack(texelFetch(uColors, style, 0).x), uintBitsToFloat(form.x), form.y);
    return int(form.y & ${code.LIST_MASK}u) == uRun.z;
  }

  // The camera is taken from each part before they are added, so that what is in view keeps its low bits.
  bool placeNode(int slot, out vec2 place) {
    vec4 position = uintBitsToFloat(texelFetch(uPositions, at(slot), 0));
    vec4 apart = position - uCamera;
    // The clamp keeps a compiler from adding the parts in another order.
    place = (clamp(apart.xy, -1e30, 1e30) + apart.zw) * uView.x;
    return position.x < ${(code.NOWHERE / 2).toExponential()};
  }

  float radiusOf(float size, uint word) {
    float radius = size * (has(word, ${code.FIXED}) ? max(uView.z, ${float(COMFORTABLE_RADIUS)}) : uView.z);
    if (uHubs.z > 0.0) {
      float share = clamp((size - uHubs.x) / uHubs.y, 1e-9, 1.0);
      radius += uHubs.z * (uHubs.w == 1.0 ? share : pow(share, uHubs.w));
    }
    return has(word, ${code.NODE_FOLDED}) ? ${float(FOLDED_GROWTH)} * radius : radius;
  }`;

/** A node's outline: half its width and height, its corner radius, and its cell in the atlas or -1. */
export const FIGURES = glsl`
  uniform usampler2D uTextBoxes;
  vec4 figureOf(int slot, float radius, vec4 proportions) {
    if (uModes.z == 1) return vec4(radius, radius, radius, -1.0);
    vec2 halves = radius * proportions.xy;
    if (proportions.z >= 0.0) return vec4(halves, radius * proportions.z, proportions.w);
    vec3 text = uintBitsToFloat(texelFetch(uTextBoxes, at(slot), 0).xyz);
    if (proportions.z == ${float(code.FITTED)}) return vec4(vec3(0.5, 0.5, 1.0) * text * uDrawing.x, proportions.w);
    if (text.y > 0.0) halves = max(halves, (0.5 * text.xy + vec2(${float(BOX_PADDING.x)}, ${float(BOX_PADDING.y)})) * uView.w);
    return vec4(halves, min(${float(LARGEST_CORNER)}, 0.5 * min(halves.x, halves.y)), -1.0);
  }`;

/** A border gives way on a small node, so that the node's colour still shows. */
export const BORDER_WIDTH = glsl`
  float borderWidth(float styled, float radius) { return min(styled * clamp((radius - 1.5) / 4.0, 0.0, 1.0), radius); }`;

export const EDGES = glsl`
  uniform usampler2D uEnds, uNodeForms, uNodeColors, uCovers;
  uniform vec4 uInk; // the least opacity, the weight in a sum, whether default colours are tinted, the tile's reach
  uniform vec4 uGrid; // the corner of the grid of covers, and cells a pixel
  uniform vec4 uArrows; // the length on a line of no width, and the gain for each pixel of width
  uniform vec4 uPaper;
  uniform vec4 uThinning; // the length past which an edge counts for less in a sum, and the least that it counts

  struct Ends { ivec2 slots; uvec2 words; vec2 a; vec2 b; vec2 radii; };

  // False if there is nothing to draw here.
  bool readEnds(Element edge, out Ends ends) {
    ends.slots = ivec2(texelFetch(uEnds, at(edge.slot), 0).xy);
    uvec4 forms = uvec4(texelFetch(uNodeForms, at(ends.slots.x), 0).xy, texelFetch(uNodeForms, at(ends.slots.y), 0).xy);
    ends.words = forms.yw;
    ends.radii = vec2(radiusOf(uintBitsToFloat(forms.x), forms.y), radiusOf(uintBitsToFloat(forms.z), forms.w));
    bool hasSource = placeNode(ends.slots.x, ends.a);
    bool hasTarget = placeNode(ends.slots.y, ends.b);
    bool isLeftOut = uModes.w == 1 && has(forms.y | forms.w, ${code.NODE_DRAGGED});
    return hasSource && hasTarget && !isLeftOut && distance(ends.a, ends.b) < ${float(code.LONGEST_EDGE)};
  }

  float widthOf(Element edge) {
    if (has(edge.word, ${code.FIXED})) return edge.size;
    if (uDrawing.y > 0.0) return max(edge.size * uView.w, min(edge.size, ${float(THINNEST_LINE)}));
    return edge.size <= 1.0 ? edge.size : 1.0 + (edge.size - 1.0) * uView.w;
  }

  float arrowLength(float width) {
    return uArrows.x + uArrows.y * width;
  }

  // The part of a line, as distances from its start, that can be in the tile. Far corners would shake.
  vec2 partInTile(vec2 start, vec2 direction, vec2 part, float margin) {
    float nearest = -dot(start, direction);
    return clamp(vec2(nearest - uInk.w - margin, nearest + uInk.w + margin), part.x, part.y);
  }

  // The premultiplied colour that share of the way from source to target.
  vec4 inkOf(Element edge, Ends ends, float share) {
    vec4 color = edge.color;
    int tint = int(edge.word >> ${code.TINT_SHIFT}) & 3;
    if (uInk.z > 0.0 && has(edge.word, ${code.EDGE_DEFAULT_COLOR})) tint = ${code.TINTS.gradient};
    if (tint != 0) {
      if (tint != ${code.TINTS.gradient}) share = float(tint == ${code.TINTS.target});
      vec4 source = unpack(texelFetch(uNodeColors, at(ends.slots.x), 0).x);
      color = mix(source, unpack(texelFetch(uNodeColors, at(ends.slots.y), 0).x), share) * vec4(1, 1, 1, color.a);
    }
    if (uModes.y == ${code.INKS.byDensity}) {
      ivec2 cell = ivec2(clamp((0.5 * (ends.a + ends.b) - uGrid.xy) * uGrid.z, 0.0, ${float(COVER_GRID)}));
      float cover = uintBitsToFloat(texelFetch(uCovers, at(cell.y * ${COVER_GRID + 1} + cell.x), 0).x);
      float fading = pow(1.0 + ${float(EDGE_OPACITY.crowding)} * cover / uView.x, ${float(EDGE_OPACITY.power)});
      float strength = clamp(uInk.x / ${float(FAINTEST)}, ${float(PALEST)}, 1.0);
      float opacity = max(${float(EDGE_OPACITY.lone)} / fading, uInk.x) / strength;
      color = vec4(mix(uPaper.rgb, color.rgb, strength), color.a * clamp(opacity, ${float(FAINTEST)}, 1.0));
    }
    if (uModes.y == ${code.INKS.summed}) {
      float shortness = uThinning.x / max(distance(ends.a, ends.b), uThinning.x);
      color.a *= max(shortness * shortness, uThinning.y);
    }
    return premultiply(color) * uInk.y;
  }`;
