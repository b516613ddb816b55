// SVG path data as polygons. The grammar and the arcs follow SVG 2, sections 9.3 and B.2.4.

const ARGUMENTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };
const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
/** An arc's flags need nothing to part them from what follows. */
const FLAG = /[\s,]*([01])/y;
const COMMAND = /\s*([mlhvcsqtaz])/iy;
/** Segments for a curve, and for a whole turn of an arc. They stray by under 0.3% of its size. */
const CURVE_STEPS = 12;
const TURN_STEPS = 48;

/** Hears where the data stops making sense, as an offset. */
type OnFault = (at: number) => void;

/** Each command with its numbers, up to the first fault. */
function* commandsOf(data: string, onFault?: OnFault): Generator<[command: string, numbers: number[]]> {
  let [at, command] = [0, ''];
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(data);
    if (found) at = pattern.lastIndex;
    return found?.[1];
  };
  for (const end = data.trimEnd().length; at < end;) {
    // More numbers repeat a command, and after a move they are lines.
    const next = take(COMMAND) ?? (/z/i.test(command) ? '' : command.replace('m', 'l').replace('M', 'L'));
    if (!next || (!command && !/m/i.test(next))) return onFault?.(at);
    command = next;
    const length = ARGUMENTS[command.toLowerCase()];
    const read = (_: unknown, index: number): number =>
      Number(take(length === 7 && (index === 3 || index === 4) ? FLAG : NUMBER));
    const numbers = Array.from({ length }, read);
    if (!numbers.every(Number.isFinite)) return onFault?.(at);
    yield [command, numbers];
  }
}

/** De Casteljau's construction, for one coordinate. */
const blend = (values: number[], t: number): number =>
  values.length === 1 ? values[0] : (1 - t) * blend(values.slice(0, -1), t) + t * blend(values.slice(1), t);

/** The points of an arc, without its ends. */
function arcPoints([x1, y1]: number[], [givenX, givenY, degrees, isLarge, sweeps]: number[], [x2, y2]: number[]) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  // Half the chord, where the ellipse is the unit circle. Radii that are too small for it grow.
  const halfX = (cos * (x1 - x2) + sin * (y1 - y2)) / 2 / Math.abs(givenX);
  const halfY = (cos * (y1 - y2) - sin * (x1 - x2)) / 2 / Math.abs(givenY);
  const growth = Math.max(1, Math.hypot(halfX, halfY));
  const [x, y] = [halfX / growth, halfY / growth];
  const aside = (isLarge === sweeps ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1));
  const [centreX, centreY] = [aside * y, -aside * x];
  const start = Math.atan2(y - centreY, x - centreX);
  let turn = Math.atan2(-y - centreY, -x - centreX) - start;
  if (turn > 0 !== Boolean(sweeps)) turn += (sweeps ? 2 : -2) * Math.PI;
  const steps = Math.ceil((TURN_STEPS * Math.abs(turn)) / (2 * Math.PI)) || 1;
  return Array.from({ length: steps - 1 }, (_, step) => {
    const angle = start + (turn * (step + 1)) / steps;
    const along = (centreX + Math.cos(angle)) * growth * Math.abs(givenX);
    const across = (centreY + Math.sin(angle)) * growth * Math.abs(givenY);
    return [(x1 + x2) / 2 + cos * along - sin * across, (y1 + y2) / 2 + sin * along + cos * across];
  });
}

/** A list of x, y, x, y, … for each part of the path that has three corners or more. */
export function polygonsOfPath(data: string, onFault?: OnFault): number[][] {
  const parts: number[][][] = [];
  let [here, control, former] = [[0, 0], [0, 0], ''];
  for (const [command, numbers] of commandsOf(data, onFault)) {
    const kind = command.toLowerCase();
    const [originX, originY] = kind === command ? here : [0, 0];
    const points: number[][] = [];
    for (let i = kind === 'a' ? 5 : 0; i + 1 < numbers.length; i += 2) {
      points.push([originX + numbers[i], originY + numbers[i + 1]]);
    }
    if (kind === 'h') points.push([originX + numbers[0], here[1]]);
    if (kind === 'v') points.push([here[0], originY + numbers[0]]);
    if (kind === 's' || kind === 't') {
      const mirrors = (kind === 's' ? 'cs' : 'qt').includes(former);
      points.unshift(mirrors ? [2 * here[0] - control[0], 2 * here[1] - control[1]] : here);
    }
    if (kind === 'm') parts.push([]);
    const part = parts[parts.length - 1];
    const end = points.at(-1) ?? part[0];
    if (kind === 'a') part.push(...arcPoints(here, numbers, end));
    for (let step = 1; points.length > 1 && step < CURVE_STEPS; step++) {
      const along = (axis: number): number[] => [here, ...points].map((point) => point[axis]);
      part.push([blend(along(0), step / CURVE_STEPS), blend(along(1), step / CURVE_STEPS)]);
    }
    if (kind === 'z') parts.push([end]);
    else part.push(end);
    [here, control, former] = [end, points.at(-2) ?? end, kind];
  }
  return parts.filter((part) => part.length > 2).map((part) => part.flat());
}
