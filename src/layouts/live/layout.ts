// The layout `forceatlas2-live`. It has a class of its own because it keeps state between runs and hears of drags.
import * as z from 'zod/mini';
import { Layout, type LayoutContext } from '../layout.js';
import { or, within } from '../option-fields.js';
import type { StyledGraph } from '../read-problem.js';
import type { LiveInput, LiveSettings } from './protocol.js';

export class LiveForceAtlas2 extends Layout<LiveSettings> {
  static override type = 'forceatlas2-live';
  static override description = "Gephi's forces, kept running: neighbours follow a node that is dragged.";
  static override live = true;
  static readsView = true;
  /** The defaults are those that graphology-layout-forceatlas2 recommends. */
  static override schema = z.strictObject({
    scalingRatio: or(within(1e-3, 1e6), 10),
    gravity: or(within(0, 1e6), 0.05),
    strongGravityMode: or(z.boolean(), true),
    linLogMode: or(z.boolean(), false),
    outboundAttractionDistribution: or(z.boolean(), false),
    edgeWeightInfluence: or(within(0, 10), 1),
    adjustSizes: or(z.boolean(), false),
    slowDown: z.optional(within(0.1, 1e6)),
    barnesHutOptimize: z.optional(z.boolean()),
    barnesHutTheta: or(within(0.1, 10), 0.5),
  });

  /** Kept from the first run, or the whole graph would creep after a node that has been pinned to one side. */
  #centre: LiveInput['centre'];

  async *run(graph: StyledGraph, settings: LiveSettings, { signal }: LayoutContext) {
    this.#centre = yield* (await import('./frames.js')).liveFrames(graph, settings, this.#centre, signal);
  }
}
