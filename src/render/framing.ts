// The camera that fits a graph into a view.
import type { Inset } from './camera.js';
import { presetFor } from './detail.js';
import { isStraight } from './geometry/curves.js';
import { edgePath } from './geometry/edge-path.js';
import { edgeSpots, nodeSpots } from './labels/spots.js';
import { clamp } from './motion.js';
import { Scene, type Settings } from './scene.js';
import * as boxes from './viewport.js';
import { unitRadius } from './world/density.js';
import type { World } from './world/world.js';

/** A lone node, or a huddle, is not magnified past this radius. */
const LARGEST_WORLD_RADIUS = 120;
/** Nor is a small drawing magnified past this: its text would be a headline. */
const MOST_DRAWING_ZOOM = 1.3;
/** In a larger graph the nodes are small, and the usual margin holds them. */
const MOST_NODES_TO_TRACE = 2000;
const MOST_EDGES_TO_TRACE = 2000;
/** A fan of fewer steps to a side than this stays within the usual margin. */
const WIDE_FAN = 2;
const SIDES = ['left', 'top', 'right', 'bottom'] as const;
const MOST_LABELS_TO_TRACE = 300;

function cameraFor(
  bounds: boxes.Box,
  margins: boxes.Box,
  width: number,
  height: number,
  mostZoom: number,
): boxes.CameraState {
  const roomX = Math.max(width / 5, width - margins.left - margins.right);
  const roomY = Math.max(height / 5, height - margins.top - margins.bottom);
  const zoom = Math.min(roomX / (bounds.right - bounds.left), roomY / (bounds.bottom - bounds.top), mostZoom);
  const x = (bounds.left + bounds.right + (margins.right - margins.left) / zoom) / 2;
  const y = (bounds.top + bounds.bottom + (margins.bottom - margins.top) / zoom) / 2;
  return { x, y, zoom };
}

/** Loops, fans, routes and curves can reach beyond their nodes, and so can a drawing's edge labels. */
function includeStrayEdges(scene: Scene, inked: boxes.Box): void {
  const { store, shown, fans } = scene;
  const isLarge = store.edges.length > MOST_EDGES_TO_TRACE;
  if (isLarge && scene.world.topology.widestFan < WIDE_FAN) return;
  for (let slot = 0, traced = 0; slot < store.edges.length && traced < MOST_EDGES_TO_TRACE; slot++) {
    const fan = Math.abs(fans?.[slot] ?? 0);
    if (!shown.edges[slot] || (isLarge && fan < WIDE_FAN)) continue;
    const look = scene.edgeLook(slot);
    const isRouted = look.path === 'polyline' && !look.controlPoints?.length;
    const label = scene.isDrawing ? scene.appearance.label('edge', slot) : undefined;
    const [spot] = label ? edgeSpots(scene, slot, label) : [];
    if (spot) boxes.includeBox(inked, spot.boxes[0]);
    const isDirect = !fan && shown.sources[slot] !== shown.targets[slot] && !scene.world.routeOf(slot);
    if (isDirect && (isStraight(look) || isRouted)) continue;
    const line = edgePath(scene, slot, look) ?? [];
    for (let i = 0; i < line.length; i += 2) boxes.includePoint(inked, line[i], line[i + 1]);
    traced++;
  }
}

/** The screen box of the nodes' outlines, their labels, the groups around them and the edges that bulge past them. */
export function inkedBox(scene: Scene): boxes.Box {
  const { world, store } = scene;
  const isTraced = store.nodes.length <= MOST_NODES_TO_TRACE;
  const boxReach = isTraced ? 0 : (world.appearance.largestBox * scene.boxZoom) / 2;
  const reach = scene.isDrawing ? boxReach : Math.max(scene.unit, boxReach);
  const inked = boxes.padBox(boxes.toScreenBox(scene.viewport, world.bounds), reach);
  for (let slot = 0; isTraced && slot < store.nodes.length; slot++) {
    if (!scene.showsNode(slot)) continue;
    const { x, y, halfWidth, halfHeight } = scene.figure(slot);
    boxes.includeBox(inked, boxes.boxAround(x, y, halfWidth, halfHeight));
    const label = store.nodes.length <= MOST_LABELS_TO_TRACE ? world.nodeLabel(slot) : undefined;
    // A label that may choose its side picks one in view.
    if (!label || label.position === 'auto') continue;
    for (const spot of nodeSpots(scene, slot, label)) boxes.includeBox(inked, spot.boxes[0]);
  }
  for (const box of scene.groupBoxes().values()) boxes.includeBox(inked, box);
  includeStrayEdges(scene, inked);
  return inked;
}

/** All of a drawing scales with the zoom, so what it covers in the world can be measured at any. */
function boundsOfDrawing(world: World, centres: boxes.Box, slots: number[] | undefined): boxes.Box {
  const viewport = boxes.createViewport({ x: centres.left, y: centres.top, zoom: 1 / world.boxUnit }, 1, 1, 1);
  const scene = new Scene(world, viewport, { lod: presetFor('auto'), hoverEdges: false });
  const inked = slots ? boxes.toScreenBox(viewport, centres) : inkedBox(scene);
  for (const slot of slots ?? []) {
    const { x, y, halfWidth, halfHeight } = scene.figure(slot);
    if (!Number.isNaN(x)) boxes.includeBox(inked, boxes.boxAround(x, y, halfWidth, halfHeight));
  }
  return boxes.toWorldBox(viewport, inked);
}

/** The camera that frames some nodes, or the whole graph. Undefined when there is nothing to frame, or no room. */
export function frame(
  world: World,
  settings: Settings,
  { width, height }: { width: number; height: number },
  { slots, padding, inset }: { slots?: number[]; padding?: number; inset?: Inset } = {},
): boxes.CameraState | undefined {
  let bounds = slots ? boxes.emptyBox() : world.bounds;
  for (const slot of slots ?? []) boxes.includePoint(bounds, world.positions[2 * slot], world.positions[2 * slot + 1]);
  if (boxes.isEmptyBox(bounds) || width === 0 || height === 0) return undefined;

  const { isDrawing } = world;
  if (isDrawing) bounds = boundsOfDrawing(world, bounds, slots);
  const mostZoom = isDrawing
    ? MOST_DRAWING_ZOOM / world.boxUnit
    : (slots ? LARGEST_WORLD_RADIUS / 4 : LARGEST_WORLD_RADIUS) / world.density.radius;
  const clear = padding ?? clamp(0.05 * Math.min(width, height), 12, 40);
  const even = (margin: number): boxes.Box => ({ left: margin, top: margin, right: margin, bottom: margin });
  const rough = cameraFor(bounds, even(clear), width, height, mostZoom);
  // Outlines are measured in pixels, so they are added at the rough zoom.
  const radius = unitRadius(world.density, rough.zoom);
  const margins = even(isDrawing ? (padding ?? 0.6 * clear) : clear + radius);
  if (!slots && !isDrawing) {
    const scene = new Scene(world, boxes.createViewport(rough, width, height, 1), settings);
    const [inked, centres] = [inkedBox(scene), boxes.toScreenBox(scene.viewport, bounds)];
    for (const side of SIDES) {
      margins[side] = Math.max(margins[side], Math.abs(inked[side] - centres[side]) + Math.min(clear, 12));
    }
  }
  for (const side of SIDES) margins[side] += inset?.[side] ?? 0;
  const plain = cameraFor(bounds, margins, width, height, mostZoom);
  if (slots || !inset?.cornerWidth) return plain;

  // The graph gives way to the corner only as far as it must, upwards or to the right.
  const [right, top] = [inset.left + inset.cornerWidth + radius, height - inset.bottom - inset.cornerHeight - radius];
  const isClear = (camera: boxes.CameraState): boolean =>
    !showsNodeBeyond(world, camera.x + (right - width / 2) / camera.zoom, camera.y + (top - height / 2) / camera.zoom);
  if (isClear(plain)) return plain;
  const retreats = [0.25, 0.5, 0.75, 1].flatMap((share) => [
    { ...margins, left: margins.left + share * inset.cornerWidth },
    { ...margins, bottom: margins.bottom + share * inset.cornerHeight },
  ]);
  const cameras = retreats.map((room) => cameraFor(bounds, room, width, height, mostZoom));
  return cameras.sort((a, b) => b.zoom - a.zoom).find(isClear) ?? plain;
}

/** Whether a shown node, or its box, lies both to the left of and below a world point. */
function showsNodeBeyond({ positions, shown, store, appearance, boxUnit }: World, x: number, y: number): boolean {
  const sizes = appearance.boxes.size > 0 ? appearance.boxes : undefined;
  for (let slot = 0; slot < store.nodes.length; slot++) {
    const box = sizes?.get(slot);
    const left = positions[2 * slot] - (box ? (boxUnit * box.width) / 2 : 0);
    const bottom = positions[2 * slot + 1] + (box ? (boxUnit * box.height) / 2 : 0);
    if (left < x && bottom > y && shown.nodes[slot]) return true;
  }
  return false;
}
