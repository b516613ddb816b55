// The behavior `edge-tooltip`.
import type { BehaviorEvent } from './events.js';
import { Tooltip } from './tooltip.js';

/** Describes the edge under the pointer. */
export class EdgeTooltip extends Tooltip {
  static override type = 'edge-tooltip';

  protected override describes({ kind }: BehaviorEvent): boolean {
    return kind === 'edge';
  }
}
