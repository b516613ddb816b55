// Looks over a whole load for the signs of a misread file. A wrong graph without a warning is the worst outcome.
import { isId } from '../model/records.js';
import { isRecord } from '../support/objects.js';
import type { Builder } from './builder.js';
import { isLinkName, isParentName } from './link-names.js';
import { linksIn } from './node-links.js';
import { hintedEnds, namedEnds } from './tables/end-names.js';
import { headingOf, isHeaderWord } from './tables/header.js';
import { isNumeral } from './values.js';
import { quote } from './warnings.js';

/** How many nodes or entries are looked at for links. It keeps the check's cost apart from the graph's size. */
const SAMPLE = 300;

/** The first edge joins two words that nothing else mentions, and that read like headings or stand above numbers. */
function checkForHeader(builder: Builder): void {
  const { nodes, edges } = builder.store;
  if (edges.length < 2) return;
  const ends = [edges.sources[0], edges.targets[0]];
  const words = ends.map((slot) => nodes.ids[slot]);
  if (ends.some((slot) => builder.isListed(slot)) || words.some(isNumeral)) return;
  const standsAboveNumbers = nodes.length > 3 && nodes.ids.every((id) => isNumeral(id) || words.includes(id));
  const areEnds = words.every((word) => /^[\p{L}_]{3,}$/u.test(word)) && hintedEnds(words.map(headingOf));
  if (!(standsAboveNumbers || words.every(isHeaderWord) || areEnds || namedEnds(words.map(headingOf)))) return;
  for (let slot = 1; slot < edges.length; slot++)
    if (ends.includes(edges.sources[slot]) || ends.includes(edges.targets[slot])) return;
  const message = `${words.map(quote).join(' and ')} became nodes, but look like a header. If they are, set "header".`;
  builder.warnings.add('header-as-nodes', message);
}

function checkForUnlinkedNodes(builder: Builder): void {
  const { nodes, edges } = builder.store;
  if (edges.length === 0 || builder.options.addsToGraph) return;
  for (let slot = 0; slot < edges.length; slot++)
    if (builder.isListed(edges.sources[slot]) || builder.isListed(edges.targets[slot])) return;
  const listed = nodes.ids.find((_, slot) => builder.isListed(slot));
  if (listed === undefined) return;
  const found = `the nodes have ids such as ${quote(listed)}, and the edges name ${quote(nodes.ids[edges.sources[0]])}`;
  const message = `No edge touches a listed node: ${found}. "idColumn" or "idPath" can say which ids the edges use.`;
  builder.warnings.add('unlinked-nodes', message);
}

/** Whether most of these pairs of nodes are neither linked nor group and member. */
function areMostlyUnlinked(pairs: [number, number][], { store: { nodes, edges } }: Builder): boolean {
  const keyOf = (a: number, b: number): number => Math.min(a, b) * nodes.length + Math.max(a, b);
  const apart = pairs.filter(([a, b]) => nodes.parents[a] !== b && nodes.parents[b] !== a);
  const left = new Set(apart.map(([a, b]) => keyOf(a, b)));
  const half = left.size / 2;
  for (let slot = 0; slot < edges.length && left.size > half; slot++)
    left.delete(keyOf(edges.sources[slot], edges.targets[slot]));
  return left.size > half;
}

function checkForUnreadColumns(builder: Builder): void {
  const { nodes, edges } = builder.store;
  for (const [name, { values }] of nodes.attributes) {
    // Beside edges, any attribute may name a node: a community is often called after a member.
    if (edges.length > 0 && !isLinkName(name)) continue;
    if (builder.options.hierarchy === false && (isParentName(name) || /^child/i.test(name))) continue;
    // A lone number is more likely a count than an id, and a list of them a place.
    const mayBeNumber = (value: unknown): boolean =>
      isLinkName(name) && (typeof value === 'object' || /(id|to|father|mother)$/i.test(name));
    const links = values.slice(0, SAMPLE).flatMap((value, slot) => {
      const parts = typeof value === 'string' && builder.slotOf(value) < 0 ? value.split(/[|;,]/, SAMPLE) : undefined;
      const found = linksIn(slot, parts?.map((part) => part.replace(/^[\s['"]+|['"\]]+$/g, '').trim()) ?? value);
      return found.filter((link) => !isNumeral(link.name) || mayBeNumber(parts?.[1] ? parts : value));
    });
    const pairs = links.map(({ from, name }): [number, number] => [from, builder.slotOf(name)]);
    const named = pairs.filter(([from, to]) => to >= 0 && to !== from);
    const isLikely = 2 * named.length >= links.length || (isLinkName(name) && edges.length === 0);
    if (named.length === 0 || !isLikely || !areMostlyUnlinked(named, builder)) continue;
    const example = `${quote(nodes.ids[named[0][0]])} names ${quote(nodes.ids[named[0][1]])}`;
    const message = `"${name}" names other nodes, but was read as an attribute and not as links.`;
    builder.warnings.add('unread-links', message, example, name);
  }
}

/** What JSON holds beside its nodes and edges stays among the graph's attributes. */
function checkForUnreadLists(builder: Builder): void {
  const { attributes, edges } = builder.store;
  const namesNodes = (entry: unknown): boolean => {
    const values: unknown[] = Array.isArray(entry) ? entry : isRecord(entry) ? Object.values(entry) : [];
    const ids = values.filter((value) => isId(value) && builder.slotOf(String(value)) >= 0);
    return new Set(ids).size > 1 && (ids.some((id) => typeof id === 'string') || hasEnds(entry));
  };
  const hasEnds = (entry: unknown): boolean =>
    isRecord(entry) && Boolean(hintedEnds(Object.keys(entry).map(headingOf)));
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value !== 'object' || !value) continue;
    const entries: unknown[] = (Array.isArray(value) ? value : Object.values(value)).slice(0, SAMPLE);
    if (typeof entries[0] !== 'object') continue;
    const isSuspect = (edges.length === 0 && Array.isArray(value)) || isLinkName(name);
    if (!isSuspect && 2 * entries.filter(namesNodes).length <= entries.length) continue;
    builder.warnings.add(
      'unread-list',
      `The list "${name}" was not read as nodes or edges. If it holds edges, set "edgesPath".`,
    );
  }
}

export function checkLoad(builder: Builder): void {
  if (builder.isOwnDocument) return;
  checkForHeader(builder);
  checkForUnlinkedNodes(builder);
  checkForUnreadColumns(builder);
  checkForUnreadLists(builder);
}
