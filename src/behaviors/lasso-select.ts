// The behavior `lasso-select`.
import type { Point } from '../model/types.js';
import { AreaSelect } from './shared/area-select.js';

/** Every corner is tested against every node, so a slow hand must not leave thousands. */
const SHORTEST_SIDE = 4;

/** Selects what lies in a freely drawn outline. */
export class LassoSelect extends AreaSelect {
  static override type = 'lasso-select';

  protected outline(path: Point[]): Point[] {
    const corners = [path[0]];
    for (const point of path) {
      const { x, y } = corners[corners.length - 1];
      if (Math.hypot(point.x - x, point.y - y) >= SHORTEST_SIDE) corners.push(point);
    }
    return corners;
  }
}
