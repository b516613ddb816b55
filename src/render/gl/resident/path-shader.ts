// The vertex code that builds an edge's curve and cuts it at its nodes and arrows. It follows geometry/edge-path.ts.
import { WAVES } from '../../../layouts/bundling/waves.js';
import { FAN } from '../../geometry/edge-path.js';
import { float, glsl } from '../program.js';
import { DIRECTIONS, OUTLINE_WORDS } from '../shape-atlas.js';
import { EDGE_DIRECTED, EDGE_LOOK_TEXELS, KIND_MASK, CURVE, NODE_LOOK_TEXELS, PATHS } from './encoding.js';
import { EDGES, ELEMENTS, FIGURES } from './shared-shader.js';

const CURVE_OF_LOOK = glsl`
  // A cubic from the origin, as the coefficients of t, or else an arc that turns by twice the angle.
  struct Curve { vec2 linear; vec2 square; vec2 cube; vec2 chord; float turn; };

  // The point at t, and the velocity there.
  vec4 trace(Curve curve, float t) {
    if (curve.turn == 0.0) {
      vec2 point = t * (curve.linear + t * (curve.square + t * curve.cube));
      return vec4(point, curve.linear + t * (2.0 * curve.square + 3.0 * t * curve.cube));
    }
    vec2 left = vec2(curve.chord.y, -curve.chord.x);
    float rest = (1.0 - t) * curve.turn;
    float heading = (1.0 - 2.0 * t) * curve.turn;
    vec2 point = sin(t * curve.turn) * (cos(rest) * curve.chord + sin(rest) * left);
    return vec4(point, curve.turn * (cos(heading) * curve.chord + sin(heading) * left)) / sin(curve.turn);
  }

  // The style is the kind of path, the curvature, and whether a layer set that.
  Curve curveOf(int slot, vec2 chord, vec3 style) {
    float fan = uintBitsToFloat(bendsOf(slot).x);
    float span = max(length(chord), 1e-6);
    vec2 left = vec2(chord.y, -chord.x) / span;
    int kind = int(style.x);
    float spread = fan * max(${float(FAN.leastShare)} * span, min(${float(FAN.step)}, ${float(FAN.mostShare)} * span));
    float bulge = spread + (kind == ${PATHS.line} || (fan != 0.0 && style.z == 0.0) ? 0.0 : style.y * span);
    vec2 first = chord / 3.0;
    vec2 second = 2.0 * first;
    if (kind == ${PATHS.cubic}) {
      first += 2.0 * style.y * span * left;
      second -= 2.0 * style.y * span * left;
    } else if (kind > ${PATHS.cubic}) {
      first = 0.5 * chord * (kind == ${PATHS['cubic-vertical']} ? vec2(0, 1) : vec2(1, 0));
      second = chord - first;
    }
    vec2 shift = (kind < ${PATHS.cubic} ? bulge : spread) / 0.75 * left;
    first += shift;
    second += shift;
    // A flat arc is as good as a parabola, and its sines would be imprecise.
    float turn = kind == ${PATHS.arc} && abs(bulge) > 0.02 * span ? 2.0 * atan(2.0 * bulge / span) : 0.0;
    return Curve(3.0 * first, 3.0 * second - 6.0 * first, chord + 3.0 * (first - second), chord, turn);
  }`;

const CURVE_OF_WAVES = glsl`
  struct Curve { vec2 chord; };
  vec2 amplitudes[${WAVES}];

  Curve curveOf(int slot, vec2 chord, vec3 style) {
    for (int texel = 0; texel < ${WAVES / 4}; texel++) {
      uvec4 words = bendsOf(${WAVES / 4} * slot + texel);
      for (int word = 0; word < 4; word++) amplitudes[4 * texel + word] = unpackSnorm2x16(words[word]);
    }
    return Curve(chord);
  }

  vec4 trace(Curve curve, float t) {
    vec2 turn = vec2(cos(3.14159265 * t), sin(3.14159265 * t));
    vec2 phase = vec2(1.0, 0.0);
    vec4 sum = vec4(t, 0.0, 1.0, 0.0);
    for (int wave = 0; wave < ${WAVES}; wave++) {
      phase = vec2(phase.x * turn.x - phase.y * turn.y, dot(phase, turn.yx));
      sum += amplitudes[wave].xyxy * vec2(phase.y, 3.14159265 * float(wave + 1) * phase.x).xxyy;
    }
    return sum.xxzz * curve.chord.xyxy + sum.yyww * vec2(curve.chord.y, -curve.chord.x).xyxy;
  }`;

/** Bundled edges have programs of their own, so that other curves do not pay for their waves. */
export const pathShader = (isBundled: boolean): string => glsl`
  ${ELEMENTS}
  ${EDGES}
  ${FIGURES}
  uniform usampler2D uLooks, uNodeLooks, uBends, uOutlines;

  vec4 lookTexel(Element edge, int texel) {
    return uintBitsToFloat(texelFetch(uLooks, at(${EDGE_LOOK_TEXELS} * lookOf(edge.word) + texel), 0));
  }

  // A fan's step, or waves. An edge past the end of the texture has neither.
  uvec4 bendsOf(int index) {
    return index < textureSize(uBends, 0).x * textureSize(uBends, 0).y ? texelFetch(uBends, at(index), 0) : uvec4(0);
  }

  ${isBundled ? CURVE_OF_WAVES : CURVE_OF_LOOK}

  // How far the outline is from the centre, in a direction.
  float reachOf(vec4 figure, vec2 direction) {
    if ((figure.z == figure.x && figure.z == figure.y && figure.w < 0.0) || figure.x <= 0.0) return figure.x;
    if (figure.w >= 0.0) {
      vec2 own = direction / figure.xy;
      float place = fract(atan(own.y, own.x) / 6.2831853) * ${float(DIRECTIONS)};
      ivec2 entries = int(figure.w) * ${OUTLINE_WORDS} + (int(place) + ivec2(0, 1)) % ${DIRECTIONS};
      uvec2 reaches = uvec2(texelFetch(uOutlines, at(entries.x), 0).x, texelFetch(uOutlines, at(entries.y), 0).x);
      return mix(uintBitsToFloat(reaches.x), uintBitsToFloat(reaches.y), fract(place)) / length(own);
    }
    vec2 way = max(abs(direction), 1e-6);
    vec2 corner = figure.xy - figure.z;
    float reach = min(figure.x / way.x, figure.y / way.y);
    if (any(lessThan(reach * way, corner))) return reach;
    float along = dot(way, corner);
    return along + sqrt(max(0.0, along * along - dot(corner, corner) + figure.z * figure.z));
  }

  // How much of the curve, from its start (1) or its end (-1), lies inside a figure there. This is Newton's method on
  // logarithms, which is exact both where the curve leaves at a steady pace and where it starts from rest.
  float partInside(Curve curve, float way, vec4 figure) {
    vec2 centre = way > 0.0 ? vec2(0.0) : curve.chord;
    float span = max(length(curve.chord), 1e-6);
    float part = reachOf(figure, way * curve.chord / span) / span;
    if ((uRun.z & ${KIND_MASK}) < ${CURVE} || part <= 0.0) return part;
    for (int pass = 0; pass < ${isBundled ? 2 : 3}; pass++) {
      part = min(part, 0.7);
      vec4 here = trace(curve, way > 0.0 ? part : 1.0 - part);
      vec2 offset = here.xy - centre;
      float apart = max(length(offset), 1e-6);
      float growth = clamp(way * part * dot(offset, here.zw) / (apart * apart), 0.6, 3.0);
      part *= pow(reachOf(figure, offset / apart) / apart, 1.0 / growth);
    }
    return part;
  }

  // Gauss–Legendre with four points, which is exact to a fraction of a dash.
  float lengthAlong(Curve curve, float from, float to) {
    // Waves are traced at an even pace.
    if (${String(isBundled)}) return (to - from) * length(trace(curve, 0.5).zw);
    const vec4 PLACES = vec4(0.0694318, 0.3300095, 0.6699905, 0.9305682);
    const vec4 WEIGHTS = vec4(0.1739274, 0.3260726, 0.3260726, 0.1739274);
    vec4 t = mix(vec4(from), vec4(to), PLACES);
    vec4 speeds = vec4(
      length(trace(curve, t.x).zw), length(trace(curve, t.y).zw), length(trace(curve, t.z).zw), length(trace(curve, t.w).zw));
    return (to - from) * dot(speeds, WEIGHTS);
  }

  struct Path { Element edge; Ends ends; Curve curve; vec2 part; float span; float width; };

  vec4 figureAt(int slot, uint word, float radius) {
    return figureOf(slot, radius, uintBitsToFloat(texelFetch(uNodeLooks, at(${NODE_LOOK_TEXELS} * lookOf(word) + 1), 0)));
  }

  // False if there is nothing to draw. The part is from one node's outline to the other's.
  bool readPath(int number, out Path path) {
    if (!readElement(number, path.edge)) return false;
    if (!readEnds(path.edge, path.ends)) return false;
    Ends ends = path.ends;
    path.curve = curveOf(path.edge.slot, ends.b - ends.a, lookTexel(path.edge, 0).xyz);
    path.part = vec2(
      partInside(path.curve, 1.0, figureAt(ends.slots.x, ends.words.x, ends.radii.x)),
      1.0 - partInside(path.curve, -1.0, figureAt(ends.slots.y, ends.words.y, ends.radii.y)));
    path.span = lengthAlong(path.curve, path.part.x, path.part.y);
    path.width = widthOf(path.edge);
    return path.span > 0.0;
  }

  // An arrow is its cell in the atlas, its size, whether only a directed edge has it, and how far the line stops short.
  float lengthOfArrow(Path path, vec4 arrow, float room) {
    bool isAbsent = arrow.x < 0.0 || (arrow.z > 0.0 && !has(path.edge.word, ${EDGE_DIRECTED}));
    return isAbsent ? 0.0 : min(room, arrow.y * arrowLength(path.width));
  }

  // The t that lies a short way from another: forwards if the length is positive.
  float stepAlong(Curve curve, float t, float way) {
    if (way == 0.0) return t;
    float guess = clamp(way / max(length(trace(curve, t).zw), 1e-6), -0.6, 0.6);
    return t + way / max(length(trace(curve, t + 0.5 * guess).zw), 1e-6);
  }

  // The head's length and the tail's. The head takes its room first.
  vec2 arrowLengths(Path path, vec4 head, vec4 tail) {
    return vec2(lengthOfArrow(path, head, 0.6 * path.span), lengthOfArrow(path, tail, 0.4 * path.span));
  }`;
