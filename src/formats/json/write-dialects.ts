// Writes the JSON of other tools.
import type { Table } from '../../model/table.js';
import { setOwn } from '../../support/objects.js';
import type { JsonDialect } from './dialect-names.js';
import { EDGE_STYLE_KEYS, NODE_STYLE_KEYS } from './dialects.js';
import type { Entry } from './records.js';
import { tryJson } from '../values.js';
import { ownDocument } from './write-document.js';
import { jsonLines, LazyList, unlessEmpty } from './write-lines.js';
import type { Feature } from '../write/losses.js';
import { PLAIN_LOOKS, toJson, type Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

/** Keys that mean something to one dialect or another when they stand among an element's own. */
const RESERVED_ON_NODES = /^(id|parent|data|properties|attributes|algorithmResults)$/;
const RESERVED_ON_EDGES = /^(id|source|target|directed|data|properties|attributes|algorithmResults)$/;
const STYLE_LOOKS = /^(color|size|opacity|border\.|label\.|line\.(color|width|opacity))/;

/** A graph's elements in the parts that the dialects arrange in their own ways. */
class EntryParts {
  readonly nodeData: (slot: number) => Entry;
  readonly edgeData: (slot: number) => Entry;

  constructor(
    readonly output: Output,
    plainLooks: boolean,
    edgeKeys = RESERVED_ON_EDGES,
  ) {
    const { nodes, edges } = output.store;
    // D3's examples and vis-network know a weight as `value`. Other tools need it under its own name.
    const readsValue = output.format === 'd3' || output.format === 'vis';
    const reader = (table: Table, reserved: RegExp): ((slot: number) => Entry) => {
      const fields = output.fields(table, { reserved, plainLooks });
      for (const { name, values } of fields) {
        if (values.some((value) => typeof value === 'number' && !Number.isFinite(value)))
          output.lose('infinite numbers', name);
      }
      return (slot) => {
        const entry: Entry =
          table === edges ? { weight: readsValue ? output.givenWeight(slot) : output.weight(slot) } : {};
        entry.label = table.labels[slot];
        for (const { name, type, values } of fields)
          setOwn(
            entry,
            name,
            type === 'json' && values[slot] !== undefined ? tryJson(toJson(values[slot])) : values[slot],
          );
        return entry;
      };
    };

    this.nodeData = reader(nodes, RESERVED_ON_NODES);
    this.edgeData = reader(edges, edgeKeys);
  }

  nodes(
    entry: (slot: number, id: string, parent: string | undefined) => Entry,
    keeps?: (slot: number) => unknown,
  ): LazyList {
    const { nodes } = this.output.store;
    return new LazyList(nodes.liveSlots().filter(keeps ?? (() => true)), (slot) =>
      entry(slot, nodes.ids[slot], nodes.ids[nodes.parents[slot]]),
    );
  }

  edges(
    entry: (slot: number, ends: { id?: string; source: string; target: string }, directed: boolean) => Entry,
    keeps?: (slot: number) => unknown,
  ): LazyList {
    const { edges } = this.output.store;
    return new LazyList(edges.liveSlots().filter(keeps ?? (() => true)), (slot) => {
      const [source, target] = this.output.ends(slot);
      return entry(slot, { id: edges.ownIds[slot], source, target }, edges.directed[slot] === 1);
    });
  }

  flatNodes(): LazyList {
    return this.nodes((slot, id, parent) => ({ id, ...this.output.position(slot), parent, ...this.nodeData(slot) }));
  }

  flatEdges(): LazyList {
    return this.edges((slot, ends) => ({ ...ends, directed: this.output.exception(slot), ...this.edgeData(slot) }));
  }

  /** `spelling` is 0 for G6 and 1 for Cytoscape. */
  style(table: Table, slot: number, spelling: number): Entry {
    const keys = Object.entries(table === this.output.store.nodes ? NODE_STYLE_KEYS : EDGE_STYLE_KEYS);
    return Object.fromEntries(keys.map(([path, names]) => [names[spelling] ?? names[0], table.looks.read(path, slot)]));
  }
}

function knotviz(output: Output): object {
  const parts = new EntryParts(output, true);
  const fields = output.fields(output.store.nodes, { plainLooks: true });
  const isNested = (type: string): boolean => type === 'json' || type === 'number[]';
  for (const { name, type } of fields) if (isNested(type)) output.lose('nested values, so they became text', name);
  const properties = (slot: number): Entry =>
    Object.fromEntries(
      fields.map(({ name, type, values: { [slot]: value } }) => [
        name,
        isNested(type) && (typeof value === 'object' || typeof value === 'bigint') ? toJson(value) : value,
      ]),
    );
  return {
    version: '1',
    nodes: parts.nodes((slot, id) => ({
      id,
      label: output.store.nodes.labels[slot],
      ...output.position(slot),
      properties: unlessEmpty(properties(slot)),
    })),
    edges: parts.edges((slot, { source, target }) => ({ source, target, weight: output.weight(slot) })),
    nodePropertiesMetadata: unlessEmpty(
      Object.fromEntries(fields.map(({ name, description }) => [name, description ? { description } : undefined])),
    ),
  };
}

/** NetFogVis takes colours as numbers, and coordinates between 0 and 1. */
function netfogvis(output: Output): object {
  const { nodes, edges } = output.store;
  const parts = new EntryParts(output, false);
  const placed = nodes.positions.subarray(0, 2 * nodes.length).filter((value) => !Number.isNaN(value));
  const least = placed.reduce((a, b) => Math.min(a, b), 0);
  const span = placed.reduce((a, b) => Math.max(a, b - least), 1);
  if (least < 0 || span > 1) {
    output.lose('positions outside 0 to 1, so they were scaled', undefined, placed.length / 2);
    nodes.positions = nodes.positions.map((value) => (value - least) / span);
  }
  const withColors = (entry: Entry, table: Table, slot: number, paths: Record<string, string>): Entry => {
    for (const [key, path] of Object.entries(paths)) {
      const [red, green, blue] = output.channels(table.looks.read(path, slot) ?? entry[key]) ?? [];
      if (red !== undefined) entry[key] = (red << 16) | (green << 8) | blue;
    }
    return entry;
  };
  const nodeColors = { color: 'color', borderColor: 'border.color', labelColor: 'label.fontColor' };
  const edge = (slot: number, ends: object): Entry =>
    withColors({ ...ends, ...parts.edgeData(slot) }, edges, slot, { color: 'line.color' });
  const flat = parts.flatNodes();
  return {
    nodes: parts.nodes((slot) => withColors(flat.entryAt(slot) as Entry, nodes, slot, nodeColors)),
    edges: parts.edges(edge, (slot) => !edges.directed[slot]),
    arcs: parts.edges(edge, (slot) => edges.directed[slot]),
  };
}

const ROOTS: Record<Exclude<JsonDialect, 'graph-viewer'>, (output: Output) => object> = {
  knotviz,
  netfogvis,
  d3(output) {
    const parts = new EntryParts(output, true);
    return { directed: output.directed || undefined, nodes: parts.flatNodes(), links: parts.flatEdges() };
  },
  networkx(output) {
    const parts = new EntryParts(output, true);
    const about = { directed: output.directed, multigraph: output.hasParallelEdges(), graph: output.store.attributes };
    return { ...about, nodes: parts.flatNodes(), links: parts.flatEdges() };
  },
  vis(output) {
    const parts = new EntryParts(
      output,
      true,
      /^(id|source|target|from|to|directed|data|properties|attributes|algorithmResults)$/,
    );
    const edges = parts.edges((slot, { id, source, target }, directed) => {
      const data = parts.edgeData(slot);
      return { id, from: source, to: target, ...data, arrows: directed ? 'to' : data.arrows };
    });
    return { nodes: parts.flatNodes(), edges };
  },
  cytoscape(output) {
    const parts = new EntryParts(output, false);
    const style = (table: Table, slot: number): Entry | undefined => unlessEmpty(parts.style(table, slot, 1));
    const nodes = parts.nodes((slot, id, parent) => ({
      data: { id, parent, ...parts.nodeData(slot) },
      position: output.position(slot),
      style: style(output.store.nodes, slot),
    }));
    const edges = parts.edges((slot, ends, directed) => ({
      data: { ...ends, directed: directed || undefined, ...parts.edgeData(slot) },
      style: style(output.store.edges, slot),
    }));
    return { data: unlessEmpty(output.store.attributes), elements: { nodes, edges } };
  },
  graphology(output) {
    const parts = new EntryParts(output, true);
    const type = !output.directed ? 'undirected' : output.arcs < output.store.edges.length ? 'mixed' : 'directed';
    return {
      options: { type, multi: output.hasParallelEdges(), allowSelfLoops: true },
      attributes: output.store.attributes,
      nodes: parts.nodes((slot, key, parent) => ({
        key,
        attributes: { ...output.position(slot), parent, ...parts.nodeData(slot) },
      })),
      edges: parts.edges((slot, { id, source, target }, directed) => ({
        key: id,
        source,
        target,
        undirected: !directed || undefined,
        attributes: parts.edgeData(slot),
      })),
    };
  },
  g6(output) {
    const { nodes, edges } = output.store;
    const parts = new EntryParts(output, false);
    const node = (slot: number, id: string, combo?: string): Entry => ({
      id,
      combo,
      data: unlessEmpty(parts.nodeData(slot)),
      style: unlessEmpty({ ...output.position(slot), labelText: nodes.labels[slot], ...parts.style(nodes, slot, 0) }),
    });
    return {
      nodes: parts.nodes(node, (slot) => !nodes.childCounts[slot]),
      edges: parts.edges((slot, ends, directed) => ({
        ...ends,
        data: unlessEmpty(parts.edgeData(slot)),
        style: unlessEmpty({ endArrow: directed || undefined, ...parts.style(edges, slot, 0) }),
      })),
      combos: parts.nodes(node, (slot) => nodes.childCounts[slot]),
    };
  },
  yog(output) {
    const { nodes, edges } = output.store;
    const parts = new EntryParts(output, true);
    // Yog's data is most often a bare label or weight.
    const bare = (data: Entry): unknown => {
      const [[key, value] = [], ...others] = Object.entries(data).filter((entry) => entry[1] !== undefined);
      return others.length === 0 && (key === undefined || key === 'label' || key === 'weight') ? (value ?? null) : data;
    };
    const counts = { node_count: nodes.length, edge_count: edges.length };
    return {
      format: 'yog-generic',
      version: '2.0',
      metadata: {
        graph_type: output.directed ? 'directed' : 'undirected',
        multigraph: output.hasParallelEdges() || undefined,
        ...counts,
      },
      nodes: parts.nodes((slot, id, parent) => ({
        id,
        parent,
        data: bare({ ...parts.nodeData(slot), ...output.position(slot) }),
      })),
      edges: parts.edges((slot, ends) => ({
        ...ends,
        directed: output.exception(slot),
        data: bare(parts.edgeData(slot)),
      })),
    };
  },
};

export function jsonWriter(dialect: JsonDialect = 'graph-viewer'): Writer {
  if (dialect === 'graph-viewer') return ownDocument;
  const lacks: Feature[] =
    dialect === 'knotviz'
      ? ['edge attributes', 'edge labels', 'edge ids', 'groups', 'direction']
      : ['attribute descriptions'];
  if (!/networkx|cytoscape|graphology/.test(dialect)) lacks.push('graph attributes');
  const looks = /g6|cytoscape/.test(dialect) ? STYLE_LOOKS : dialect === 'netfogvis' ? /color/i : PLAIN_LOOKS;
  return { lacks, looks, write: (output) => jsonLines(ROOTS[dialect](output)) };
}
