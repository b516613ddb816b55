// Checks on a drawing that know nothing of how it was made.
import { modelOf } from '../../../src/model/readable-graph.ts';

const rectangle = ({ x, y }, { width, height }) => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

export const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
export const holds = (box, { x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom;

/** Each node's box, or its dot's, and each group's outline, by id. */
export function boxesOf(graph) {
  const { nodes } = modelOf(graph).store;
  const appearance = graph.styleManager.appearance();
  const boxOf = (id) => {
    const [slot, members] = [nodes.slotOf(id), graph.getMembers(id).map(boxOf)];
    if (members.length === 0)
      return rectangle(graph.getNode(id), appearance.boxes.get(slot) ?? { width: 20, height: 20 });
    const { padding, header, minWidth } = appearance.groupRoom(slot);
    const [left, top] = ['left', 'top'].map((side) => Math.min(...members.map((box) => box[side])) - padding);
    const [right, bottom] = ['right', 'bottom'].map((side) => Math.max(...members.map((box) => box[side])) + padding);
    const more = Math.max(0, minWidth - right + left) / 2;
    return { left: left - more, right: right + more, top: top - header, bottom };
  };
  return new Map(graph.getIds('node').map((id) => [id, boxOf(id)]));
}

export function labelBoxesOf(graph) {
  const appearance = graph.styleManager.appearance();
  return modelOf(graph).store.edges.routes.flatMap((route, slot) =>
    route?.label && appearance.edgeLabelSize(slot) ? rectangle(route.label, appearance.edgeLabelSize(slot)) : [],
  );
}

/** Points along a route, no more than 2 apart. */
export const pointsAlong = (route) =>
  route.slice(1).flatMap((to, at) => {
    const from = route[at];
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 2);
    return Array.from({ length: steps }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / steps,
      y: from.y + ((to.y - from.y) * step) / steps,
    }));
  });

/** Everything in a drawing that lies on something else, and every edge that misses its ends, in words. */
export function faultsOf(graph) {
  const boxes = boxesOf(graph);
  const leaves = [...boxes].filter(([id]) => graph.getMembers(id).length === 0);
  const isIn = (id, group) => id !== undefined && (id === group || isIn(graph.getNode(id).parent, group));
  const faults = [];
  for (const [a, boxOfA] of boxes) {
    for (const [b, boxOfB] of boxes) {
      if (a < b && overlap(boxOfA, boxOfB) && !isIn(a, b) && !isIn(b, a)) faults.push(`${a} overlaps ${b}`);
    }
  }
  const labels = labelBoxesOf(graph);
  labels.forEach((label, at) => {
    for (const [id, box] of leaves) if (overlap(label, box)) faults.push(`a label lies on ${id}`);
    if (labels.slice(0, at).some((other) => overlap(label, other))) faults.push('two labels overlap');
  });
  for (const { id, source, target } of graph.getEdges()) {
    const route = graph.layout.getRoute(id);
    if (!route) {
      if (!isIn(source, target) && !isIn(target, source)) faults.push(`${source}>${target} has no route`);
      continue;
    }
    if (!holds(boxes.get(source), route[0]) || !holds(boxes.get(target), route.at(-1))) {
      faults.push(`${source}>${target} misses an end`);
    }
    const points = pointsAlong(route);
    for (const [node, box] of leaves) {
      const isStranger = !isIn(node, source) && !isIn(node, target);
      if (isStranger && points.some((point) => holds(box, point))) faults.push(`${source}>${target} crosses ${node}`);
    }
  }
  return faults;
}
