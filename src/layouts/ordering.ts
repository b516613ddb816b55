// The orders in which the geometric layouts take their nodes.
import type { Problem } from './problem.js';

/** Each node's rank by its value: numbers first, then text in natural order, then nodes that have none. */
export function ranksOf(values: readonly unknown[]): { ranks: Uint32Array; distinct: (number | string | undefined)[] } {
  const keys = values.map((value) => {
    if (value == null || Number.isNaN(value)) return undefined;
    return typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value);
  });
  const present = [...new Set(keys)];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const distinct = [
    ...present.filter((key) => typeof key === 'number').sort((a, b) => a - b),
    ...present.filter((key) => typeof key === 'string').sort(compare),
    ...present.filter((key) => key === undefined),
  ];
  const rankOf = new Map(distinct.map((key, rank) => [key, rank]));
  return { ranks: new Uint32Array(keys.map((key) => rankOf.get(key)!)), distinct };
}

/** The nodes in the order of the data, but with each group's members in one run, where its first member is. */
export function groupedOrder({ nodeCount, groupOf, groupParents }: Problem): number[] {
  // Entry 0 is the whole graph. A group is listed in the one around it as its negated entry.
  const contents = Array.from({ length: groupParents.length + 1 }, (): number[] => []);
  for (let node = 0; node < nodeCount; node++) {
    let [item, entry] = [node, groupOf[node] + 1];
    while (contents[entry].push(item) === 1 && entry > 0) [item, entry] = [-entry, groupParents[entry - 1] + 1];
  }
  const order: number[] = [];
  for (const stack = contents[0].reverse(); stack.length > 0;) {
    const item = stack.pop()!;
    if (item >= 0) order.push(item);
    else for (const inner of contents[-item].reverse()) stack.push(inner);
  }
  return order;
}

/** The nodes by the option `by`, if it was given, and then by group. */
export function orderOf(problem: Problem): number[] {
  const order = groupedOrder(problem);
  const ranks = problem.values && ranksOf(problem.values).ranks;
  return ranks ? order.sort((a, b) => ranks[a] - ranks[b]) : order;
}
