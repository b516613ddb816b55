// The default content of a tooltip.
import type { GraphItem } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';
import { clipDirection, directionOf, isolate } from '../../support/text.js';
import { phrase } from '../strings.js';
import type { Viewer } from '../viewer.js';
import { withCommunityNames } from './community-names.js';
import { nameOf } from './items.js';
import { element } from './overlay.js';

/** A tooltip is read at a glance; the inspector has the rest. */
const MOST_ROWS = 6;
const MOST_CHARACTERS = 200;

function format(value: unknown): string {
  if (Array.isArray(value))
    return value
      .slice(0, 20)
      .map((entry) => (Array.isArray(entry) ? '…' : format(entry)))
      .join(', ');
  if (isRecord(value)) return '…';
  // Whole numbers may be years or ids, which take no separators.
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value).slice(0, MOST_CHARACTERS);
  return value.toLocaleString(undefined, Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : {});
}

function valueCell(text: string): HTMLElement {
  const inner = Object.assign(element('bdi', text), { dir: directionOf(text) });
  return Object.assign(element('dd', inner), { dir: clipDirection(text) });
}

/** What a tooltip says by default: the name, the size of the neighbourhood, and the first results and attributes. */
export function summarize(viewer: Viewer, item: GraphItem): HTMLElement[] {
  const { graph } = viewer;
  const folded = graph.getFoldedCount(item);
  const results = Object.entries(item.algorithmResults).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) ? Object.entries(value) : [[key.replace(/^builtin:/, ''), withCommunityNames(graph, key, value)]],
  );
  let title = nameOf(item);
  let rows = [...results, ...Object.entries(item.data).filter(([, value]) => value !== title)];
  const notes: string[] = [];
  if (!('source' in item)) {
    if (folded > 0) notes.push(phrase(viewer, 'countOfNodes', { count: folded }));
    notes.push(phrase(viewer, 'countOfNeighbors', { count: graph.getVisibleRelations(item.id).nodes.length }));
  } else if (folded > 1) [title, rows] = [phrase(viewer, 'countOfEdges', { count: folded }), []];
  else {
    title = [item.source, item.target]
      .map((id) => isolate(nameOf(graph.getNode(id)!)))
      .join(item.directed ? ' → ' : ' – ');
    if (item.label) notes.push(item.label);
    if (item.weight !== 1 && item.weight !== item.data.value) rows.unshift(['weight', item.weight]);
  }

  const parts = [element('b', format(title))];
  if (notes.length > 0) parts.push(element('small', format(notes.join(' · '))));
  const shown = rows.slice(0, rows.length > MOST_ROWS + 1 ? MOST_ROWS : undefined);
  const cells = shown.flatMap(([name, value]) => [element('dt', format(name)), valueCell(format(value))]);
  if (cells.length > 0) parts.push(element('dl', ...cells));
  if (rows.length > shown.length)
    parts.push(element('small', phrase(viewer, 'countOfOthers', { count: rows.length - shown.length })));
  return parts;
}
