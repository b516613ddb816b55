// Arithmetic on positions, which are x and y of each node in turn in one array.

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The box around circles at `positions` or, given their `halfSizes`, around boxes. */
export function boxAround(positions: Float64Array, radii: ArrayLike<number>, halfSizes?: Float64Array): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = 0; node < radii.length; node++) {
    const halfWidth = halfSizes?.[2 * node] ?? radii[node];
    const halfHeight = halfSizes?.[2 * node + 1] ?? radii[node];
    left = Math.min(left, positions[2 * node] - halfWidth);
    right = Math.max(right, positions[2 * node] + halfWidth);
    top = Math.min(top, positions[2 * node + 1] - halfHeight);
    bottom = Math.max(bottom, positions[2 * node + 1] + halfHeight);
  }
  return { left, top, width: right - left, height: bottom - top };
}

export function translate<Points extends Float64Array | number[]>(positions: Points, x: number, y: number): Points {
  for (let at = 0; at < positions.length; at += 2) {
    positions[at] += x;
    positions[at + 1] += y;
  }
  return positions;
}

/** Turns and scales about the origin. */
export function transform(positions: Float64Array, scale: number, angle = 0): Float64Array {
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  for (let at = 0; at < positions.length; at += 2) {
    const x = positions[at];
    positions[at] = x * cos - positions[at + 1] * sin;
    positions[at + 1] = x * sin + positions[at + 1] * cos;
  }
  return positions;
}

export function centroid(positions: Float64Array): [number, number] {
  let [x, y] = [0, 0];
  for (let at = 0; at < positions.length; at += 2) {
    x += positions[at];
    y += positions[at + 1];
  }
  return [(2 * x) / positions.length, (2 * y) / positions.length];
}

/** Puts the centroid at the origin. */
export function centre(positions: Float64Array): Float64Array {
  const [x, y] = centroid(positions);
  return translate(positions, -x, -y);
}

/** The direction in which centred positions spread most. */
export function mainAxis(positions: Float64Array): number {
  let [difference, product] = [0, 0];
  for (let at = 0; at < positions.length; at += 2) {
    difference += positions[at] ** 2 - positions[at + 1] ** 2;
    product += positions[at] * positions[at + 1];
  }
  return Math.atan2(2 * product, difference) / 2;
}

/** The positions of `nodes`, in that order. */
export function gather(positions: Float64Array, nodes: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(2 * nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    gathered[2 * index] = positions[2 * nodes[index]];
    gathered[2 * index + 1] = positions[2 * nodes[index] + 1];
  }
  return gathered;
}

/** The reverse of `gather`, with an offset. */
export function scatter(positions: Float64Array, nodes: ArrayLike<number>, from: Float64Array, x = 0, y = 0): void {
  for (let index = 0; index < nodes.length; index++) {
    positions[2 * nodes[index]] = from[2 * index] + x;
    positions[2 * nodes[index] + 1] = from[2 * index + 1] + y;
  }
}
