// Keeps a few far-flung nodes from setting the size of the fitted view.

/** This share of the bodies stays as it is. */
const INSIDE = 0.98;
/** The rest ends up within this share of the radius outside them. */
const RIM_WIDTH = 0.1;

/** Draws the outermost of the centred positions in, smoothly and in order, towards an ellipse of the picture's shape. */
export function drawInRim(positions: Float64Array): Float64Array {
  let [wide, tall] = [0, 0];
  for (let at = 0; at < positions.length; at += 2) {
    wide += positions[at] ** 2;
    tall += positions[at + 1] ** 2;
  }
  const radiusAt = (at: number): number => Math.sqrt(positions[at] ** 2 / wide + positions[at + 1] ** 2 / tall);
  const count = positions.length / 2;
  const sample = Float64Array.from({ length: 2000 }, (_, index) => radiusAt(2 * Math.floor((index * count) / 2000)));
  const rim = sample.sort()[INSIDE * sample.length];
  for (let at = 0; at < positions.length; at += 2) {
    const beyond = radiusAt(at) - rim;
    if (!(beyond > 0)) continue;
    const scale = (rim + beyond / (1 + beyond / (RIM_WIDTH * rim))) / (rim + beyond);
    positions[at] *= scale;
    positions[at + 1] *= scale;
  }
  return positions;
}
