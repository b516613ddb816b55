// The fragment code that every outline shares: a box or a shape from the atlas, with its fill, border and halo.
import { alphaOf } from '../color.js';
import { FACET_COLOR, FACET_WIDTH } from '../geometry/shapes.js';
import { AT } from './data-texture.js';
import { float, glsl } from './program.js';
import { CELL_REACH, COARSE_RANGE, DIRECTIONS, FINE_RANGE, OUTLINE_WORDS, SHAPE_COLUMNS } from './shape-atlas.js';

/** Below this half size in device pixels, the field is as sharp as the polygon, and cheaper. */
const SMALLEST_EXACT = 12;

const EXACT_DISTANCE = glsl`
  uniform usampler2D uOutlines;
  ${AT}
  float outlineWord(int index) { return uintBitsToFloat(texelFetch(uOutlines, at(index), 0).x); }

  // The signed distance to a polygon or an ellipse itself. False where the field must serve.
  bool exactDistance(vec2 offset, vec4 form, out float outside) {
    if (max(form.x, form.y) < ${float(SMALLEST_EXACT)}) return false;
    int first = int(form.w) * ${OUTLINE_WORDS} + ${DIRECTIONS + 1};
    int corners = int(outlineWord(first - 1));
    float level = max(length(offset / form.xy), 1e-4);
    outside = (level - 1.0) * level / max(length(offset / (form.xy * form.xy)), 1e-4 / form.y);
    if (corners <= 0) return corners < 0;
    float least = 1e30;
    float side = 1.0;
    vec2 a = form.xy * vec2(outlineWord(first + 2 * corners - 2), outlineWord(first + 2 * corners - 1));
    for (int corner = 0; corner < corners; corner++) {
      vec2 b = form.xy * vec2(outlineWord(first + 2 * corner), outlineWord(first + 2 * corner + 1));
      vec2 way = b - a;
      vec2 own = offset - a;
      vec2 apart = own - way * clamp(dot(own, way) / max(dot(way, way), 1e-9), 0.0, 1.0);
      least = min(least, dot(apart, apart));
      if ((a.y > offset.y) != (b.y > offset.y) && own.x < way.x * own.y / way.y) side = -side;
      a = b;
    }
    outside = side * sqrt(least);
    return true;
  }`;

/** Lengths are in device pixels. `form` is half the width, half the height, the corner radius, and the cell or -1. */
const shadeFigure = (isExact: boolean): string => glsl`
  ${isExact ? EXACT_DISTANCE : ''}
  uniform sampler2D uShapes;
  vec4 over(vec4 top, vec4 under) { return top + under * (1.0 - top.a); }

  // The distances to the outline and to the nearest facet, from a place within the shape's own square.
  vec2 distances(float cell, vec2 place) {
    const float COLUMNS = ${float(SHAPE_COLUMNS)};
    place /= ${float(CELL_REACH)};
    vec2 near = clamp(place, -0.99, 0.99);
    float row = floor((cell + 0.5) / COLUMNS);
    vec2 size = vec2(textureSize(uShapes, 0));
    vec2 cells = vec2(COLUMNS, COLUMNS * size.y / size.x);
    vec3 field = textureLod(uShapes, (vec2(cell - row * COLUMNS, row) + 0.5 + 0.5 * near) / cells, 0.0).rgb;
    vec2 spans = (2.0 * field.rg - 1.0) * vec2(${float(FINE_RANGE)}, ${float(COARSE_RANGE)});
    float outside = abs(spans.x) < ${float(0.8 * FINE_RANGE)} ? spans.x : spans.y;
    return vec2(outside + ${float(CELL_REACH)} * length(place - near), field.b);
  }

  vec4 shadeFigure(vec2 offset, vec4 form, vec2 bands, vec4 fill, vec4 border, vec4 halo) {
    float outside;
    if (form.w < 0.0) {
      vec2 beyond = abs(offset) - form.xy + form.z;
      outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - form.z;
    } else if (${isExact ? '!exactDistance(offset, form, outside)' : 'true'}) {
      vec2 place = offset / form.xy;
      vec2 here = distances(form.w, place);
      float pixels = min(form.x, form.y);
      if (form.x != form.y) {
        // In a stretched shape, a distance counts for more along the longer side.
        vec2 slope = vec2(distances(form.w, place + vec2(0.04, 0.0)).x, distances(form.w, place + vec2(0.0, 0.04)).x);
        slope = abs(slope - here.x) + 1e-5;
        pixels = length(slope) / length(slope / form.xy);
      }
      outside = pixels * here.x;
      float facet = 0.5 + min(form.x, form.y) * (${float(FACET_WIDTH / 2)} - here.y * ${float(4 * FINE_RANGE)});
      fill = over(vec4(${float(alphaOf(FACET_COLOR))} * clamp(facet, 0.0, 1.0) * fill.a * step(here.y, 0.99)), fill);
    }
    vec3 within = clamp(0.5 - outside + vec3(-bands.x, 0.0, bands.y), 0.0, 1.0);
    return fill * within.x + border * (within.y - within.x) + halo * (within.z - within.y);
  }`;

/** For arrowheads, which are many and small. */
export const SHADE_FIGURE = shadeFigure(false);
export const SHADE_EXACT_FIGURE = shadeFigure(true);
