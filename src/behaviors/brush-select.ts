// The behavior `brush-select`.
import type { Point } from '../model/types.js';
import { AreaSelect } from './shared/area-select.js';
import { cornersOf } from './shared/overlay.js';

/** Selects what lies in a dragged box. */
export class BrushSelect extends AreaSelect {
  static override type = 'brush-select';

  protected outline(path: Point[]): Point[] {
    const [from, to] = [path[0], path[path.length - 1]];
    return cornersOf({ left: from.x, top: from.y, right: to.x, bottom: to.y });
  }
}
