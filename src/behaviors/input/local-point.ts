// Turns a pointer's place in the window into an element's own pixels. The page may have turned, skewed, tilted, scaled
// or zoomed the element, and no browser gives the matrix, so it is measured from the corners of a hidden square.
import type { Point } from '../../model/types.js';

/** In CSS pixels: large enough that rounding does not show across a wide element. */
const SIDE = 128;
const CORNERS = [[0, 0], [SIDE, 0], [SIDE, SIDE], [0, SIDE]]; // prettier-ignore

const markersOf = new WeakMap<Element, HTMLElement[]>();

function cornersIn(element: Element): DOMRect[] {
  let markers = markersOf.get(element);
  if (markers?.[0].parentNode !== element) {
    markers = CORNERS.map(([x, y]) => {
      const marker = element.appendChild(document.createElement('i'));
      Object.assign(marker.style, { position: 'absolute', left: `${x}px`, top: `${y}px` });
      return marker;
    });
    markersOf.set(element, markers);
  }
  return markers.map((marker) => marker.getBoundingClientRect());
}

/**
 * `element` must be positioned, and hide what overflows. This inverts the projective map of a square onto a
 * quadrilateral, as in Heckbert's "Fundamentals of Texture Mapping and Image Warping" (1989).
 */
export function localPoint(element: Element, { clientX: x, clientY: y }: MouseEvent): Point {
  const [origin, right, far, below] = cornersIn(element);
  // How far the shape is from a parallelogram, and from that the two terms of perspective.
  const [gapX, gapY] = [origin.x - right.x + far.x - below.x, origin.y - right.y + far.y - below.y];
  const [g, h] = solve([right.x - far.x, below.x - far.x, gapX], [right.y - far.y, below.y - far.y, gapY]);
  const [u, v] = solve(
    [right.x - origin.x + g * (right.x - x), below.x - origin.x + h * (below.x - x), x - origin.x],
    [right.y - origin.y + g * (right.y - y), below.y - origin.y + h * (below.y - y), y - origin.y],
  );
  return { x: u * SIDE, y: v * SIDE };
}

/** Two equations `a·u + b·v = c`, by Cramer's rule. An element that is hidden, or seen edge on, gives zeros. */
function solve([a, b, c]: number[], [d, e, f]: number[]): [u: number, v: number] {
  const determinant = a * e - b * d || Infinity;
  return [(c * e - b * f) / determinant, (a * f - c * d) / determinant];
}
