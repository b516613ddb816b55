// The built-in layouts. To add one, write its solver in a file of its own and give it an entry here.
import * as z from 'zod/mini';
import type { AnyTask } from '../worker/task.js';
import { DEFAULT_SETTINGS as DEFAULTS } from './forceatlas2/defaults.js';
import type { LayoutOptions } from './layout.js';
import { liveTask } from './live/task.js';
import { count, or, within } from './option-fields.js';
import type { Solver } from './problem.js';
import { fixedTask, forceAtlas2Task, forcesTask, settleTask, solverTask, type LayoutTask } from './tasks.js';

export interface BuiltInLayout {
  type: string;
  description: string;
  schema: z.ZodMiniObject;
  task: LayoutTask<LayoutOptions>;
}

type Parsed<Shape extends z.core.$ZodShape> = z.output<z.ZodMiniObject<Shape, z.core.$strict>>;

/** The compiler holds the options in `shape` to those that the solver takes. */
function layout<Shape extends z.core.$ZodShape>(
  type: string,
  description: string,
  shape: Shape,
  work: (() => Promise<Solver<Parsed<NoInfer<Shape>>>>) | LayoutTask<Parsed<NoInfer<Shape>>>,
): BuiltInLayout {
  const task = typeof work === 'function' ? solverTask(type, work) : work;
  return { type, description, schema: z.strictObject(shape), task: task as LayoutTask<LayoutOptions> };
}

const seed = or(z.int(), DEFAULTS.seed);
const length = z.optional(z.number().check(z.gt(0), z.lte(1e9)));
const by = z.optional(z.string());
const root = z.optional(z.union([z.string(), z.number()]));
const direction = z.enum(['TB', 'BT', 'LR', 'RL']);
const ring = { spacing: length, startAngle: or(z.number(), 0), clockwise: or(z.boolean(), true) };
const routing = z.enum(['smooth', 'orthogonal', 'none']);
const levels = { spacing: length, levelSpacing: length };

export const BUILT_IN_LAYOUTS: BuiltInLayout[] = [
  layout(
    'forceatlas2',
    'Linked nodes attract and all others repel, which brings out clusters.',
    {
      seed,
      iterations: count(1e5),
      scalingRatio: or(within(1e-3, 1e6), DEFAULTS.scalingRatio),
      gravity: or(within(0, 1e6), DEFAULTS.gravity),
      strongGravityMode: or(z.boolean(), DEFAULTS.strongGravityMode),
      linLogMode: or(z.boolean(), DEFAULTS.linLogMode),
      outboundAttractionDistribution: or(z.boolean(), DEFAULTS.outboundAttractionDistribution),
      edgeWeightInfluence: or(within(0, 10), DEFAULTS.edgeWeightInfluence),
      adjustSizes: z.optional(z.boolean()),
      slowDown: or(within(0.1, 1e6), DEFAULTS.slowDown),
      barnesHutOptimize: or(z.boolean(), DEFAULTS.barnesHutOptimize),
      barnesHutTheta: or(within(0.1, 10), DEFAULTS.barnesHutTheta),
    },
    forceAtlas2Task,
  ),
  layout('fixed', 'Nodes stay where they are.', {}, fixedTask),
  layout(
    'circular',
    'All nodes on one circle.',
    { by, radius: length, ...ring },
    async () => (await import('./circular.js')).circular,
  ),
  layout(
    'concentric',
    'Rings by a value, the highest in the middle.',
    { by: or(z.string(), 'degree'), rings: count(1e6), ...ring },
    async () => (await import('./concentric.js')).concentric,
  ),
  layout(
    'grid',
    'Rows and columns.',
    { by, columns: count(1e9), rows: count(1e9), spacing: length },
    async () => (await import('./grid.js')).grid,
  ),
  layout('random', 'Scattered at random.', { seed }, async () => (await import('./random.js')).random),
  layout(
    'bipartite',
    'Two sides, with the edges between them.',
    { by, direction: or(direction, 'LR'), spacing: length },
    async () => (await import('./bipartite.js')).bipartite,
  ),
  layout(
    'tree',
    'A tidy tree, level by level from its root.',
    { root, direction: or(direction, 'TB'), ...levels, routing: z.optional(routing) },
    async () => (await import('./tree.js')).tree,
  ),
  layout(
    'radial',
    'A tree in rings around its root.',
    { root, ...levels },
    async () => (await import('./radial.js')).radial,
  ),
  layout(
    'layered',
    'Layers that make the edges flow one way.',
    { direction: or(direction, 'TB'), ...levels, routing: or(routing, 'smooth') },
    async () => (await import('./layered/index.js')).layered,
  ),
];

export const LAYOUT_TASKS: AnyTask[] = [forcesTask, settleTask, liveTask, ...BUILT_IN_LAYOUTS.map(({ task }) => task)];
