// Boxes, and the mapping between the world and the screen.

/** An axis-aligned box, in whichever space its user says. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The world point at the middle of the element, and CSS pixels per world unit. */
export interface CameraState {
  x: number;
  y: number;
  zoom: number;
}

/** A camera, frozen together with the size of what it draws to. Screen is `world * zoom + offset`. */
export interface Viewport extends CameraState {
  width: number;
  height: number;
  pixelRatio: number;
  offsetX: number;
  offsetY: number;
}

export function createViewport(
  { x, y, zoom }: CameraState,
  width: number,
  height: number,
  pixelRatio: number,
): Viewport {
  return { x, y, zoom, width, height, pixelRatio, offsetX: width / 2 - x * zoom, offsetY: height / 2 - y * zoom };
}

export const sameCamera = (a: CameraState, b: CameraState): boolean => a.x === b.x && a.y === b.y && a.zoom === b.zoom;

export const sameViewport = (a: Viewport | undefined, b: Viewport): boolean =>
  a !== undefined && sameCamera(a, b) && a.width === b.width && a.height === b.height && a.pixelRatio === b.pixelRatio;

export const screenBox = ({ width, height }: Viewport): Box => ({ left: 0, top: 0, right: width, bottom: height });

export const emptyBox = (): Box => ({ left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity });

export const isEmptyBox = (box: Box): boolean => !(box.left <= box.right && box.top <= box.bottom);

export const areaOf = (box: Box): number => (isEmptyBox(box) ? 0 : (box.right - box.left) * (box.bottom - box.top));

export function boxAround(x: number, y: number, halfWidth: number, halfHeight = halfWidth): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

export function padBox({ left, top, right, bottom }: Box, padding: number): Box {
  return { left: left - padding, top: top - padding, right: right + padding, bottom: bottom + padding };
}

/** Grows `box` to hold a point. NaN is ignored. */
export function includePoint(box: Box, x: number, y: number): void {
  if (x < box.left) box.left = x;
  if (x > box.right) box.right = x;
  if (y < box.top) box.top = y;
  if (y > box.bottom) box.bottom = y;
}

export function includeBox(box: Box, other: Box): void {
  if (isEmptyBox(other)) return;
  includePoint(box, other.left, other.top);
  includePoint(box, other.right, other.bottom);
}

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const holdsPoint = (box: Box, x: number, y: number): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

export const holdsBox = (outer: Box, inner: Box): boolean =>
  holdsPoint(outer, inner.left, inner.top) && holdsPoint(outer, inner.right, inner.bottom);

export function toWorldBox({ zoom, offsetX, offsetY }: Viewport, box: Box): Box {
  return {
    left: (box.left - offsetX) / zoom,
    top: (box.top - offsetY) / zoom,
    right: (box.right - offsetX) / zoom,
    bottom: (box.bottom - offsetY) / zoom,
  };
}

export function toScreenBox({ zoom, offsetX, offsetY }: Viewport, box: Box): Box {
  return {
    left: box.left * zoom + offsetX,
    top: box.top * zoom + offsetY,
    right: box.right * zoom + offsetX,
    bottom: box.bottom * zoom + offsetY,
  };
}
