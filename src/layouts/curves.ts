// Makes the chains of cubic Béziers that routes are.

/** A cubic whose controls are this share of the way to a corner is all but a quarter circle. */
const KAPPA = 0.5523;

/** The curve along a polyline, with each corner rounded from `radius` before it to as far after. */
export function roundCorners(line: number[], radius: number): number[] {
  const curve = [line[0], line[1]];
  const lineTo = (x: number, y: number): void => {
    const [fromX, fromY] = curve.slice(-2);
    const [dx, dy] = [(x - fromX) / 3, (y - fromY) / 3];
    if (dx || dy || curve.length === 2) curve.push(fromX + dx, fromY + dy, x - dx, y - dy, x, y);
  };
  for (let at = 2; at + 2 < line.length; at += 2) {
    const [x, y] = [line[at], line[at + 1]];
    const [[backX, backY], [onX, onY]] = [at - 2, at + 2].map((other) => {
      const [dx, dy] = [line[other] - x, line[other + 1] - y];
      const share = Math.min(0.5, radius / (Math.hypot(dx, dy) || 1));
      return [share * dx, share * dy];
    });
    lineTo(x + backX, y + backY);
    const rest = 1 - KAPPA;
    curve.push(x + rest * backX, y + rest * backY, x + rest * onX, y + rest * onY, x + onX, y + onY);
  }
  lineTo(line[line.length - 2], line[line.length - 1]);
  return curve;
}

export const reverseCurve = (curve: number[]): number[] =>
  curve.map((_, at) => curve[curve.length - 2 - at + 2 * (at % 2)]);
