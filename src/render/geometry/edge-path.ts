// The path of an edge on the screen. gl/resident/path-shader.ts builds the same, and tests hold the two together.
import { WAVES } from '../../layouts/bundling/waves.js';
import { flattenCurve, type Route } from '../../model/routes.js';
import { routeAtRightAngles } from '../../layouts/right-angles.js';
import type { Point } from '../../model/types.js';
import { SIDES, type EdgeLook, type Side } from '../../styles/looks.js';
import type { Scene } from '../scene.js';
import { boxAround, holdsPoint, includePoint, padBox, type Box } from '../viewport.js';
import { arc, cubic, quadratic, TOLERANCE, waved } from './curves.js';
import { distance, reverse, trimInside, type Polyline } from './polyline.js';
import { figureHolds, type Figure } from './shapes.js';

export const DEFAULT_CURVATURE = 0.15;
/** The gap between parallel edges at their middle is `step` pixels, kept between two shares of their length. */
export const FAN = { step: 18, leastShare: 0.02, mostShare: 0.3 };
/** How far a route keeps from a node that it passes, in pixels. */
const ROUTE_CLEARANCE = 10;
/** An edge to a node's own group goes to the nearest side that leaves this many pixels for it and its arrow. */
const ROOM_IN_GROUP = 15;

/** How far a loop stands out from a fitted node, and each further one from that, in world units. */
const BOX_LOOP = { reach: 26, step: 12 };

/** A look, and what a layout or the bundling has found for one edge. */
type PathLook = Pick<EdgeLook, 'path'> & Partial<EdgeLook> & { waves?: Int16Array; route?: Route };

export const fanStep = (length: number): number =>
  Math.max(FAN.leastShare * length, Math.min(FAN.step, FAN.mostShare * length));

/** Clockwise from the top. */
export const sideAngle = (side: Side): number => (SIDES.indexOf(side) * Math.PI) / 4;

/** Where an edge aims on a node: at the anchor that it names, else at the node's own that is nearest to `other`. */
function anchorPoint(figure: Figure, own: readonly Point[], named: Point | number | undefined, other: Point): Point {
  const anchor = typeof named === 'number' ? own.at(named) : named;
  if (!anchor && own.length === 0) return figure;
  const points = (anchor ? [anchor] : own).map(({ x, y }) => ({
    x: figure.x + (2 * x - 1) * figure.halfWidth,
    y: figure.y + (2 * y - 1) * figure.halfHeight,
  }));
  const apart = ({ x, y }: Point): number => distance(x - other.x, y - other.y);
  return points.reduce((nearest, point) => (apart(point) < apart(nearest) ? point : nearest));
}

/** A box is wide, so its loop leaves and returns by one side, and is no larger for that. */
function loopOnBox(node: Figure, { loopPosition = 'right' }: PathLook, rank: number, scale: number): Polyline {
  const [outX, outY] = [Math.sin(sideAngle(loopPosition)), -Math.cos(sideAngle(loopPosition))];
  const [rimX, rimY] = [node.x + outX * node.halfWidth, node.y + outY * node.halfHeight];
  const reach = ((BOX_LOOP.reach + BOX_LOOP.step * rank) * scale) / 0.75;
  const half = Math.min(0.45 * Math.min(node.halfWidth, node.halfHeight), 9 * scale);
  const beside = (aside: number, out: number): number[] => [
    rimX + out * outX + aside * outY,
    rimY + out * outY - aside * outX,
  ];
  const inward = -0.3 * Math.min(node.halfWidth, node.halfHeight);
  const spread = half + 0.45 * reach;
  const curve = cubic([
    ...beside(half, inward),
    ...beside(spread, reach),
    ...beside(-spread, reach),
    ...beside(-half, inward),
  ]);
  return [node.x, node.y, ...curve, node.x, node.y];
}

/** An end that has an anchor goes there, and takes its control point along. */
function followRoute(scene: Scene, { curve }: Route, anchors: (Point | undefined)[]): Polyline {
  const onScreen = curve.map((value, i) => (i % 2 ? scene.screenY(value) : scene.screenX(value)));
  anchors.forEach((anchor, isTarget) => {
    const [end, control] = isTarget ? [curve.length - 2, curve.length - 4] : [0, 2];
    if (!anchor) return;
    onScreen[control] += anchor.x - onScreen[end];
    onScreen[control + 1] += anchor.y - onScreen[end + 1];
    onScreen.splice(end, 2, anchor.x, anchor.y);
  });
  return flattenCurve(onScreen, TOLERANCE / 2);
}

function loopPath(node: Figure, a: Point, b: Point, look: PathLook, rank: number, scale: number): Polyline {
  const angle = sideAngle(look.loopPosition ?? 'top');
  const [outX, outY] = [Math.sin(angle), -Math.cos(angle)];
  const radius = Math.abs(outY) > 0.9 ? node.halfHeight : node.halfWidth;
  // A cubic gets three quarters of the way to its control points.
  const reach = (radius + (Math.max(16, radius) + 11 * rank) * Math.max(scale, 0.3)) / 0.75;
  const [sideX, sideY] = [0.8 * reach * outY, -0.8 * reach * outX];
  const [farX, farY] = [node.x + reach * outX, node.y + reach * outY];
  return cubic([a.x, a.y, farX + sideX, farY + sideY, farX - sideX, farY - sideY, b.x, b.y]);
}

function routedPath(scene: Scene, a: Point, b: Point, shift: number): Polyline {
  const corridor = boxAround(a.x, a.y, 0);
  includePoint(corridor, b.x, b.y);
  const obstacles: Box[] = [];
  for (const node of scene.nodesNear(padBox(corridor, 8 * scene.unit))) {
    if (!scene.showsNode(node)) continue;
    const { x, y, halfWidth, halfHeight } = scene.figure(node);
    const box = padBox(boxAround(x, y, halfWidth, halfHeight), ROUTE_CLEARANCE * scene.scale + Math.abs(shift) / 2);
    if (!holdsPoint(box, a.x, a.y) && !holdsPoint(box, b.x, b.y)) obstacles.push(box);
  }
  return routeAtRightAngles(a, b, obstacles, shift);
}

function openPath(scene: Scene, a: Point, b: Point, look: PathLook, fan: number): Polyline {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const length = distance(dx, dy) || 1;
  const leftX = dy / length;
  const leftY = -dx / length;
  const spread = fan * fanStep(length);
  const curvature = look.curveOffset === undefined ? look.curvature : (look.curveOffset * scene.viewport.zoom) / length;
  const bulge = spread + (curvature ?? (fan ? 0 : DEFAULT_CURVATURE)) * length;
  const given = look.controlPoints?.flatMap(({ x, y }) => [
    scene.screenX(x) + spread * leftX,
    scene.screenY(y) + spread * leftY,
  ]);
  const throughBulge = (height: number): Polyline =>
    quadratic(a.x, a.y, a.x + dx / 2 + 2 * height * leftX, a.y + dy / 2 + 2 * height * leftY, b.x, b.y);
  const throughControls = (x1: number, y1: number, x2: number, y2: number): Polyline => {
    const [shiftX, shiftY] = [(spread * leftX) / 0.75, (spread * leftY) / 0.75];
    return cubic([a.x, a.y, x1 + shiftX, y1 + shiftY, x2 + shiftX, y2 + shiftY, b.x, b.y]);
  };

  switch (look.path) {
    case 'polyline':
      return given?.length
        ? [a.x, a.y, ...given, b.x, b.y]
        : routedPath(scene, a, b, spread * Math.sign(leftX + leftY || 1));
    case 'bundled':
      return waved(a.x, a.y, b.x, b.y, look.waves ?? []);
    case 'arc':
      return arc(a.x, a.y, b.x, b.y, bulge);
    case 'quadratic':
      return given?.length ? quadratic(a.x, a.y, given[0], given[1], b.x, b.y) : throughBulge(bulge);
    case 'cubic': {
      if (given?.length) return cubic([a.x, a.y, ...given.slice(0, 2), ...given.slice(-2), b.x, b.y]);
      const swing = 2 * (curvature ?? DEFAULT_CURVATURE) * length;
      const [swingX, swingY] = [swing * leftX, swing * leftY];
      return throughControls(
        a.x + dx / 3 + swingX,
        a.y + dy / 3 + swingY,
        b.x - dx / 3 - swingX,
        b.y - dy / 3 - swingY,
      );
    }
    case 'cubic-vertical':
      return throughControls(a.x, a.y + dy / 2, b.x, b.y - dy / 2);
    case 'cubic-horizontal':
      return throughControls(a.x + dx / 2, a.y, b.x - dx / 2, b.y);
    default:
      return fan ? throughBulge(spread) : [a.x, a.y, b.x, b.y];
  }
}

function isMember({ store }: Scene, node: number, group: number): boolean {
  const { parents, childCounts } = store.nodes;
  for (let outer = parents[node]; childCounts[group] > 0 && outer >= 0; outer = parents[outer]) {
    if (outer === group) return true;
  }
  return false;
}

/** Where an edge between a group and one of its members meets the group's outline. */
function pointOnGroup(group: Figure, member: Figure): Point {
  const sides = [-1, 1].flatMap((way) => {
    const [x, y] = [group.x + way * group.halfWidth, group.y + way * group.halfHeight];
    return [
      { x, y: member.y, room: Math.abs(x - member.x) - member.halfWidth },
      { x: member.x, y, room: Math.abs(y - member.y) - member.halfHeight },
    ];
  });
  sides.sort((a, b) => a.room - b.room);
  return sides.find(({ room }) => room >= ROOM_IN_GROUP) ?? sides[3];
}

/** An edge on the screen, from the outline of its source to that of its target. Undefined if the nodes cover it. */
export function pathBetween(
  scene: Scene,
  source: number,
  target: number,
  look: PathLook,
  fan: number,
): Polyline | undefined {
  const from = scene.figure(source);
  const to = scene.figure(target);
  if (Number.isNaN(from.x + to.x)) return undefined;
  const [leavesOwnGroup, entersOwnGroup] = [isMember(scene, target, source), isMember(scene, source, target)];
  const bends = look.controlPoints?.map(({ x, y }) => ({ x: scene.screenX(x), y: scene.screenY(y) }));
  const [ofSource, ofTarget] = [scene.nodeLook(source).anchors, scene.nodeLook(target).anchors];
  const a = leavesOwnGroup ? pointOnGroup(from, to) : anchorPoint(from, ofSource, look.sourceAnchor, bends?.[0] ?? to);
  const b = entersOwnGroup
    ? pointOnGroup(to, from)
    : anchorPoint(to, ofTarget, look.targetAnchor, bends?.at(-1) ?? from);
  let line: Polyline;
  if (look.route) line = followRoute(scene, look.route, [a === from ? undefined : a, b === to ? undefined : b]);
  else if (source !== target) line = openPath(scene, a, b, look, fan);
  else if (scene.boxOf(source) && (look.sourceAnchor ?? look.targetAnchor) === undefined) {
    line = loopOnBox(from, look, fan, scene.boxZoom);
  } else line = loopPath(from, a, b, look, fan, scene.scale);
  if (look.linkCenter) return line;
  const isLeft =
    trimInside(reverse(line), (x, y) => !leavesOwnGroup && figureHolds(from, x, y)) &&
    trimInside(reverse(line), (x, y) => !entersOwnGroup && figureHolds(to, x, y));
  return isLeft ? line : undefined;
}

export function edgePath(scene: Scene, slot: number, look = scene.edgeLook(slot)): Polyline | undefined {
  const { world, shown } = scene;
  const waves = look.path === 'bundled' ? world.waves?.subarray(2 * WAVES * slot, 2 * WAVES * (slot + 1)) : undefined;
  const route = world.routeOf(slot, scene.positions);
  const found = (waves ?? route) ? { ...look, waves, route } : look;
  return pathBetween(scene, shown.sources[slot], shown.targets[slot], found, scene.fans?.[slot] ?? 0);
}
