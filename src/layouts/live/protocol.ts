// What the two threads of the live layout say to each other. The worker sends a frame only once the last has been
// answered, so a slow page is never flooded and a drag is never overwritten by an older frame.
import type { ForceAtlas2Settings } from 'graphology-layout-forceatlas2';
import type { Problem } from '../problem.js';

/** The two that suit the size of the graph may be left out. */
export type LiveSettings = Required<Omit<ForceAtlas2Settings, 'slowDown' | 'barnesHutOptimize'>> & ForceAtlas2Settings;

export interface LiveInput {
  problem: Problem;
  settings: LiveSettings;
  /** Where gravity pulled to before the layout slept. Undefined on its first run. */
  centre: [number, number] | undefined;
}

export interface LiveFrame {
  positions: Float64Array;
  isStill: boolean;
}

/** What others have done to the nodes since the last frame. */
export interface Disturbance {
  /** x and y of each node that was moved; NaN for the rest. */
  moved: Float64Array;
  pinned: Uint8Array;
}

export type LiveAnswer = Disturbance | 'continue' | 'sleep';
