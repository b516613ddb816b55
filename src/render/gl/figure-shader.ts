// The fragment code that every outline shares: a box or a shape from the atlas, with its fill, border and halo.
import { alphaOf } from '../color.js';
import { FACET_COLOR, FACET_WIDTH } from '../geometry/shapes.js';
import { float, glsl } from './program.js';
import { CELL_REACH, COARSE_RANGE, FINE_RANGE, SHAPE_COLUMNS } from './shape-atlas.js';

/** Lengths are in device pixels. `form` is half the width, half the height, the corner radius, and the cell or -1. */
export const SHADE_FIGURE = glsl`
  uniform sampler2D uShapes;
  vec4 over(vec4 top, vec4 under) { return top + under * (1.0 - top.a); }

  // The distances to the outline and to the nearest facet, from a place within the shape's own square.
  vec2 distances(float cell, vec2 place) {
    const float COLUMNS = ${float(SHAPE_COLUMNS)};
    place /= ${float(CELL_REACH)};
    vec2 near = clamp(place, -0.99, 0.99);
    float row = floor((cell + 0.5) / COLUMNS);
    vec3 field = textureLod(uShapes, (vec2(cell - row * COLUMNS, row) + 0.5 + 0.5 * near) / COLUMNS, 0.0).rgb;
    vec2 spans = (2.0 * field.rg - 1.0) * vec2(${float(FINE_RANGE)}, ${float(COARSE_RANGE)});
    float outside = abs(spans.x) < ${float(0.8 * FINE_RANGE)} ? spans.x : spans.y;
    return vec2(outside + ${float(CELL_REACH)} * length(place - near), field.b);
  }

  vec4 shadeFigure(vec2 offset, vec4 form, vec2 bands, vec4 fill, vec4 border, vec4 halo) {
    float outside;
    if (form.w < 0.0) {
      vec2 beyond = abs(offset) - form.xy + form.z;
      outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - form.z;
    } else {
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
