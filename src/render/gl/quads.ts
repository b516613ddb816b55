// The index buffer that makes two triangles of every four vertices, whose corners come in the order of a strip.

export function quadIndices(count: number): Uint16Array | Uint32Array {
  // The index 65,535 is reserved, to restart a strip.
  const indices = new (4 * count < 65_536 ? Uint16Array : Uint32Array)(6 * count);
  for (let at = 0, first = 0; at < indices.length; at += 6, first += 4) {
    indices[at] = first;
    indices[at + 1] = indices[at + 4] = first + 1;
    indices[at + 2] = indices[at + 3] = first + 2;
    indices[at + 5] = first + 3;
  }
  return indices;
}
