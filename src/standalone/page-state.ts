// What a saved page must know that our document does not hold, and the few lines of script that put it back.
import type { Graph } from '../graph.js';
import type { GraphItem, ItemKind } from '../model/types.js';
import { registeredShapes } from '../styles/shapes/shape.js';
import type { StyleLayer } from '../styles/types.js';
import { isRecord } from '../support/objects.js';

/** States that last only as long as a gesture, a request or a database's connection. */
const PASSING_STATES = ['hover', 'active', 'inactive', 'focus', 'loading', 'expandable', 'expanded'];

/** No code goes into a page. A function is saved as its answer for each id, under this key. */
const ANSWERS = '$answers';

/** It runs before the viewer's script, and acts once the data is in, before the first picture. */
export const RESTORE_SCRIPT = `{
  const viewer = document.querySelector('graph-viewer');
  const state = JSON.parse(document.getElementById('state').textContent, (key, value) => {
    const answers = Array.isArray(value?.${ANSWERS}) && new Map(value.${ANSWERS});
    return answers ? ({ id }) => answers.get(id) : value;
  });
  Object.assign(viewer, state.properties);
  customElements.whenDefined('graph-viewer').then(() => state.shapes.forEach((shape) => GraphViewer.Shape.register(shape)));
  viewer.addEventListener('graph-load', () => {
    const { graph } = viewer;
    const styles = graph.styleManager;
    if (state.template) styles.setTemplate(state.template);
    if (state.layers) for (const { id, origin } of styles.getLayers()) if (origin === 'user') styles.removeLayer(id);
    for (const layer of state.layers ?? []) styles.addLayer(layer);
    for (const id of state.disabled) styles.updateLayer(id, { enabled: false });
    for (const [kind, name, ids] of state.states) graph.replaceState(kind, name, ids);
    if (state.filter) graph.setFilter(state.filter);
  }, { once: true });
}`;

const holdsFunction = (value: unknown): boolean =>
  typeof value === 'function' || (isRecord(value) && Object.values(value).some(holdsFunction));

/** `failed` stands for the answer of a function that throws, as it does on screen. */
function withAnswers(value: unknown, items: () => GraphItem[], failed?: boolean): unknown {
  if (isRecord(value)) return mapValues(value, (inner) => withAnswers(inner, items, failed));
  if (typeof value !== 'function') return value;
  const answer = (item: GraphItem): unknown => {
    try {
      const given = (value as (item: GraphItem) => unknown)(item);
      return failed ? Boolean(given) : given;
    } catch {
      return failed;
    }
  };
  const answers = items().map((item) => [item.id, answer(item)]);
  return { [ANSWERS]: answers.filter(([, given]) => given !== undefined) };
}

const mapValues = (record: object, change: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

function statesOf(graph: Graph, kind: ItemKind): [ItemKind, string, string[]][] {
  const layerStates = graph.styleManager.getLayers().flatMap(({ state }) => state ?? []);
  return [...new Set(['selected', 'collapsed', 'pinned', ...layerStates])]
    .filter((name) => !PASSING_STATES.includes(name))
    .map((name): [ItemKind, string, string[]] => [kind, name, graph.findIdsByState(kind, name)])
    .filter(([, , ids]) => ids.length > 0);
}

/** The template and the filter as attributes where they can be, and the rest as state for `RESTORE_SCRIPT`. */
export function stateOf(graph: Graph): { attributes: Record<string, object | undefined>; state: object } {
  const { styleManager, filter } = graph;
  const itemsFor = (key: string) => (): GraphItem[] => (key.startsWith('edge') ? graph.getEdges() : graph.getNodes());
  const savedLayer = (layer: StyleLayer): object => ({
    ...layer,
    styles: mapValues(layer.styles, (section, key) => withAnswers(section, itemsFor(key))),
    origin: undefined,
  });
  const layers = styleManager.getLayers();
  const template = styleManager.templateDefinition;
  const shapes = registeredShapes();
  // The attribute is read before the shapes that it may name are registered.
  const templateWaits = shapes.length > 0 || template.layers?.some(holdsFunction);
  const filterHasCode = holdsFunction(filter);
  const ownLayers = layers.filter(({ origin }) => origin === 'user');
  const isBuiltIn = (origin: string): boolean => origin === 'file' || origin === 'template';
  return {
    attributes: {
      'style-template': templateWaits ? undefined : template,
      filter: filterHasCode ? undefined : (filter ?? undefined),
    },
    state: {
      shapes,
      template: templateWaits ? { ...template, layers: template.layers?.map(savedLayer) } : undefined,
      // All of them, since their order decides among those of one priority.
      layers: ownLayers.some(holdsFunction) ? ownLayers.map(savedLayer) : undefined,
      disabled: layers.filter(({ enabled, origin }) => !enabled && isBuiltIn(origin)).map(({ id }) => id),
      states: [...statesOf(graph, 'node'), ...statesOf(graph, 'edge')],
      filter: filter && filterHasCode && mapValues(filter, (test, key) => withAnswers(test, itemsFor(key), true)),
    },
  };
}
