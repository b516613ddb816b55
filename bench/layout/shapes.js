// The edges of graphs whose best picture is known.
import { seeded } from '../../test/support/graphs.js';

const joining = (count, sourceOf) =>
  Array.from({ length: count - 1 }, (_, at) => ({ source: sourceOf(at + 1), target: at + 1 }));

export const chain = (count) => joining(count, (node) => node - 1);
export const ring = (count) => [...chain(count), { source: count - 1, target: 0 }];
export const star = (leaves) => joining(leaves + 1, () => 0);
export const fullTree = (count, children) => joining(count, (node) => Math.floor((node - 1) / children));

export function randomTree(count) {
  const random = seeded(3);
  return joining(count, (node) => Math.floor(random() * node));
}

export function grid(columns, rows) {
  const count = columns * rows;
  const across = chain(count).filter(({ target }) => target % columns > 0);
  return [...across, ...joining(count, (node) => node - columns).filter(({ source }) => source >= 0)];
}
