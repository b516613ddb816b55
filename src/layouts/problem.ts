// What a built-in layout is given, and what it gives back.
import type { Network } from '../model/network.js';
import type { RankRule } from '../model/presentation.js';
import type { Point } from '../model/types.js';
import type { GroupRoom, Size } from '../styles/looks.js';
import type { FlowDirection } from './direction.js';

export type { Size };

/** What sets an edge apart in a layout of levels. */
export interface EdgeRule {
  label?: Size;
  /** The open group that it really leaves or enters. */
  sourceGroup?: number;
  targetGroup?: number;
  /** The points of its nodes' boxes that it is tied to, each coordinate from 0 to 1. */
  sourceAnchor?: Point;
  targetAnchor?: Point;
  weight?: number;
  /** The fewest layers that it goes down, or -1 if it has no say in the layers. */
  leastSpan?: number;
}

/** What only the layouts of levels are given. */
export interface Flow {
  edgeRules: Map<number, EdgeRule>;
  /** With the direction that a group asks for its own members. */
  groupRooms: (GroupRoom & { direction?: FlowDirection })[];
  ranks: RankRule<number>[];
}

/** What a built-in layout is given. Its nodes are those that are not groups, and all arrays are by their index. */
export interface Problem extends Network {
  weights: Float64Array;
  /** x and y of each node as it is now, or NaN. */
  positions: Float64Array;
  pinned: Uint8Array;
  /** Each node's styled size, on graphs small enough for it to matter. */
  sizes: Float32Array | undefined;
  /** Width and height of each node that is a box, and 0 for a dot. Undefined if all are dots. */
  boxes?: Float64Array;
  flow?: Flow;
  /** The innermost group of each node, or -1. */
  groupOf: Int32Array;
  /** The group around each group, or -1. A group comes after the one around it. */
  groupParents: Int32Array;
  /** Each node's value of whatever the option `by` names. */
  values: unknown[] | undefined;
  /** The node that the option `root` names, or -1. */
  root: number;
}

/** A step of a long layout: how far it is, and a way to get the picture so far if there is one. */
export interface Step {
  fraction: number;
  draft?: () => Float64Array;
  /** Other workers are at work. The next step must not be asked for until this resolves. */
  wait?: Promise<void>;
}

export type Steps<Result = Float64Array> = Generator<Step, Result, void>;

/** Edge `i` has the numbers of `curves` from `offsets[i]` up to `offsets[i + 1]`, which may be none. */
export interface PackedRoutes {
  offsets: Uint32Array;
  curves: Float64Array;
  /** x and y of each edge's label, or NaN. */
  labels: Float64Array;
  isOrthogonal: boolean;
}

/** x and y of each node, and the routes of the edges if the layout makes any. */
export type Solution = Float64Array | { positions: Float64Array; routes: PackedRoutes };

/** A built-in layout's work: it gives its solution at once or in steps. */
export type Solver<Options, Result = Solution> = (
  problem: Problem,
  options: Options,
  helpers?: MessagePort[],
) => Result | Steps<Result>;

export interface SolverInput<Options> {
  problem: Problem;
  options: Options;
  /** Ports to the workers that help with the forces. */
  helpers?: MessagePort[];
}

/** What the worker sends while it runs. */
export interface Update {
  fraction: number;
  positions: Float64Array | undefined;
}

/** Passes on `steps` as the part of a larger work between two fractions. Drafts go through `convert`, or are dropped. */
export function* within(
  from: number,
  to: number,
  steps: Steps,
  convert?: (draft: Float64Array) => Float64Array,
): Steps {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    const { fraction, draft, wait } = step.value;
    yield { fraction: from + (to - from) * fraction, wait, draft: convert && draft && (() => convert(draft())) };
  }
}
