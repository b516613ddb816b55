// The looks that the Style panel sets. Each has one layer, whose id is the channel's name.
import type { Graph } from '../../graph.js';
import type { LayerStyles, StyleScale } from '../../styles/property-types.js';
import type { StyleLayer } from '../../styles/types.js';
import { isRecord } from '../../support/objects.js';

export const CHANNELS = {
  nodeColor: { keys: ['node', 'color'], types: /./, scale: {} },
  nodeSize: { keys: ['node', 'size'], types: /^number$/, scale: { scale: 'sqrt', range: [0.6, 3] } },
  nodeLabel: { keys: ['node', 'label', 'text'], types: /^(string|number|date)$/, scale: {} },
  labelSize: { keys: ['node', 'label', 'fontSize'], types: /^number$/, scale: { scale: 'sqrt', range: [10, 24] } },
  edgeColor: { keys: ['edge', 'line', 'color'], types: /./, scale: {} },
  edgeWidth: { keys: ['edge', 'line', 'width'], types: /^number$/, scale: { scale: 'linear', range: [0.5, 7] } },
};
export type Channel = keyof typeof CHANNELS;

/** Just over a channel's own layer. */
const EXCEPTION_PRIORITY = 11;

const settingIn = (styles: unknown, channel: Channel): unknown =>
  CHANNELS[channel].keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), styles);

export const stylesFor = (channel: Channel, setting: unknown): LayerStyles =>
  CHANNELS[channel].keys.reduceRight((inner, key) => ({ [key]: inner }), setting) as LayerStyles;

/** The scale on show, which may be an algorithm's or the page's, or else the constant that the user has chosen. */
export function settingOf({ styleManager }: Graph, channel: Channel): StyleScale | string | number | undefined {
  const top = styleManager
    .getLayers()
    .findLast(({ id, enabled, styles }) => enabled && (id === channel || isRecord(settingIn(styles, channel))));
  return settingIn(top?.styles, channel) as StyleScale | string | number | undefined;
}

function putLayer({ styleManager }: Graph, layer: StyleLayer & { id: string }): void {
  styleManager.removeLayer(layer.id);
  styleManager.addLayer(layer);
}

/** Without a setting, every scale for the channel is switched off. */
export function setChannel(graph: Graph, channel: Channel, name: string, setting: unknown): void {
  const { styleManager } = graph;
  if (setting !== undefined) return putLayer(graph, { id: channel, name, styles: stylesFor(channel, setting) });
  styleManager.removeLayer(channel);
  for (const { id, styles } of styleManager.getLayers())
    if (isRecord(settingIn(styles, channel))) styleManager.updateLayer(id, { enabled: false });
}

/** A layer over a channel's own, such as one category's colour. */
export function addException(graph: Graph, owner: string, key: string, layer: StyleLayer): void {
  putLayer(graph, { ...layer, id: `${owner} ${key}`, priority: EXCEPTION_PRIORITY });
}

/** The keys of those layers. */
export const exceptionsOf = ({ styleManager }: Graph, owner: string): string[] =>
  styleManager.getLayers().flatMap(({ id }) => (id.startsWith(`${owner} `) ? id.slice(owner.length + 1) : []));

export function removeExceptions(graph: Graph, owner: string): void {
  for (const key of exceptionsOf(graph, owner)) graph.styleManager.removeLayer(`${owner} ${key}`);
}

/** A mapping that the user chose earlier would hide what an algorithm now suggests for the same property. */
export function yieldToSuggestions(graph: Graph, algorithm: string): void {
  const layers = graph.styleManager.getLayers();
  for (const channel of Object.keys(CHANNELS) as Channel[]) {
    if (!layers.some((layer) => layer.algorithm === algorithm && settingIn(layer.styles, channel))) continue;
    if (layers.some(({ id }) => id === channel)) graph.styleManager.updateLayer(channel, { enabled: false });
    removeExceptions(graph, channel);
  }
}
