// Says that a file is a diagram, as those of Graphviz and Mermaid are.
import type { Builder } from './builder.js';

/** A larger one is seldom drawn by hand, and its text could not be read with all of it in view. */
const MOST_NODES = 300;

/** Whether the file is small enough for boxes in layers, and does not place its nodes itself. */
export function suitsDiagram({ store: { nodes } }: Builder): boolean {
  const members = nodes.liveSlots().filter((slot) => nodes.childCounts[slot] === 0);
  return members.length <= MOST_NODES && !members.some((slot) => nodes.isPlaced(slot));
}

/** `options` are for the layered layout, and hold for any file that is given it. Only a diagram gets it unasked. */
export function presentAsDiagram(
  builder: Builder,
  options: Record<string, unknown>,
  isDiagram = suitsDiagram(builder),
): void {
  const { store } = builder;
  store.presentation = { ...store.presentation, layoutOptions: { layered: options } };
  if (!isDiagram) return;
  store.presentation.layout = 'layered';
  for (const slot of store.nodes.liveSlots()) store.nodes.looks.write('fit', slot, 'label');
}
