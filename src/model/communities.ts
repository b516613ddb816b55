// Names for the communities that an algorithm has numbered, taken from their best-connected members.
import { isRecord } from '../support/objects.js';
import type { Column } from './columns.js';
import type { Store } from './store.js';

/** A second member joins the name only while the two fit a line of the legend. */
const MOST_CHARACTERS_OF_TWO = 20;
/** Not a comma, which labels often hold and which would make two numeric ids read as one number. */
const SEPARATOR = ' · ';

/** An entry of a summary's `communityEdges`. */
export interface CommunityLink {
  source: number;
  target: number;
  count: number;
}

/** A result whose numbers stand for groups of nodes. */
export interface Communities {
  /** Undefined for a value that no node has, and for text, which is its own name. */
  nameOf(value: unknown): string | undefined;
  /** How many edges joined each two of them when the algorithm ran. */
  links(): CommunityLink[];
}

function degreesOf({ nodes, edges }: Store): Uint32Array {
  const { alive, sources, targets, length } = edges;
  const degrees = new Uint32Array(nodes.length);
  for (let edge = 0; edge < length; edge++) {
    degrees[sources[edge]] += alive[edge];
    degrees[targets[edge]] += alive[edge];
  }
  return degrees;
}

/** The slots of each community's two members of highest degree. Of equals, the earlier leads. */
function findLeaders(store: Store, values: readonly unknown[]): Map<number, number[]> {
  const degrees = degreesOf(store);
  const leaders = new Map<number, number[]>();
  const enter = (community: unknown, slot: number): void => {
    if (typeof community !== 'number') return;
    const pair = leaders.get(community);
    if (!pair) leaders.set(community, [slot]);
    else if (degrees[slot] > degrees[pair[0]]) [pair[0], pair[1]] = [slot, pair[0]];
    else if (pair.length < 2 || degrees[slot] > degrees[pair[1]]) pair[1] = slot;
  };
  for (let slot = 0; slot < values.length; slot++) {
    const value = values[slot];
    if (Array.isArray(value)) for (const community of value) enter(community, slot);
    else enter(value, slot);
  }
  return leaders;
}

function findNames(store: Store, { values }: Column): Map<unknown, string> {
  const { nodes } = store;
  const labelOf = (slot: number): string => nodes.labelOf(slot)?.replace(/\s+/g, ' ').trim() || nodes.ids[slot];
  const names = new Map<unknown, string>();
  const taken = new Set<string>();
  for (const [community, slots] of [...findLeaders(store, values)].sort((a, b) => a[0] - b[0])) {
    const labels = [...new Set(slots.map(labelOf))];
    const both = labels.join(SEPARATOR);
    const name = both.length <= MOST_CHARACTERS_OF_TWO ? both : labels[0];
    // Nodes may share a label, and overlapping communities their leaders.
    names.set(community, taken.has(name) ? `${name} (${community})` : name);
    taken.add(name);
  }
  return names;
}

const knownNames = new WeakMap<Column, { version: number; names: Map<unknown, string> }>();

function namesIn(store: Store, column: Column): Map<unknown, string> {
  let known = knownNames.get(column);
  if (known?.version !== store.version) {
    knownNames.set(column, (known = { version: store.version, names: findNames(store, column) }));
  }
  return known.names;
}

const isLink = (entry: unknown): entry is CommunityLink => isRecord(entry) && (entry.count as number) > 0;

/** Undefined unless the result's summary lists `communities` or `components`, as a saved one still does. */
export function communitiesOf(store: Store, key: string): Communities | undefined {
  const summary = store.results.get(key)?.summary;
  const column = store.nodes.results.get(key);
  if (!column || !isRecord(summary) || !('communities' in summary || 'components' in summary)) return undefined;
  return {
    nameOf: (value) => namesIn(store, column).get(value),
    links: () => (Array.isArray(summary.communityEdges) ? summary.communityEdges.filter(isLink) : []),
  };
}
