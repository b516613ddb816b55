// Tells the input that belongs to the elements of `renderNode` from the input that belongs to the graph.

const CONTROLS =
  'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex], [draggable="true"]';

/** They are the page's, slotted into the surface. */
export const isInCard = ({ target }: Event, surface: Element): boolean =>
  (target as Node).getRootNode() !== surface.getRootNode();

/** Whether it is for a button, a field or the like in a card. Stopping it there would keep it from React too. */
export function isForControl(event: Event, surface: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(surface)).some((inner) => (inner as Partial<Element>).matches?.(CONTROLS));
}
