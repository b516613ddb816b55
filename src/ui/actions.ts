// What a page adds to the explorer's menu.
import type { Point } from '../model/types.js';

/** What an action is about. Both lists are empty in the menu of the background. */
export interface ActionTarget {
  /** The ids of the selected nodes. */
  nodes: string[];
  /** The ids of the selected edges. */
  edges: string[];
  /** Where the menu was opened, in the graph's coordinates. Undefined if it was opened from the inspector. */
  world?: Point;
}

/** One entry of the menu. */
export interface MenuAction {
  /** Its text. */
  label: string;
  /** Whether to offer it. By default it is offered when something is selected. */
  applies?(target: ActionTarget): boolean;
  /** Does it. The viewer shows a failure. */
  run(target: ActionTarget): unknown;
}
