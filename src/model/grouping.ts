// The work of `groupBy`: it plans who goes in which group, carries that out, and can take it back.
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { isRecord } from '../support/objects.js';
import { communitiesOf } from './communities.js';
import type { UndoStep } from './history.js';
import { isId, readNode } from './records.js';
import type { Grouping, Store } from './store.js';
import type { GroupKey } from './types.js';

interface MadeGroup {
  id: string;
  label: string | undefined;
  /** Undefined leaves it as it is. */
  collapsed?: boolean;
}

/** Which groups `groupBy` has made, and who is in which group. */
interface Arrangement {
  made: MadeGroup[];
  /** Pairs: the group of `members[i]` is `parents[i]`. */
  members: string[];
  parents: (string | undefined)[];
  grouping: Grouping | undefined;
}

const NOT_GROUPED: Grouping = { made: new Set(), emptied: new Set(), ownParents: new Map(), keys: undefined };

/** A group's id is made from `name`, which stays the same when a community's members, and so its label, change. */
interface Heading {
  name: string;
  label: string;
}

function keyReader(store: Store, key: GroupKey): (slot: number) => Heading | undefined {
  const { attributes, results } = store.nodes;
  const resultKey = typeof key === 'string' && !attributes.has(key) && (results.has(key) ? key : `builtin:${key}`);
  const communities = resultKey ? communitiesOf(store, resultKey) : undefined;
  const headingOf = (value: unknown): Heading | undefined => {
    const first: unknown = Array.isArray(value) ? value[0] : isRecord(value) ? value.community : value;
    if (first === '' || !(isId(first) || typeof first === 'boolean')) return undefined;
    // A bare number or "true" makes a poor heading.
    const name =
      typeof first === 'string' || typeof key !== 'string' ? `${first}` : `${key.replace(/^builtin:/, '')} ${first}`;
    return { name, label: communities?.nameOf(first) ?? name };
  };
  if (typeof key === 'function') return (slot) => headingOf(key(readNode(store, slot)));
  const column = resultKey ? results.get(resultKey) : attributes.get(key);
  const headings = new Map<unknown, Heading | undefined>();
  if (column) {
    return (slot) => {
      const value = column.values[slot];
      if (!headings.has(value)) headings.set(value, headingOf(value));
      return headings.get(value);
    };
  }
  const hint = suggestName(String(key), [...attributes.keys(), ...results.keys()]);
  throw new GraphViewerError(
    'invalid-options',
    `groupBy: no node has the attribute or result "${String(key)}". ${hint}`,
  );
}

const parentIdOf = ({ nodes }: Store, slot: number): string | undefined =>
  nodes.parents[slot] < 0 ? undefined : nodes.ids[nodes.parents[slot]];

function plan(store: Store, keys: readonly GroupKey[]): Arrangement {
  const { nodes } = store;
  const readers = keys.map((key) => keyReader(store, key));
  const former = store.grouping ?? NOT_GROUPED;
  const [made, emptied, ownParents] = [new Set<string>(), new Set<string>(), new Map(former.ownParents)];
  const arrangement: Arrangement = {
    made: [],
    members: [],
    parents: [],
    grouping: { made, emptied, ownParents, keys },
  };
  const assign = (member: string, parent: string | undefined): void => {
    arrangement.members.push(member);
    arrangement.parents.push(parent);
  };
  const innerGroups = new Map<string | undefined, Map<string, string>>();
  const groupFor = (outer: string | undefined, { name, label }: Heading): string => {
    const known = innerGroups.get(outer) ?? new Map<string, string>();
    let id = known.get(name);
    if (id !== undefined) return id;
    id = outer === undefined ? `group:${name}` : `${outer}/${name}`;
    while (made.has(id) || (nodes.slotOf(id) >= 0 && !former.made.has(id))) id += '*';
    innerGroups.set(outer, known.set(name, id));
    made.add(id);
    arrangement.made.push({ id, label });
    assign(id, outer);
    return id;
  };

  for (const slot of nodes.liveSlots()) {
    const id = nodes.ids[slot];
    if (former.made.has(id)) continue;
    if (nodes.childCounts[slot] > 0 || former.emptied.has(id)) {
      emptied.add(id);
      continue;
    }
    const own = parentIdOf(store, slot);
    if (own !== undefined && !former.made.has(own)) ownParents.set(id, own);
    let parent: string | undefined;
    for (const read of readers) {
      const heading = read(slot);
      if (heading) parent = groupFor(parent, heading);
    }
    assign(id, parent);
  }
  return arrangement;
}

/** The data's own groups again. Removing the made ones frees the nodes that had none. */
function planUngrouping({ ownParents }: Grouping): Arrangement {
  return { made: [], members: [...ownParents.keys()], parents: [...ownParents.values()], grouping: undefined };
}

function capture(store: Store): Arrangement {
  const { nodes, grouping } = store;
  const slots = Array.from(nodes.liveSlots());
  const made = slots.filter((slot) => grouping?.made.has(nodes.ids[slot]));
  return {
    made: made.map((slot) => ({
      id: nodes.ids[slot],
      label: nodes.labels[slot],
      collapsed: nodes.states.holds('collapsed', slot),
    })),
    members: slots.map((slot) => nodes.ids[slot]),
    parents: slots.map((slot) => parentIdOf(store, slot)),
    grouping,
  };
}

function arrange(store: Store, { made, members, parents, grouping }: Arrangement): void {
  const { nodes, journal } = store;
  for (const { id, label, collapsed } of made) {
    const slot = store.ensureNode(id);
    nodes.labels[slot] = label;
    if (collapsed !== undefined) store.setState('node', slot, 'collapsed', collapsed);
  }
  // Members are listed in the order of their slots, which spares most look-ups.
  let last = -1;
  const slots = members.map((id) => (nodes.ids[last + 1] === id && nodes.alive[last + 1] ? ++last : nodes.slotOf(id)));
  // One notice for all costs far less than one for each. Ungrouping first rules out a passing cycle.
  store.journal = undefined;
  for (const slot of slots) if (slot >= 0) store.setParent(slot, -1);
  parents.forEach((id, i) => id !== undefined && slots[i] >= 0 && store.setParent(slots[i], nodes.slotOf(id)));
  const dropped = [...(store.grouping?.made ?? [])].filter((id) => !grouping?.made.has(id));
  const droppedSlots = new Set(dropped.map((id) => nodes.slotOf(id)).filter((slot) => slot >= 0));
  // One pass empties them all, where each removal would search for its own members.
  for (const slot of nodes.liveSlots()) if (droppedSlots.has(nodes.parents[slot])) store.setParent(slot, -1);
  store.journal = journal;
  for (const slot of droppedSlots) store.removeNode(slot);
  store.grouping = grouping;
  store.touchAll('node');
  store.note((changes) => (changes.structure = true));
}

/** Regroups by the keys, outermost first, or as at first without any. Returns the step that it took. */
export function groupBy(store: Store, keys: readonly GroupKey[]): UndoStep | undefined {
  const after = keys.length > 0 ? plan(store, keys) : store.grouping && planUngrouping(store.grouping);
  if (!after) return undefined;
  const before = capture(store);
  arrange(store, after);
  return { undo: () => arrange(store, before), redo: () => arrange(store, after) };
}

const listsMadeGroups = ({ grouping }: Store, data: Store): boolean =>
  [...(grouping?.made ?? [])].some((id) => data.nodes.slotOf(id) >= 0);

/** The made groups that an update keeps although its data lacks them, as their members will be grouped again. */
export function survivingGroups(store: Store, data: Store): ReadonlySet<string> {
  const { grouping } = store;
  return (grouping?.keys && !data.grouping && !listsMadeGroups(store, data) ? grouping : NOT_GROUPED).made;
}

/** Call it once `store` has the nodes and the parents of `data`. */
export function regroupAfterUpdate(store: Store, data: Store): void {
  const [made, keys] = [survivingGroups(store, data), store.grouping?.keys];
  if (made.size === 0 || !keys) {
    // Data that was read from this graph has the made groups in it, and they are still what they were.
    store.grouping = data.grouping ?? (listsMadeGroups(store, data) ? store.grouping : undefined);
    return;
  }
  store.grouping = { ...NOT_GROUPED, made };
  let arrangement: Arrangement;
  try {
    arrangement = plan(store, keys);
  } catch {
    // The keys do not suit the new data, which then shows its own groups.
    arrangement = planUngrouping(store.grouping);
  }
  arrange(store, arrangement);
}
