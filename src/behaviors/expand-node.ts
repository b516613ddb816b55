// The behavior `expand-node`.
import * as z from 'zod/mini';
import type { GraphNode } from '../model/types.js';
import { isRecord } from '../support/objects.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { setStateIfPresent } from './shared/items.js';
import { callback, oneOf } from './shared/options.js';

type Config = Record<string, unknown> | ((node: GraphNode) => object);

const isConfig = (value: unknown): boolean => isRecord(value) || typeof value === 'function';

const schema = () =>
  z
    .strictObject({
      source: z.optional(z.string()),
      config: z._default(z.custom<Config>(isConfig, 'give an object or a function.'), {}),
      trigger: oneOf('dblclick', 'click'),
      shouldBegin: callback(),
    })
    .check(
      z.refine(
        ({ source, config }) => Boolean(source) || (isRecord(config) && Object.keys(config).length === 0),
        '"config" needs a "source".',
      ),
    );

/** The node's id goes wherever a text says `{id}` or, if none does, under the key `id`. */
function configFor(config: Config, node: GraphNode): object {
  if (typeof config === 'function') return config(node);
  const filled = Object.entries(config).flatMap(([key, value]): [string, string][] => {
    if (typeof value !== 'string' || !value.includes('{id}')) return [];
    return [[key, value.replaceAll('{id}', () => (key === 'url' ? encodeURIComponent(node.id) : node.id))]];
  });
  return { ...config, ...(filled.length > 0 ? Object.fromEntries(filled) : { id: node.id }) };
}

/** Loads a node's neighbours from a data source or, without one, from the database that the graph came from. */
export class ExpandNode extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'expand-node';
  static override get schema() {
    return schema();
  }

  override events: BehaviorEvents = {
    [`node:${this.options.trigger}`]: (event: BehaviorEvent<'node'>) => this.#expand(event),
  };

  /** The layout in force gives the new nodes their places. */
  async #expand(event: BehaviorEvent<'node'>): Promise<void> {
    const { graph, signal } = this;
    const { node } = event;
    const { source, config } = this.options;
    const { database } = graph;
    const load = source
      ? () => graph.loadFromDataSource(source, configFor(config, node), { repeatedEdges: 'skip', signal })
      : database && (() => database.expand(node.id, { signal }));
    if (!load || graph.hasItemState(node, 'loading') || !this.allows('shouldBegin', event)) return;
    const loading = load();
    graph.setItemState(node, 'loading', true);
    // The graph reports a load's failure itself.
    const report = await loading.catch(() => undefined);
    setStateIfPresent(graph, node, 'loading', false);
    if (!report) return;
    setStateIfPresent(graph, node, 'expanded', true);
    this.emit('node-expand', { node, report });
  }
}
