// Adds, changes, removes, saves and restores layers.
import * as z from 'zod/mini';
import type { Store } from '../model/store.js';
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { FILE_LAYER } from './cascade/own-looks.js';
import { checkLayer, copyOf, isJson, PRIORITIES, type Layer } from './layer.js';
import type { SavedLayer } from './types.js';

const GHOST_STYLES = { edge: { line: { type: 'dash', width: 1.5, color: 'accent', opacity: 0.9 }, arrowHead: false } };

const isSaveable = ({ origin }: Layer): boolean => origin === 'user' || origin === 'suggested';

/** What makes two layers the same, whatever their ids. */
const contentOf = ({ definition }: Layer): string =>
  JSON.stringify({ ...definition, id: undefined, enabled: undefined });

function savedFields() {
  const id = z.union([z.string(), z.number(), z.bigint()]);
  const pair = z.pipe(
    z.object({ source: id, target: id }),
    z.transform(({ source, target }) => ({ source: String(source), target: String(target) })),
  );
  return { algorithm: z.optional(z.string()), ghostEdges: z.optional(z.array(pair)) };
}

/** The layers, in the order in which they came. */
export class LayerStack {
  layers: readonly Layer[] = [FILE_LAYER];
  #count = 0;
  /** Suggestions that went with a store. A failed load puts that store back. */
  readonly #shelved = new WeakMap<Store, [place: number, layer: Layer][]>();

  add(input: unknown): string {
    const layer = checkLayer(input, 'user', this.#newId());
    if (layer.id === 'default' || /^(template|state):/.test(layer.id) || this.#has(layer.id)) {
      throw new GraphViewerError(
        'duplicate-layer',
        `The style layer id "${layer.id}" is taken. Use updateLayer to change a layer.`,
      );
    }
    this.layers = [...this.layers, layer];
    return layer.id;
  }

  update(id: string, patch: unknown): void {
    const layer = this.layers.find((candidate) => candidate.id === id);
    if (!layer) {
      const ids = this.layers.map((candidate) => candidate.id);
      throw new GraphViewerError('unknown-layer', `There is no style layer "${id}". ${suggestName(String(id), ids)}`);
    }
    const place = `Style layer "${layer.name}"`;
    const changes = parseOptions(z.looseObject({ id: z.optional(z.literal(id)) }), patch, place, 'invalid-style');
    if (layer.origin === 'file') parseOptions(z.strictObject({ enabled: z.boolean() }), patch, place, 'invalid-style');
    const { algorithm, ghostEdges, ...definition } = layer.definition;
    const checked = checkLayer({ ...definition, ...changes }, layer.origin, id);
    const updated: Layer = {
      ...checked,
      id,
      name: 'name' in changes || 'legend' in changes ? checked.name : layer.name,
      priority: 'priority' in changes ? checked.priority : layer.priority,
      definition: { ...checked.definition, algorithm, ghostEdges },
      restored: layer.restored,
    };
    this.layers = this.layers.map((other) => (other === layer ? updated : other));
  }

  /** Returns whether there was one to remove. */
  remove(isUnwanted: (layer: Layer) => boolean): boolean {
    const kept = this.layers.filter((layer) => !isSaveable(layer) || !isUnwanted(layer));
    if (kept.length === this.layers.length) return false;
    this.layers = kept;
    return true;
  }

  setTemplateLayers(layers: readonly Layer[]): void {
    this.layers = [...layers, ...this.layers.filter(({ origin }) => origin !== 'template')];
  }

  setSuggested(algorithm: string, styles: unknown): void {
    const place = `The styles that ${algorithm} suggests`;
    const schema = z.strictObject({ layers: z.optional(z.array(z.unknown())), ghostEdges: savedFields().ghostEdges });
    const { layers = [], ghostEdges } = parseOptions(schema, styles, place, 'invalid-style');
    const checked = layers.map((layer, index) => this.#check(layer, { algorithm }, `${place}, layer ${index + 1}`));
    if (ghostEdges?.length)
      checked.push(this.#check({ name: 'Suggested edges', styles: GHOST_STYLES }, { algorithm, ghostEdges }, place));
    // Their own priorities only order them among themselves.
    checked.sort((a, b) => (a.definition.priority ?? PRIORITIES.user) - (b.definition.priority ?? PRIORITIES.user));
    this.remove(({ definition }) => definition.algorithm === algorithm);
    for (const layer of checked)
      this.#insert({
        ...layer,
        priority: PRIORITIES.suggested,
        definition: { ...layer.definition, priority: undefined },
      });
  }

  /** Returns whether any layer came or went. */
  changeStore(from: Store, to: Store): boolean {
    const isOrphan = ({ definition: { algorithm } }: Layer): boolean =>
      algorithm !== undefined && !to.results.has(algorithm);
    const before = this.layers;
    this.#shelved.set(
      from,
      [...before.entries()].filter(([, layer]) => isOrphan(layer)),
    );
    this.remove(isOrphan);
    for (const [place, layer] of this.#shelved.get(to) ?? []) {
      const isSuperseded = before.some(({ definition }) => definition.algorithm === layer.definition.algorithm);
      if (!isSuperseded) this.#insert(layer, place);
    }
    return this.layers !== before;
  }

  save(): SavedLayer[] {
    return this.layers
      .filter((layer) => isSaveable(layer) && isJson(layer))
      .map(({ definition }) => copyOf(definition));
  }

  countUnsaved(): number {
    return this.layers.filter((layer) => isSaveable(layer) && !isJson(layer)).length;
  }

  revertRestored(before: readonly Layer[]): void {
    const cameWithGraph = ({ restored, origin }: Layer): boolean => restored === true || origin === 'suggested';
    this.remove(cameWithGraph);
    before.forEach((layer, place) => cameWithGraph(layer) && this.#insert(layer, place));
  }

  restore(saved: unknown): void {
    const schema = z.object({ layers: z.optional(z.array(z.looseObject(savedFields()))) });
    const { layers = [] } = parseOptions(schema, saved, 'The saved styles', 'invalid-style');
    const checked = layers.map(({ algorithm, ghostEdges, ...layer }, index) =>
      this.#check(layer, { algorithm, ghostEdges }, `The saved styles, layer ${index + 1}`),
    );
    const algorithms = new Set(checked.map(({ definition }) => definition.algorithm));
    this.remove(
      ({ restored, definition: { algorithm } }) =>
        restored === true || (algorithm !== undefined && algorithms.has(algorithm)),
    );
    const present = new Set(this.layers.filter((layer) => isSaveable(layer) && isJson(layer)).map(contentOf));
    for (const layer of checked) if (!present.has(contentOf(layer))) this.#insert({ ...layer, restored: true });
  }

  #check(input: unknown, extras: Pick<SavedLayer, 'algorithm' | 'ghostEdges'>, place: string): Layer {
    const { algorithm } = extras;
    const layer = checkLayer(input, algorithm === undefined ? 'user' : 'suggested', this.#newId(), place);
    const isNamed = isRecord(input) && (input.name ?? input.legend ?? input.id);
    return {
      ...layer,
      name: isNamed ? layer.name : (algorithm ?? layer.name),
      definition: { ...layer.definition, ...extras },
    };
  }

  /** A layer that is not the caller's own gives up an id that is taken. */
  #insert(layer: Layer, place = this.layers.length): void {
    const unique = this.#has(layer.id) ? { ...layer, id: this.#newId() } : layer;
    this.layers = [...this.layers.slice(0, place), unique, ...this.layers.slice(place)];
  }

  #has(id: string): boolean {
    return this.layers.some((layer) => layer.id === id);
  }

  #newId(): string {
    while (this.#has(`layer-${++this.#count}`));
    return `layer-${this.#count}`;
  }
}
