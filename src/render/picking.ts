// What is where on the screen.
import { readEdge, readNode, requireSlot } from '../model/records.js';
import type { GraphEdge, GraphNode, Id, Point } from '../model/types.js';
import { inkedBox } from './framing.js';
import { isStraight } from './geometry/curves.js';
import { edgePath } from './geometry/edge-path.js';
import { distance, distanceToPolyline, polygonHolds } from './geometry/polyline.js';
import { figureHolds, gapToFigure } from './geometry/shapes.js';
import type { Scene } from './scene.js';
import * as boxes from './viewport.js';

/** What `viewer.pick` finds. */
export type Picked = { kind: 'node' | 'group'; item: GraphNode } | { kind: 'edge'; item: GraphEdge };

/** What `viewer.pick` takes. */
export interface PickOptions {
  /** How far outside an outline still counts, in CSS pixels. 3 by default. */
  tolerance?: number;
  /** What may be picked. Everything by default. */
  kinds?: readonly Picked['kind'][];
  /** Passes over the nodes and groups with these ids, such as those being dragged. */
  ignore?: (id: string) => boolean;
}

/** Where edges have faded to a haze, every point is on one, and none is meant. */
const FAINTEST_PICKABLE = 0.08;

function nodeAt(scene: Scene, { x, y }: Point, tolerance: number, isIgnored: (slot: number) => boolean): number {
  let [best, bestGap] = [-1, tolerance];
  for (const slot of scene.nodesNear(boxes.boxAround(x, y, tolerance))) {
    if (!scene.showsNode(slot) || isIgnored(slot)) continue;
    const figure = scene.figure(slot);
    const apart = distance(x - figure.x, y - figure.y);
    // Inside several, the nearest centre wins, so that each of a heap of nodes can be had.
    const gap = figureHolds(figure, x, y) ? -1 / (1 + apart) : gapToFigure(figure, x, y);
    // But what a `z` or a box has covered is out of sight.
    const isStacked =
      gap < 0 && bestGap < 0 && (scene.nodeLook(slot).z !== scene.nodeLook(best).z || scene.boxOf(slot));
    if (isStacked ? scene.compareDepths(slot, best) > 0 : gap <= bestGap) [best, bestGap] = [slot, gap];
  }
  return best;
}

function edgeAt(scene: Scene, { x, y }: Point, tolerance: number): number {
  const { appearance, world, shown, fans, settings, detail } = scene;
  if (settings.hoverEdges || detail.edges === 'none') return -1;
  const widest = appearance.edges.looks.reduce((most, look) => Math.max(most, look.hitWidth), world.sizes.edge.largest);
  const around = boxes.boxAround(x, y, tolerance + (widest * Math.max(1, scene.penScale)) / 2);
  const near = boxes.toWorldBox(scene.viewport, around);
  const fairlyNear = boxes.toWorldBox(scene.viewport, boxes.padBox(around, scene.edgeReach));
  const { count, slots } = scene.edgeCandidates(around);
  const hasAnchors = appearance.nodes.looks.some(({ anchors }) => anchors.length > 0);
  const box = boxes.emptyBox();
  let [best, bestGap] = [-1, tolerance];
  for (let i = 0; i < count; i++) {
    const slot = slots ? slots[i] : i;
    if (!world.measureEdge(slot, box)) continue;
    const look = scene.edgeLook(slot);
    const strays =
      fans?.[slot] ||
      shown.sources[slot] === shown.targets[slot] ||
      !isStraight(look) ||
      scene.groupBoxes().size > 0 ||
      hasAnchors;
    if (!boxes.overlaps(box, strays ? fairlyNear : near)) continue;
    const isHaze =
      look.opacity === undefined &&
      Math.max(scene.plainEdgeOpacity, scene.edgeOpacity(shown.sources[slot], shown.targets[slot])) < FAINTEST_PICKABLE;
    const line = isHaze ? undefined : edgePath(scene, slot, look);
    if (!line) continue;
    const gap =
      distanceToPolyline(line, x, y) - Math.max(look.hitWidth, scene.lineWidth(slot, appearance.edges.size[slot])) / 2;
    const above = best < 0 || gap > 0 || bestGap > 0 ? 0 : look.z - scene.edgeLook(best).z;
    if (above ? above > 0 : gap <= bestGap) [best, bestGap] = [slot, gap];
  }
  return best;
}

function groupAt(scene: Scene, { x, y }: Point, isIgnored: (slot: number) => boolean): number {
  return [...scene.groupBoxes()].findLast(([slot, box]) => boxes.holdsPoint(box, x, y) && !isIgnored(slot))?.[0] ?? -1;
}

/** Answers what is where on the screen, by the geometry that SVG is written from. */
export class Picker {
  readonly #scene: () => Scene;

  constructor(scene: () => Scene) {
    this.#scene = scene;
  }

  pick(
    point: Point,
    { tolerance = 3, kinds = ['node', 'edge', 'group'], ignore }: PickOptions = {},
  ): Picked | undefined {
    const scene = this.#scene();
    const { store } = scene;
    const isIgnored = (slot: number): boolean => ignore?.(store.nodes.ids[slot]) === true;
    const kindOf = (slot: number): 'group' | 'node' => (store.nodes.childCounts[slot] > 0 ? 'group' : 'node');
    const node = nodeAt(scene, point, tolerance, (slot) => !kinds.includes(kindOf(slot)) || isIgnored(slot));
    const mayBeCovered = node < 0 || scene.world.rareLooks.stacked.length > 0;
    const edge = mayBeCovered && kinds.includes('edge') ? edgeAt(scene, point, node < 0 ? tolerance : 0) : -1;
    if (node >= 0 && (edge < 0 || scene.edgeLook(edge).z <= scene.nodeLook(node).z)) {
      return { kind: kindOf(node), item: readNode(store, node) };
    }
    if (edge >= 0) return { kind: 'edge', item: readEdge(store, edge) };
    const group = kinds.includes('group') ? groupAt(scene, point, isIgnored) : -1;
    return group >= 0 ? { kind: 'group', item: readNode(store, group) } : undefined;
  }

  pickWithin(corners: readonly Point[]): { nodes: string[]; groups: string[]; edges: string[] } {
    const scene = this.#scene();
    const { shown, positions, store } = scene;
    const polygon = corners.flatMap(({ x, y }) => [x, y]);
    const box = boxes.emptyBox();
    for (const { x, y } of corners) boxes.includePoint(box, x, y);
    const holds = (x: number, y: number): boolean => boxes.holdsPoint(box, x, y) && polygonHolds(polygon, x, y);

    const found = { nodes: [] as string[], groups: [] as string[], edges: [] as string[] };
    const isInside = new Uint8Array(store.nodes.length);
    const take = (slot: number): void => {
      isInside[slot] = 1;
      (store.nodes.childCounts[slot] > 0 ? found.groups : found.nodes).push(store.nodes.ids[slot]);
    };
    const { count, slots } = scene.nodeCandidates(box);
    for (let i = 0; i < count; i++) {
      const slot = slots ? slots[i] : i;
      if (holds(scene.screenX(positions[2 * slot]), scene.screenY(positions[2 * slot + 1])) && scene.showsNode(slot))
        take(slot);
    }
    for (const [slot, { left, top, right, bottom }] of scene.groupBoxes()) {
      if (holds((left + right) / 2, (top + bottom) / 2)) take(slot);
    }
    for (let edge = 0; edge < store.edges.length; edge++) {
      if (isInside[shown.sources[edge]] && isInside[shown.targets[edge]] && shown.edges[edge])
        found.edges.push(store.edges.idOf(edge));
    }
    return found;
  }

  bounds(id?: Id): boxes.Box | undefined {
    const scene = this.#scene();
    if (id === undefined) return boxes.isEmptyBox(scene.world.bounds) ? undefined : inkedBox(scene);
    const slot = requireSlot(scene.store, 'node', id);
    if (!scene.showsNode(slot))
      return scene.groupBoxes().get(slot) && { ...boxes.emptyBox(), ...scene.groupBoxes().get(slot) };
    const { x, y, halfWidth, halfHeight } = scene.figure(slot);
    return boxes.boxAround(x, y, halfWidth, halfHeight);
  }
}
