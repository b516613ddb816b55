// What version 2 of our document adds: edges' routes, and how the graph asks to be shown.
import * as z from 'zod/mini';
import { RANKS, type Presentation } from '../../model/presentation.js';
import { routeBetween } from '../../model/routes.js';
import type { Store } from '../../model/store.js';
import type { Builder } from '../builder.js';

const ROUTE = z.object({
  curve: z.array(z.number()).check(z.refine(({ length }) => length > 2 && length % 6 === 2)),
  label: z.optional(z.object({ x: z.number(), y: z.number() })),
  orthogonal: z.optional(z.boolean()),
});

const PRESENTATION = z.object({
  layout: z.optional(z.string()),
  layoutOptions: z.optional(z.record(z.string(), z.record(z.string(), z.unknown()))),
  ranks: z.optional(z.array(z.object({ rank: z.enum(RANKS), nodes: z.array(z.string()) }))),
  isFolded: z.optional(z.boolean()),
});

/** An edge's route for where its nodes are now, so that a reader needs no record of where they were. */
export function savedRoute({ nodes, edges }: Store, slot: number): z.input<typeof ROUTE> | undefined {
  const route = routeBetween(edges.routes[slot], nodes.positions, edges.sources[slot], edges.targets[slot]);
  return route && { curve: route.curve as number[], label: route.label, orthogonal: route.isOrthogonal || undefined };
}

/** Undefined where it would change nothing: a hierarchy that has its positions is not laid out again. */
export function savedPresentation({ presentation, nodes }: Store): Presentation | undefined {
  const { layout, layoutOptions, isFolded } = presentation;
  const matters = isFolded || (layout && (layoutOptions || nodes.liveSlots().some((slot) => !nodes.isPlaced(slot))));
  return matters ? presentation : undefined;
}

export function readRoute(saved: unknown, slot: number, builder: Builder): void {
  const { nodes, edges } = builder.store;
  const { data } = ROUTE.safeParse(saved);
  const ends = [edges.sources[slot], edges.targets[slot]].flatMap((end) => [
    ...nodes.positions.subarray(2 * end, 2 * end + 2),
  ]);
  if (data) edges.routes[slot] = { curve: data.curve, ends, label: data.label, isOrthogonal: data.orthogonal };
  else builder.warn('invalid-route', 'Some routes are not chains of cubic curves. Their edges are drawn straight.');
}

export function readPresentation(saved: unknown, builder: Builder): void {
  const { data } = PRESENTATION.safeParse(saved ?? {});
  if (data) builder.store.presentation = data;
  else builder.warn('invalid-presentation', 'The document\'s "presentation" is faulty, and was left out.');
}
