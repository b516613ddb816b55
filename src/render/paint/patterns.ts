// Dashes, dots, waves and symbols along a line.
import { mix } from '../../styles/colors.js';
import type { EdgeLook, LineType, Rgba } from '../../styles/looks.js';
import { silhouetteOf } from '../../styles/shapes/shape.js';
import { distance, lengthOf, walk, type Polyline } from '../geometry/polyline.js';
import { padBox, type Box } from '../viewport.js';
import type { Painter, Stroke } from './painter.js';

const SINE_STEPS = 10;
/** These are in widths of the line, which for the purpose is at least 1.5 px. */
export const DASHES_IN_WIDTHS: Partial<Record<LineType, readonly number[]>> = {
  dash: [4, 2.5],
  'dash-dot': [5, 2, 1, 2],
};
export const DOT = { radius: 0.62, spacing: 2.6 };
/** A drawing's patterns shrink with it only so far, or they would run together. */
export const LEAST_PATTERN_SCALE = 0.5;

function paintWave(painter: Painter, line: Polyline, steps: number, stroke: Stroke, region: Box): void {
  const { width, dashShift = 0 } = stroke;
  const [period, height] = [10 + 3 * width, 2.2 + 0.6 * width];
  let wave: Polyline = [];
  let nextStep = 0;
  const finish = (): void => {
    if (wave.length > 2) painter.stroke(wave, stroke);
    wave = [];
  };
  walk(
    line,
    period / steps,
    padBox(region, period),
    (x, y, dx, dy, step) => {
      if (step !== nextStep) finish();
      nextStep = step + 1;
      const offset = height * Math.sin((2 * Math.PI * step) / steps);
      wave.push(x + offset * dy, y - offset * dx);
    },
    dashShift % period,
  );
  const [endX, endY] = line.slice(-2);
  if (distance(endX - wave[wave.length - 2], endY - wave[wave.length - 1]) < period) wave.push(endX, endY);
  finish();
}

/**
 * Draws a path in the look's pattern, whose proportions follow the width, from one colour to another. `scale` is
 * a drawing's, and `flowed` is how far the pattern has moved on.
 */
export function paintPattern(
  painter: Painter,
  line: Polyline,
  look: Pick<EdgeLook, 'type' | 'dash'>,
  width: number,
  [first, endColor]: readonly [Rgba, Rgba],
  region: Box,
  { scale = 1, flowed = 0 } = {},
): void {
  const pen = Math.max(scale, LEAST_PATTERN_SCALE);
  const [step, dashShift] = [Math.max(1.5 * pen, width), flowed * pen];
  const dash = look.dash?.map((length) => length * pen) ?? DASHES_IN_WIDTHS[look.type]?.map((length) => length * step);
  if (dash || look.type === 'solid' || look.type === 'dash' || look.type === 'dash-dot') {
    return painter.stroke(line, { width, color: first, endColor, dash, dashShift });
  }
  const length = lengthOf(line);
  const colorAt = (along: number): Rgba => (first === endColor ? first : mix(first, endColor, along / length));
  switch (look.type) {
    case 'dot':
      return walk(
        line,
        DOT.spacing * step,
        padBox(region, step),
        (x, y, _dx, _dy, index) => painter.disc(x, y, DOT.radius * step, colorAt(index * DOT.spacing * step), 0, 0),
        dashShift % (DOT.spacing * step),
      );
    case 'zigzag':
    case 'sinewave':
      return paintWave(
        painter,
        line,
        look.type === 'zigzag' ? 4 : SINE_STEPS,
        { width, color: first, endColor, dashShift },
        region,
      );
    default: {
      const [shape, radius] = [silhouetteOf(look.type), 2 + 0.8 * width];
      walk(
        line,
        3.2 * radius,
        padBox(region, 2 * radius),
        (x, y, dx, dy, index) => {
          const figure = { x, y, halfWidth: radius, halfHeight: radius, shape, cornerRadius: 0 };
          if (index > 0) painter.mark({ ...figure, angle: Math.atan2(dy, dx), fill: colorAt(index * 3.2 * radius) });
        },
        dashShift % (3.2 * radius),
      );
    }
  }
}
