// Routes at right angles that go round nodes.
import type { Point } from '../model/types.js';

export type Obstacle = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** What a bend costs, in pixels of length. */
const BEND_COST = 30;
/** Among more nodes than this no way round is readable, and searching for one is slow. */
const MOST_OBSTACLES = 40;

function isClear(obstacles: readonly Obstacle[], ax: number, ay: number, bx: number, by: number): boolean {
  const [minX, minY, maxX, maxY] = [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
  return !obstacles.some(({ left, top, right, bottom }) => left < maxX && minX < right && top < maxY && minY < bottom);
}

function isClearRoute(obstacles: readonly Obstacle[], line: number[]): boolean {
  for (let i = 2; i < line.length; i += 2) {
    if (!isClear(obstacles, line[i - 2], line[i - 1], line[i], line[i + 1])) return false;
  }
  return true;
}

/** A* over the grid of the obstacles' sides. A state is a crossing and whether it was reached upright. */
function search(from: Point, to: Point, obstacles: readonly Obstacle[]): number[] | undefined {
  const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const xs = sorted([from.x, to.x, ...obstacles.flatMap(({ left, right }) => [left, right])]);
  const ys = sorted([from.y, to.y, ...obstacles.flatMap(({ top, bottom }) => [top, bottom])]);
  interface Step {
    column: number;
    row: number;
    upright?: boolean;
    cost: number;
    estimate: number;
    previous?: Step;
  }
  const open: Step[] = [{ column: xs.indexOf(from.x), row: ys.indexOf(from.y), cost: 0, estimate: 0 }];
  const done = new Set<number>();
  while (open.length > 0) {
    const best = open.reduce((least, { estimate }, index) => (estimate < open[least].estimate ? index : least), 0);
    const [step] = open.splice(best, 1);
    const [x, y] = [xs[step.column], ys[step.row]];
    if (x === to.x && y === to.y) {
      const line = [x, y];
      for (let at = step; at.previous; at = at.previous) {
        if (at.previous.upright !== at.upright) line.unshift(xs[at.previous.column], ys[at.previous.row]);
      }
      return line;
    }
    const state = 2 * (step.row * xs.length + step.column) + Number(step.upright ?? 0);
    if (done.has(state)) continue;
    done.add(state);
    for (const [right, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      // prettier-ignore
      const [column, row, upright] = [step.column + right, step.row + down, down !== 0];
      if (!(column in xs && row in ys) || !isClear(obstacles, x, y, xs[column], ys[row])) continue;
      const cost = step.cost + Math.abs(xs[column] - x + ys[row] - y) + (step.upright === !upright ? BEND_COST : 0);
      const estimate = cost + Math.abs(xs[column] - to.x) + Math.abs(ys[row] - to.y);
      open.push({ column, row, upright, cost, estimate, previous: step });
    }
  }
  return undefined;
}

/** A way at right angles that avoids the obstacles where it can. `shift` sets parallel routes apart. */
export function routeAtRightAngles(from: Point, to: Point, obstacles: readonly Obstacle[], shift: number): number[] {
  const [middleX, middleY] = [(from.x + to.x) / 2 + shift, (from.y + to.y) / 2 + shift];
  const across = [from.x, from.y, middleX, from.y, middleX, to.y, to.x, to.y];
  const down = [from.x, from.y, from.x, middleY, to.x, middleY, to.x, to.y];
  // Parallel routes leave by the short way, since along the long one they would lie on each other.
  const isWide = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
  const simple = isWide === (shift === 0) ? [across, down] : [down, across];
  if (obstacles.length > MOST_OBSTACLES) return simple[0];
  return simple.find((line) => isClearRoute(obstacles, line)) ?? search(from, to, obstacles) ?? simple[0];
}
