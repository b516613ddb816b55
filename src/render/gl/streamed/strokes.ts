// Streamed paths.
import { mix } from '../../../styles/colors.js';
import { fade } from '../../color.js';
import { clipSegment, distance, lengthOf } from '../../geometry/polyline.js';
import { clamp } from '../../motion.js';
import type { Stroke } from '../../paint/painter.js';
import { holdsPoint } from '../../viewport.js';
import { UNPACK_COLOR, type Batch, type StreamedProgram } from './batch.js';
import type { Target } from '../target.js';

/** Paths with mitred bends, dashes and soft edges. */
export const STROKES: StreamedProgram = {
  name: 'strokes',
  attributes: { aCorner: 'float32x4', aPattern: 'float32x4', aColor: 'unorm8x4' },
  vertex: `
    in vec4 aCorner; // clip position, pixels from the axis, and pixels along it from the middle of a dash
    in vec4 aPattern; // half the width, the width of the soft edge, half a dash, and the period
    in vec4 aColor;
    out vec2 vPlace;
    flat out vec4 vPattern;
    out vec4 vColor;
    ${UNPACK_COLOR}
    void main() {
      vPlace = vec2(aCorner.z, aCorner.w / aPattern.w);
      vPattern = vec4(aPattern.x, 1.0 / aPattern.y, aPattern.zw);
      vColor = unpack(aColor);
      gl_Position = vec4(aCorner.xy, 0.0, 1.0);
    }`,
  fragment: `
    in vec2 vPlace;
    flat in vec4 vPattern;
    in vec4 vColor;
    out vec4 color;
    void main() {
      float across = (vPattern.x - abs(vPlace.x)) * vPattern.y;
      float along = vPattern.z - abs(vPlace.y - floor(vPlace.y + 0.5)) * vPattern.w;
      color = vColor * clamp(across + 0.5, 0.0, 1.0) * clamp(along + 0.5, 0.0, 1.0);
    }`,
};

const LONGEST_MITRE = 3;

/** Draws one dash of each period. Lengths are in CSS pixels. */
function addDashes(
  batch: Batch,
  target: Target,
  line: readonly number[],
  stroke: Stroke,
  middle: number,
  dash: number,
  period: number,
): void {
  const { scaleX, scaleY, shiftX, shiftY, ratio, limits } = target;
  const { floats, words } = batch;
  const softness = Math.max(1, 2 * (stroke.blur ?? 0) * ratio);
  const pixels = stroke.width * ratio;
  // Ink is kept: a line narrower than its soft edge gets fainter instead.
  const half = Math.max(pixels, softness) / 2;
  const strength = Math.min(1, pixels / softness);
  const [color, endColor] = [fade(stroke.color, strength), fade(stroke.endColor ?? stroke.color, strength)];
  const wholeLength = color === endColor ? 0 : lengthOf(line);
  const reach = half + softness / 2;

  const shift = (stroke.dashShift ?? 0) % period;
  let travelled = -middle;
  let slantA = 0;
  for (let i = 2; i < line.length; i += 2) {
    const ax = line[i - 2];
    const ay = line[i - 1];
    const length = distance(line[i] - ax, line[i + 1] - ay);
    if (!(length > 0)) continue;
    const dx = (line[i] - ax) / length;
    const dy = (line[i + 1] - ay) / length;
    // The tangent of half the bend is how far a corner slides along the segment to meet the next one.
    const nextX = line[i + 2] - line[i];
    const nextY = line[i + 3] - line[i + 1];
    const halfBend = (dx * nextY - dy * nextX) / (distance(nextX, nextY) + dx * nextX + dy * nextY) || 0;
    const slantB = Math.max(-LONGEST_MITRE, Math.min(LONGEST_MITRE, halfBend));

    const isInside = holdsPoint(limits, ax, ay) && holdsPoint(limits, line[i], line[i + 1]);
    const part = isInside ? undefined : (clipSegment(limits, ax, ay, line[i], line[i + 1]) ?? [0, 0]);
    const from = part ? part[0] * length : 0;
    const to = part ? part[1] * length : length;
    if (to > from) {
      const phase = ((travelled + from - shift) % period) - from;
      let at = batch.add();
      for (let corner = 0; corner < 4; corner++) {
        const across = (corner & 1 ? reach : -reach) / ratio;
        const along = corner < 2 ? from + across * slantA : to - across * slantB;
        floats[at] = (ax + along * dx - across * dy) * scaleX + shiftX;
        floats[at + 1] = (ay + along * dy + across * dx) * scaleY + shiftY;
        floats[at + 2] = across * ratio;
        floats[at + 3] = (phase + along) * ratio;
        floats[at + 4] = half;
        floats[at + 5] = softness;
        floats[at + 6] = (dash * ratio) / 2;
        floats[at + 7] = period * ratio;
        words[at + 8] = wholeLength
          ? mix(color, endColor, clamp((travelled + middle + along) / wholeLength, 0, 1))
          : color;
        at += 9;
      }
      target.chargeSegment(
        ax + from * dx,
        ay + from * dy,
        ax + to * dx,
        ay + to * dy,
        to - from,
        (1.5 * reach) / ratio,
      );
    }
    travelled += length;
    slantA = slantB;
  }
}

export function addStroke(batch: Batch, target: Target, line: readonly number[], stroke: Stroke): void {
  const { dash } = stroke;
  const period = dash ? dash.reduce((total, length) => total + length, 0) : 0;
  // A solid line is a dash longer than its period.
  if (!dash || period === 0) return addDashes(batch, target, line, stroke, 0, 200, 100);
  for (let i = 0, start = 0; i < dash.length; start += dash[i] + dash[i + 1], i += 2) {
    if (dash[i] > 0) addDashes(batch, target, line, stroke, start + dash[i] / 2, dash[i], period);
  }
}
