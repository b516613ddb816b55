// Puts the styles of nodes and of edges together, as the renderer reads them.
import type { ItemKind } from '../model/types.js';
import type { NodeBoxes } from './boxes/node-boxes.js';
import { sizeOfLabel } from './boxes/text-block.js';
import { buildEdgeLook, buildGroupLook, buildLabel } from './cascade/build-looks.js';
import { collect, type Values } from './cascade/collect.js';
import type { StyleContext } from './cascade/rules.js';
import { isDimmed, REST_OPACITY } from './cascade/state-looks.js';
import type { TableStyles } from './cascade/table-styles.js';
import { colorOfTint } from './colors.js';
import type { Layer } from './layer.js';
import type { Appearance, EdgeLook, GhostEdges, GroupLook, Label, NodeLook } from './looks.js';

export interface Tables {
  node: TableStyles<NodeLook>;
  edge: TableStyles<EdgeLook>;
  boxes: NodeBoxes;
}

/** From a group's side to its label. */
export const GROUP_LABEL_INSET = 10;

/** A pair with an end that has left the graph is not drawn. */
export function resolveGhostEdges({ definition, edge }: Layer, context: StyleContext): GhostEdges {
  const { nodes } = context.store;
  const pairs = (definition.ghostEdges ?? [])
    .map(({ source, target }) => [nodes.slotOf(String(source)), nodes.slotOf(String(target))])
    .filter(([source, target]) => source >= 0 && target >= 0);
  const constants = edge.filter((setting) => !setting.scale && !setting.function);
  const values: Values = new Map(constants.map(({ path, value }) => [path, value]));
  return {
    sources: Uint32Array.from(pairs, ([source]) => source),
    targets: Uint32Array.from(pairs, ([, target]) => target),
    color: context.colors.resolve((values.get('line.color') as string | undefined) ?? 'accent') ?? context.theme.accent,
    width: (values.get('line.width') as number | undefined) ?? 1,
    look: buildEdgeLook(values, context),
  };
}

export function createAppearance(tables: Tables, ghostEdges: readonly GhostEdges[]): Appearance {
  const { node, edge } = tables;
  const { store, theme } = node.context;
  const setsText = edge.rules.labels.some(
    ({ layer, bindings }) => layer.origin !== 'default' && bindings.some(({ path }) => path === 'label.text'),
  );
  const [nodes, edges] = [node.styled(), edge.styled()];
  const label = (kind: ItemKind, slot: number): Label | undefined => {
    const { rules, table, context } = tables[kind];
    const isFaded = table.states.holds('inactive', slot) && !isDimmed(store);
    const sources = new Map<string, Layer>();
    return buildLabel(collect(rules.labels, slot, sources), sources, context, isFaded ? REST_OPACITY : 1);
  };
  const group = (slot: number): GroupLook => buildGroupLook(collect(node.rules.groups, slot), node.context);
  return {
    theme,
    nodes,
    edges,
    ghostEdges,
    label,
    hasEdgeLabels:
      setsText ||
      store.edges.labels.length > 0 ||
      store.edges.attributes.has('name') ||
      store.edges.attributes.has('label'),
    alwaysLabelled: (kind) => tables[kind].alwaysLabelled(),
    hasCategoryColors: node.rules.categoryColors !== undefined,
    categories: () => node.categories(),
    hasSizeScale: node.rules.hasSizeScale,
    edgeColor(slot) {
      const { tint } = edges.looks[edges.look[slot]];
      const { sources, targets } = store.edges;
      return tint ? colorOfTint(tint, nodes.color[sources[slot]], nodes.color[targets[slot]]) : edges.color[slot];
    },
    group,
    groupRoom(slot) {
      const [{ padding }, title] = [group(slot), label('node', slot)];
      if (!title) return { padding, header: 0, minWidth: 0 };
      const { width, height } = sizeOfLabel(title);
      return { padding, header: Math.ceil(height) + 1, minWidth: width + 2 * GROUP_LABEL_INSET };
    },
    get boxes() {
      return tables.boxes.catchUp().bySlot;
    },
    get largestBox() {
      return tables.boxes.catchUp().largest;
    },
    edgeLabelSize(slot) {
      const text = label('edge', slot);
      return text && sizeOfLabel(text);
    },
    emphasisedNodes: () => node.emphasised(),
    emphasisedEdges: () => edge.emphasised(),
    restOpacity: isDimmed(store) ? REST_OPACITY : 1,
    takeRestyled: () => ({ node: node.takeRestyled(), edge: edge.takeRestyled() }),
  };
}
