// JSON Canvas (jsoncanvas.org), as Obsidian saves it, turned into plain nodes and edges.
import { isRecord } from '../../support/objects.js';
import { entriesOf, isList, startOf } from './batches.js';
import { LOOKS, type Entry } from './records.js';

interface Card extends Entry {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The specification numbers six colours from 1, and leaves their shades to the application. */
const PRESETS = ['#e5484d', '#f08c2e', '#e0c030', '#3fb56b', '#35b8c4', '#9a6fe0'];

const isCard = (node: unknown): node is Card =>
  isRecord(node) &&
  /^(text|file|link|group)$/.test(String(node.type)) &&
  ['x', 'y', 'width', 'height'].every((key) => typeof node[key] === 'number');

export function isCanvas({ nodes, edges }: Entry): boolean {
  const [edge] = isList(edges) ? startOf(edges) : [];
  return isList(nodes) && (edge === undefined || (isRecord(edge) && 'fromNode' in edge)) && isCard(startOf(nodes)[0]);
}

const colorOf = (color: unknown): unknown => PRESETS[Number(color) - 1] ?? color;
const areaOf = ({ width, height }: Card): number => width * height;
const encloses = (outer: Card, { x, y, width, height }: Card): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

/** A text's first line without the marks of a heading, a file's name, or an address. */
function titleOf({ label, text, file, url }: Card): unknown {
  if (typeof text === 'string')
    return text
      .trim()
      .split('\n', 1)[0]
      .replace(/^#+\s+/, '');
  return label ?? (typeof file === 'string' ? file.slice(file.lastIndexOf('/') + 1).replace(/\.md$/, '') : url);
}

export function listsOfCanvas(root: Entry): Entry {
  const [nodes, edges] = [root.nodes, root.edges].map((list) => (isList(list) ? entriesOf(list) : []));
  const groups = nodes
    .filter(isCard)
    .filter(({ type }) => type === 'group')
    .sort((a, b) => areaOf(a) - areaOf(b));
  const nodeOf = (card: Card): Entry => ({
    ...card,
    // A canvas gives the top left corner, and a group is whatever it lies around.
    x: card.x + card.width / 2,
    y: card.y + card.height / 2,
    parent: groups.find((group) => areaOf(group) > areaOf(card) && encloses(group, card))?.id,
    label: titleOf(card),
    color: colorOf(card.color),
    [LOOKS]: { shape: 'rounded-rectangle' },
  });
  const edgeOf = ({ fromNode, toNode, fromEnd = 'none', toEnd = 'arrow', ...rest }: Entry): Entry => {
    const [source, target] = fromEnd === 'arrow' && toEnd === 'none' ? [toNode, fromNode] : [fromNode, toNode];
    const looks = fromEnd === 'arrow' &&
      toEnd === 'arrow' && { [LOOKS]: { 'arrowHead.type': 'normal', 'arrowTail.type': 'normal' } };
    return { ...rest, source, target, directed: fromEnd !== toEnd, color: colorOf(rest.color), ...looks };
  };
  return {
    ...root,
    nodes: nodes.map((node) => (isCard(node) ? nodeOf(node) : node)),
    edges: edges.map((edge) => (isRecord(edge) ? edgeOf(edge) : edge)),
  };
}
