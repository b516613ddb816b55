// Counts the crossings of drawn edges, the same way for every engine.

const side = (a, b, point) => (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x) > 0;

/**
 * `drawing` has `boxes`, a Map of `{ x, y, width, height }` by node, and `lines`, the points of each of `pairs`.
 * Where edges meet inside a node that they share, they do not cross.
 */
export function countCrossings(pairs, { boxes, lines }) {
  const segments = lines.flatMap((points, edge) =>
    points.slice(1).map((b, at) => ({ edge, a: points[at], b, top: Math.min(b.y, points[at].y) })),
  );
  segments.sort((one, other) => one.top - other.top);
  let count = 0;
  segments.forEach(({ edge, a, b }, at) => {
    for (let next = at + 1; segments[next]?.top <= Math.max(a.y, b.y); next++) {
      const { edge: other, a: c, b: d } = segments[next];
      if (other === edge || side(a, b, c) === side(a, b, d) || side(c, d, a) === side(c, d, b)) continue;
      const share =
        ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) /
        ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
      const [x, y] = [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)];
      const holds = (box) => Math.abs(x - box.x) <= box.width / 2 + 1 && Math.abs(y - box.y) <= box.height / 2 + 1;
      if (!pairs[edge].some((node) => pairs[other].includes(node) && holds(boxes.get(node)))) count++;
    }
  });
  return count;
}
