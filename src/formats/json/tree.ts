// Reads nested children, as D3, ECharts, G6 and file listings write a tree.
import { isId } from '../../model/records.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { addNode, type Entry } from './records.js';

const CHILDREN = /^_?(children|child_?nodes|kids|subordinates)$/i;
const NAME_KEYS = ['name', 'label', 'title', 'text', 'topic', 'Name'];
/** A few milliseconds of work. */
const NODES_PER_PAUSE = 4096;

/** The keys under which these entries nest: those called children, or else one that their own entries have again. */
export function childKeysOf(roots: readonly unknown[]): string[] {
  const lists = roots
    .slice(0, 100)
    .filter(isRecord)
    .flatMap((root) => Object.entries(root));
  const holdsEntries = (value: unknown): value is object =>
    typeof value === 'object' && Object.values(value ?? {}).some(isRecord);
  // Beside other nodes, a list of names is a list of their ids.
  const isLoneRoot = roots.length === 1 && lists.some(([key, value]) => NAME_KEYS.includes(key) && isId(value));
  const nested = lists.filter(
    ([key, value]) => holdsEntries(value) || (isLoneRoot && CHILDREN.test(key) && Array.isArray(value)),
  ) as [string, object][];
  const named = nested.find(([key]) => CHILDREN.test(key))?.[0];
  // D3's collapsible trees keep folded children under _children.
  if (named) return [named.replace(/^_/, ''), named.replace(/^_?/, '_')];
  const recurs = ([key, value]: [string, object]): boolean =>
    Object.values(value).some((child) => isRecord(child) && holdsEntries(child[key]));
  return nested
    .filter(recurs)
    .slice(0, 1)
    .map(([key]) => key);
}

interface Branch {
  entry: Entry;
  /** The parent's position in the list of branches, or -1. */
  parent: number;
  name: string | undefined;
}

function entriesIn(children: unknown): Entry[] {
  if (isRecord(children))
    return Object.entries(children).map(([name, child]) => ({ name, ...(isRecord(child) ? child : { value: child }) }));
  return Array.isArray(children)
    ? children.flatMap((child) => (isRecord(child) ? [child] : isId(child) ? [{ name: child }] : []))
    : [];
}

/** Parents before their children, without recursion. An object that is met again is not entered again. */
function flatten(roots: readonly unknown[], keys: string[], builder: Builder): Branch[] {
  const branches: Branch[] = [];
  const entered = new Set<Entry>();
  const stack = entriesIn(roots)
    .map((entry): [Entry, number] => [entry, -1])
    .reverse();
  for (let next; (next = stack.pop());) {
    const [entry, parent] = next;
    const own = isRecord(entry.data) ? { ...entry.data, ...entry } : entry;
    const name = NAME_KEYS.map((key) => own[key]).find(isId);
    builder.check('nodes', branches.push({ entry, parent, name: name === undefined ? name : String(name) }));
    if (entered.has(entry)) continue;
    entered.add(entry);
    for (const child of keys.flatMap((key) => entriesIn(entry[key])).reverse())
      stack.push([child, branches.length - 1]);
  }
  return branches;
}

/** A node's own id; else its name, if no other has it; else its path, such as `all/left/misc`. */
function idsOf(branches: Branch[]): string[] {
  const given = branches.map(({ entry: { id = undefined, key = undefined } }) => [id, key].find(isId)?.toString());
  const uses = new Map<string | undefined, number>();
  for (const name of branches.map((branch, index) => given[index] ?? branch.name))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  const ids: string[] = [];
  branches.forEach(({ name, parent }, index) => {
    let id = given[index] ?? (uses.get(name) === 1 ? name : undefined);
    if (id === undefined) {
      id = name === undefined ? String(index) : parent < 0 ? name : `${ids[parent]}/${name}`;
      while (uses.has(id)) id += `#${index}`;
      uses.set(id, 1);
    }
    ids.push(id);
  });
  return ids;
}

/** With `asGroups`, nesting is containment, as in ELK, whose edges are listed apart. */
export async function readTree(
  roots: readonly unknown[],
  keys: string[],
  builder: Builder,
  asGroups = false,
): Promise<void> {
  const { nodes } = builder.store;
  const branches = flatten(roots, keys, builder);
  const ids = idsOf(branches);
  const linked = new Set<string>();
  for (const [index, { entry, parent, name }] of branches.entries()) {
    if (index % NODES_PER_PAUSE === 0) await builder.pause();
    // A dependency tree repeats a package wherever it is used.
    const isRepeated = builder.slotOf(ids[index]) >= 0;
    // The nesting already says what a key called parent does, which would otherwise make a group.
    if (!isRepeated)
      addNode(builder, ids[index], {
        ...entry,
        parent: undefined,
        [keys[0]]: undefined,
        [keys[1] ?? keys[0]]: undefined,
      });
    const slot = builder.slotOf(ids[index]);
    if (name !== nodes.labelOf(slot)) nodes.labels[slot] ??= name;
    if (parent < 0 || linked.has(`${builder.slotOf(ids[parent])} ${slot}`)) continue;
    linked.add(`${builder.slotOf(ids[parent])} ${slot}`);
    if (asGroups) builder.setParent(slot, ids[parent]);
    else builder.edge(builder.slotOf(ids[parent]), slot);
  }
  builder.directed = true;
  if (!asGroups) builder.hierarchy = keys[0];
}

/** The Eclipse Layout Kernel's graphs: nested `children`, and `edges` at any level. */
export function edgesOfElk(root: Entry, builder: Builder): Entry[] {
  const edges = flatten([root], ['children'], builder).flatMap(({ entry }) =>
    Array.isArray(entry.edges) ? entriesIn(entry.edges) : [],
  );
  return edges.flatMap(({ sources, targets, ...edge }) =>
    [sources ?? edge.source]
      .flat()
      .flatMap((source) =>
        [targets ?? edge.target].flat().map((target) => ({ ...edge, ...(sources ? { source, target } : {}) })),
      ),
  );
}
