// Writes our own document, which holds everything.
import type { Columns } from '../../model/columns.js';
import { generatedEdgeId } from '../../model/edge-table.js';
import type { Table } from '../../model/table.js';
import { DOCUMENT_FORMAT } from './document.js';
import { savedPresentation, savedRoute } from './saved-drawing.js';
import { attributesWithGrouping } from './saved-grouping.js';
import { tag } from './tagged.js';
import { jsonLines, LazyList, unlessEmpty } from './write-lines.js';
import type { Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

const rowOf = (columns: Columns, slot: number): object | undefined =>
  columns.size === 0
    ? undefined
    : unlessEmpty(Object.fromEntries(Object.entries(columns.row(slot)).map(([name, value]) => [name, tag(value)])));

const contentOf = (table: Table, slot: number): object => ({
  label: table.labels[slot],
  data: rowOf(table.attributes, slot),
  looks: rowOf(table.looks, slot),
  algorithmResults: rowOf(table.results, slot),
});

const declarationsOf = ({ attributes }: Table): object[] =>
  Array.from(attributes.keys(), (name) => ({ ...attributes.describe(name), count: undefined }));

function holdsFunction(value: unknown): boolean {
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && value !== null && Object.values(value).some(holdsFunction))
  );
}

function resultsOf(output: Output): object {
  const { results, version } = output.store;
  const entries = Array.from(results, ([key, record]) => {
    const hasCode = holdsFunction(record.suggestedStyles);
    if (hasCode) output.lose('suggested styles that hold functions', key);
    const suggestedStyles = hasCode ? undefined : record.suggestedStyles;
    return [key, { summary: tag(record.summary), suggestedStyles, stale: record.version !== version || undefined }];
  });
  return Object.fromEntries(entries) as object;
}

export const ownDocument: Writer = {
  lacks: [],
  looks: /^/,
  isComplete: true,
  write(output) {
    const { nodes, edges } = output.store;
    const node = (slot: number): object => ({
      id: nodes.ids[slot],
      ...output.position(slot),
      parent: nodes.ids[nodes.parents[slot]],
      ...contentOf(nodes, slot),
    });
    // An id that the reader would generate by itself need not be written.
    const needsIds = edges.ownIds.length > 0 || edges.idOf(edges.length - 1) !== generatedEdgeId(edges.length - 1);
    const edge = (slot: number): object => {
      const [source, target] = output.ends(slot);
      const fields = { source, target, directed: output.exception(slot), weight: tag(output.givenWeight(slot)) };
      return {
        id: needsIds ? edges.idOf(slot) : undefined,
        ...fields,
        ...contentOf(edges, slot),
        route: savedRoute(output.store, slot),
      };
    };
    const presentation = savedPresentation(output.store);
    const hasRoutes = edges.routes.some((_, slot) => savedRoute(output.store, slot));
    return jsonLines({
      format: DOCUMENT_FORMAT,
      // Earlier releases open version 1, so it serves wherever it holds everything.
      version: presentation || hasRoutes ? 2 : 1,
      directed: output.directed,
      attributes: tag(attributesWithGrouping(output.store)),
      presentation,
      nodeAttributes: declarationsOf(nodes),
      edgeAttributes: declarationsOf(edges),
      nodes: new LazyList(nodes.liveSlots(), node),
      edges: new LazyList(edges.liveSlots(), edge),
      results: resultsOf(output),
      styles: output.styles,
    });
  },
};
