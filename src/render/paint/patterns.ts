// Dashes, dots, waves and symbols along a line.
import { mix } from '../../styles/colors.js';
import type { EdgeLook, LineType, Rgba } from '../../styles/looks.js';
import { distance, lengthOf, walk, type Polyline } from '../geometry/polyline.js';
import { polygonShape } from '../geometry/shapes.js';
import { padBox, type Box } from '../viewport.js';
import type { Painter, Stroke } from './painter.js';

const SINE_STEPS = 10;
/** These are in widths of the line, which for the purpose is at least 1.5 px. */
export const DASHES_IN_WIDTHS: Partial<Record<LineType, readonly number[]>> = {
  dash: [4, 2.5],
  'dash-dot': [5, 2, 1, 2],
};
export const DOT = { radius: 0.62, spacing: 2.6 };

function paintWave(painter: Painter, line: Polyline, steps: number, stroke: Stroke, region: Box): void {
  const { width } = stroke;
  const [period, height] = [10 + 3 * width, 2.2 + 0.6 * width];
  let wave: Polyline = [];
  let nextStep = 0;
  const finish = (): void => {
    if (wave.length > 2) painter.stroke(wave, stroke);
    wave = [];
  };
  walk(line, period / steps, padBox(region, period), (x, y, dx, dy, step) => {
    if (step !== nextStep) finish();
    nextStep = step + 1;
    const offset = height * Math.sin((2 * Math.PI * step) / steps);
    wave.push(x + offset * dy, y - offset * dx);
  });
  const [endX, endY] = line.slice(-2);
  if (distance(endX - wave[wave.length - 2], endY - wave[wave.length - 1]) < period) wave.push(endX, endY);
  finish();
}

/** Draws a path in the look's pattern, whose proportions follow the width, from one colour to another. */
export function paintPattern(
  painter: Painter,
  line: Polyline,
  look: Pick<EdgeLook, 'type' | 'dash'>,
  width: number,
  [first, endColor]: readonly [Rgba, Rgba],
  region: Box,
): void {
  const step = Math.max(1.5, width);
  const dash = look.dash ?? DASHES_IN_WIDTHS[look.type]?.map((length) => length * step);
  if (dash || look.type === 'solid' || look.type === 'dash' || look.type === 'dash-dot') {
    return painter.stroke(line, { width, color: first, endColor, dash });
  }
  const length = lengthOf(line);
  const colorAt = (along: number): Rgba => (first === endColor ? first : mix(first, endColor, along / length));
  switch (look.type) {
    case 'dot':
      return walk(line, DOT.spacing * step, padBox(region, step), (x, y, _dx, _dy, index) =>
        painter.disc(x, y, DOT.radius * step, colorAt(index * DOT.spacing * step), 0, 0),
      );
    case 'zigzag':
    case 'sinewave':
      return paintWave(
        painter,
        line,
        look.type === 'zigzag' ? 4 : SINE_STEPS,
        { width, color: first, endColor },
        region,
      );
    default: {
      const [shape, radius] = [polygonShape(look.type), 2 + 0.8 * width];
      walk(line, 3.2 * radius, padBox(region, 2 * radius), (x, y, dx, dy, index) => {
        const figure = { x, y, halfWidth: radius, halfHeight: radius, shape, cornerRadius: 0 };
        if (index > 0) painter.mark({ ...figure, angle: Math.atan2(dy, dx), fill: colorAt(index * 3.2 * radius) });
      });
    }
  }
}
