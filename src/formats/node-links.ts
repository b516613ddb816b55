// Makes edges from nodes that name each other: a column of parents, or a list of links in each node.
import { isId } from '../model/records.js';
import { isRecord } from '../support/objects.js';
import type { Builder } from './builder.js';
import { isBackLinkName, isLinkName, isParentName, keyOf, namesNoParent } from './link-names.js';

/** A node that another names, with whatever else the entry says of the link. */
export interface Link {
  from: number;
  name: string;
  data?: Record<string, unknown>;
}

/** The slot of the node that a name stands for, or -1. */
export type Lookup = (name: string) => number;

const TARGET_KEYS = ['target', 'to', 'nodeTo', 'node', 'neighbor', 'neighbour', 'targetId', 'ref', 'id', 'name'];
/** Attributes that may tell nodes apart as their ids do. */
const NAMING = /(name|label|title|id|code|key|mail|number|no|slug|url)$/;

const dataOf = (detail: unknown): Link['data'] =>
  isRecord(detail)
    ? detail
    : typeof detail === 'number'
      ? { weight: detail }
      : isId(detail)
        ? { label: detail }
        : undefined;

/** The links in one value: a name, a list of names, pairs or objects, or a map from names to weights. */
export function linksIn(from: number, value: unknown): Link[] {
  const linkOf = (entry: unknown): Link[] => {
    if (isId(entry)) return [{ from, name: String(entry) }];
    if (Array.isArray(entry)) {
      // In [4, "b"], the weight comes first.
      const [name, detail] =
        typeof entry[1] === 'string' && typeof entry[0] === 'number' ? [entry[1], entry[0]] : (entry as unknown[]);
      return isId(name) ? [{ from, name: String(name), data: dataOf(detail) }] : [];
    }
    const key = isRecord(entry) && TARGET_KEYS.find((each) => isId(entry[each]));
    return key ? [{ from, name: String(entry[key]), data: { ...entry, [key]: undefined } }] : [];
  };
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)].flatMap(linkOf);
  if (!isRecord(value) || TARGET_KEYS.some((key) => typeof value[key] === 'string')) return linkOf(value);
  return Object.entries(value).map(([name, detail]) => ({ from, name, data: dataOf(detail) }));
}

/** How to find the nodes that most of these names stand for: by id or, failing that, by a label or a code. */
export function lookupFor(names: ReadonlySet<string>, builder: Builder, except?: string): Lookup | undefined {
  const { nodes } = builder.store;
  const fits = (lookup: Lookup): boolean =>
    names.size > 0 && 2 * [...names].filter((name) => lookup(name) >= 0).length >= names.size;
  const byId: Lookup = (name) => builder.slotOf(name);
  if (fits(byId)) return byId;
  const naming = [...nodes.attributes].filter(
    ([name]) => name !== except && NAMING.test(keyOf(name)) && !isLinkName(name),
  );
  for (const values of [nodes.labels, ...naming.map(([, column]) => column.values)]) {
    const slots = new Map<string, number>();
    let count = 0;
    values.forEach((value: unknown, slot) => isId(value) && (count++, slots.set(String(value), slot)));
    const byValue: Lookup = (name) => slots.get(name) ?? -1;
    // A name that two nodes share could mean either.
    const isClear =
      slots.size === count ||
      values.every((value, slot) => !names.has(String(value)) || byValue(String(value)) === slot);
    if (isClear && fits(byValue)) return byValue;
  }
  return undefined;
}

/** Links are directed, unless each is listed from both of its ends, as an undirected graph's are. */
export function addLinks(links: Link[], lookup: Lookup, isBackwards: boolean, builder: Builder): void {
  const { edges } = builder.store;
  const targets = links.map(({ name }) => (lookup(name) >= 0 ? lookup(name) : builder.end(name)));
  const spell = (from: number, to: number, { data }: Link): string => `${from} ${to} ${Number(data?.weight)}`;
  const listed = new Set(links.map((link, index) => spell(link.from, targets[index], link)));
  const isMirrored = (link: Link, index: number): boolean => listed.has(spell(targets[index], link.from, link));
  const directed =
    builder.options.directed ?? builder.directed ?? (!links.every(isMirrored) || builder.store.options.directed);
  links.forEach((link, index) => {
    const [from, to] = [link.from, targets[index]];
    if (!directed && to < from && isMirrored(link, index)) return;
    const slot = isBackwards ? builder.edge(to, from, directed) : builder.edge(from, to, directed);
    for (const [key, value] of Object.entries(link.data ?? {})) {
      if (key === 'weight' && typeof value === 'number') edges.weights[slot] = value;
      else if (key === 'label' && isId(value)) edges.labels[slot] = String(value);
      else builder.set(edges, key, slot, value);
    }
  });
}

/** Kahn's method: take away the nodes that nothing leads to, until none or a cycle is left. */
function isAcyclic(nodeCount: number, arcs: [number, number][]): boolean {
  const waiting = new Uint32Array(nodeCount);
  const next = new Map<number, number[]>();
  for (const [from, to] of arcs) {
    waiting[to]++;
    if (!next.get(from)?.push(to)) next.set(from, [to]);
  }
  const free = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const node of free) for (const to of next.get(node) ?? []) if (--waiting[to] === 0) free.push(to);
  return free.length === nodeCount;
}

function linksOfColumn(name: string, builder: Builder): Link[] {
  const values = builder.store.nodes.attributes.get(name)?.values ?? [];
  return values.flatMap((value, slot) => (value === undefined ? [] : linksIn(slot, value)));
}

function readParents(column: string, builder: Builder): boolean {
  const { nodes } = builder.store;
  const named = linksOfColumn(column, builder).filter(({ name }) => !namesNoParent(name) || builder.slotOf(name) >= 0);
  const lookup = lookupFor(new Set(named.map(({ name }) => name)), builder, column);
  if (!lookup) return false;
  // A root may be its own parent.
  const links = named.filter(({ from, name }) => lookup(name) !== from);
  const arcs = links.map(({ from, name }): [number, number] => [lookup(name), from]).filter(([parent]) => parent >= 0);
  const hasRoot = new Set(links.map(({ from }) => from)).size < nodes.length;
  const isTree = isAcyclic(nodes.length, arcs);
  // A pid is as often a product's or a person's number, which may match the ids by chance.
  if (arcs.length === 0 || (keyOf(column) === 'pid' ? !(hasRoot && isTree) : !(hasRoot || isTree))) return false;
  builder.directed = true;
  addLinks(links, lookup, true, builder);
  if (isTree) builder.hierarchy = column;
  if (builder.options.hierarchy === column) return true;
  const message = `"${column}" names other rows, so each row got an edge from its parent.`;
  builder.warn('guessed-hierarchy', `${message} To leave those out, set "hierarchy" to false.`, undefined, column);
  return true;
}

/** For data that lists nodes alone. Returns whether a column of parents gave it edges. */
export function readHierarchy(builder: Builder): boolean {
  const { hierarchy = true } = builder.options;
  if (typeof hierarchy === 'string') {
    if (readParents(hierarchy, builder)) return true;
    throw builder.error(
      `the option hierarchy is "${hierarchy}", but no such column names other rows.`,
      'unknown-column',
    );
  }
  const columns = hierarchy ? [...builder.store.nodes.attributes.keys()].filter(isParentName) : [];
  // Of manager_name and manager_id, the id is the surer.
  columns.sort((a, b) => Number(/id$/i.test(b)) - Number(/id$/i.test(a)));
  return columns.some((column) => readParents(column, builder));
}

/** For JSON that lists nodes alone. Returns whether lists of links in them gave it edges. */
export function readLinkLists(builder: Builder): boolean {
  const { nodes } = builder.store;
  const columns = [...nodes.attributes].filter(
    ([name, { values }]) =>
      isLinkName(name) && !isParentName(name) && values.some((value) => typeof value === 'object'),
  );
  // Inputs and outputs list the same links twice, so one list is read. The last check tells of any other.
  columns.sort(([a], [b]) => Number(isBackLinkName(a)) - Number(isBackLinkName(b)));
  return columns.some(([column]) => {
    const isChildren = /^child/i.test(column);
    if (isChildren && builder.options.hierarchy === false) return false;
    const links = linksOfColumn(column, builder);
    const names = new Set(links.map(({ name }) => name));
    // Among named nodes, a number can be nothing but a position.
    const arePositions =
      names.size > 0 && [...names].every((name) => /^\d+$/.test(name) && Number(name) < nodes.length);
    const lookup = lookupFor(names, builder, column) ?? (arePositions && Number);
    if (!lookup) return false;
    addLinks(links, lookup, isBackLinkName(column), builder);
    if (isChildren && names.size === links.length) builder.hierarchy = column;
    return true;
  });
}
