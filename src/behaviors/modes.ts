// What a mode is, and the four that are built in.
import type { BehaviorEvent } from './events.js';

/** A behavior in a mode, with its options. */
export interface BehaviorConfig {
  /** The name that it is registered by. */
  type: string;
  /** Return false to keep the behavior from answering this event. */
  shouldBegin?(event: BehaviorEvent, ...more: unknown[]): unknown;
  /** Return false to take back what the gesture has done. */
  shouldEnd?(event: BehaviorEvent, ...more: unknown[]): unknown;
  [option: string]: unknown;
}

/** The behaviors that are at work together: names, or a `type` with its options. */
export type Mode = readonly (string | BehaviorConfig)[];

export const typeOf = (entry: Mode[number]): string => (typeof entry === 'string' ? entry : entry.type);

/** Whether the mode in force has a behavior of this type. */
export function modeHas(
  { modes, mode }: { modes: Readonly<Record<string, Mode>>; mode: string },
  type: string,
): boolean {
  return modes[mode || 'default']?.some((entry) => typeOf(entry) === type);
}

export function builtInModes(): Record<string, Mode> {
  const navigate = ['drag-canvas', 'zoom-canvas', { type: 'collapse-expand-combo', relayout: false }];
  // Only the edit mode changes the data.
  const arrange = ['drag-node', 'drag-combo'].map((type) => ({ type, onlyChangeComboSize: true }));
  const explore = [...navigate, ...arrange, { type: 'click-select', selectEdge: true }, 'tooltip', 'expand-node'];
  return {
    default: [...explore, 'activate-relations'],
    select: [...explore, { type: 'brush-select', trigger: 'drag' }],
    lasso: [...explore, { type: 'lasso-select', trigger: 'drag' }],
    edit: [...navigate, 'drag-node', 'drag-combo', { type: 'create-edge', loops: false }],
  };
}
