// The path of an edge on the screen. gl/resident/path-shader.ts builds the same, and tests hold the two together.
import { WAVES } from '../../layouts/bundling/waves.js';
import type { Point } from '../../model/types.js';
import { SIDES, type EdgeLook, type Side } from '../../styles/looks.js';
import type { Scene } from '../scene.js';
import { boxAround, holdsPoint, includePoint, padBox, type Box } from '../viewport.js';
import { arc, cubic, quadratic, waved } from './curves.js';
import { distance, reverse, trimInside, type Polyline } from './polyline.js';
import { routeAtRightAngles } from './routing.js';
import { figureHolds, type Figure } from './shapes.js';

export const DEFAULT_CURVATURE = 0.15;
/** The gap between parallel edges at their middle is `step` pixels, kept between two shares of their length. */
export const FAN = { step: 18, leastShare: 0.02, mostShare: 0.3 };
/** How far a route keeps from a node that it passes, in pixels. */
const ROUTE_CLEARANCE = 10;
/** An edge to a node's own group goes to the nearest side that leaves this many pixels for it and its arrow. */
const ROOM_IN_GROUP = 15;

/** The part of a look that shapes a path. */
type PathLook = Pick<EdgeLook, 'path'> &
  Partial<Pick<EdgeLook, 'controlPoints' | 'curvature' | 'loopPosition' | 'sourceAnchor' | 'targetAnchor'>> & {
    waves?: Int16Array;
  };

export const fanStep = (length: number): number =>
  Math.max(FAN.leastShare * length, Math.min(FAN.step, FAN.mostShare * length));

/** Clockwise from the top. */
export const sideAngle = (side: Side): number => (SIDES.indexOf(side) * Math.PI) / 4;

function anchorPoint(figure: Figure, anchor: Point | undefined): Point {
  if (!anchor) return figure;
  return { x: figure.x + (2 * anchor.x - 1) * figure.halfWidth, y: figure.y + (2 * anchor.y - 1) * figure.halfHeight };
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
  const bulge = spread + (look.curvature ?? (fan ? 0 : DEFAULT_CURVATURE)) * length;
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
      const swing = 2 * (look.curvature ?? DEFAULT_CURVATURE) * length;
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
  const a = leavesOwnGroup ? pointOnGroup(from, to) : anchorPoint(from, look.sourceAnchor);
  const b = entersOwnGroup ? pointOnGroup(to, from) : anchorPoint(to, look.targetAnchor);
  const line = source === target ? loopPath(from, a, b, look, fan, scene.scale) : openPath(scene, a, b, look, fan);
  const isLeft =
    trimInside(reverse(line), (x, y) => !leavesOwnGroup && figureHolds(from, x, y)) &&
    trimInside(reverse(line), (x, y) => !entersOwnGroup && figureHolds(to, x, y));
  return isLeft ? line : undefined;
}

export function edgePath(scene: Scene, slot: number, look = scene.edgeLook(slot)): Polyline | undefined {
  const waves = look.path === 'bundled' && scene.world.waves?.subarray(2 * WAVES * slot, 2 * WAVES * (slot + 1));
  return pathBetween(
    scene,
    scene.shown.sources[slot],
    scene.shown.targets[slot],
    waves ? { ...look, waves } : look,
    scene.fans?.[slot] ?? 0,
  );
}
