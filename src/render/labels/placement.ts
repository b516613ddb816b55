// Chooses which labels a picture shows, and where.
import type { ItemKind } from '../../model/types.js';
import type { Label } from '../../styles/looks.js';
import { holdsText } from '../geometry/shapes.js';
import { clamp } from '../motion.js';
import type { Scene } from '../scene.js';
import { emptyBox, holdsPoint, overlaps, padBox, screenBox } from '../viewport.js';
import { inscriptionsOf, showsOwnText, type Inscription } from './inscriptions.js';
import { Placer } from './placer.js';
import { regionSpots } from './regions.js';
import type { Spot } from './spots.js';

/** Up to this many nodes in view, each is a candidate and an obstacle. */
const FEW_NODES = 1200;
/** In a crowd, one node is tried of each neighbourhood that is at most this many pixels across. */
const NEIGHBOURHOOD = 64;
/** In a crowd, labels keep clear only of nodes of at least this radius. */
const SMALLEST_OBSTACLE = 5;
const HUBS_BEFORE_REGIONS = 3;
/** So few nodes all get their labels, however they huddle. */
const HANDFUL = 40;
/** Nodes that are closer than this on the screen are a crowd. */
const ROOMY_SPACING = 27;
/** The share of the view that text may cover before it hides the graph. */
const MOST_INK = 0.085;
/** The same for a graph whose regions are named, as a share of its own area: it may fill little of the view. */
const MOST_INK_ON_MAP = 0.11;
/** Below this zoom the usual text of a box cannot be read, and a drawing is labelled like any other graph. */
const LEAST_DRAWING_ZOOM = 0.25;
const MOST_EDGES_TRIED = 1500;
const MOST_EMPHASISED = 120;

interface Labelled {
  slot: number;
  label: Label | undefined;
}

const nearestFirst = (a: Labelled, b: Labelled): number => (b.label?.offset.z ?? 0) - (a.label?.offset.z ?? 0);

/** Larger nodes matter more, and among equals those with more edges. */
function importance(scene: Scene): (slot: number) => number {
  const { size } = scene.appearance.nodes;
  const { degrees } = scene.world.topology;
  return (slot) => size[slot] * 1e7 + degrees[slot];
}

/** The most important node of each neighbourhood in view, found without a pass over all of them. */
function leadersInView(scene: Scene, rank: (slot: number) => number): number[] {
  const { world, viewport } = scene;
  const [view, span] = [scene.worldInView(scene.unit), NEIGHBOURHOOD / viewport.zoom];
  const leaders = world.nodeTree.leaders(view, span, rank);
  const labelled = leaders.filter((slot) => world.nodeLabel(slot));
  // Where styles label only some nodes, those must not lose their places to the unlabelled.
  return labelled.length < leaders.length / 2 ? world.labelledTree.leaders(view, span, rank) : labelled;
}

/** Those that a style says must always show. */
function placeChosenLabels(scene: Scene, placer: Placer): void {
  const { appearance, world, shown, positions } = scene;
  const view = scene.worldInView(scene.nodeReach);
  for (const slot of appearance.alwaysLabelled('node')) {
    const isInView = scene.showsNode(slot) && holdsPoint(view, positions[2 * slot], positions[2 * slot + 1]);
    if (isInView) placer.force('node', slot, world.nodeLabel(slot));
  }
  for (const slot of appearance.alwaysLabelled('edge')) {
    if (shown.edges[slot] && scene.detail.edges !== 'none') placer.force('edge', slot, edgeLabel(scene, slot));
  }
}

function edgeLabel(scene: Scene, slot: number): Label | undefined {
  const merged = scene.shown.mergedEdges.get(slot);
  if (merged === undefined) return scene.appearance.label('edge', slot);
  const label = scene.appearance.label('node', scene.shown.sources[slot]);
  return label && { ...label, text: `×${merged}`, position: 'middle', offset: { x: 0, y: 0, z: 0 }, opacity: 1 };
}

function placeEdgeLabels(scene: Scene, placer: Placer): void {
  const { appearance, shown, detail, settings } = scene;
  if ((!appearance.hasEdgeLabels && shown.mergedEdges.size === 0) || detail.edges !== 'full' || settings.hoverEdges)
    return;
  const { count, slots } = scene.edgeCandidates(screenBox(scene.viewport));
  const [view, box] = [scene.worldInView(scene.edgeReach), emptyBox()];
  const labelled: Labelled[] = [];
  for (let i = 0; i < count && labelled.length < MOST_EDGES_TRIED; i++) {
    const slot = slots ? slots[i] : i;
    const label = scene.world.measureEdge(slot, box) && overlaps(box, view) ? edgeLabel(scene, slot) : undefined;
    if (label && !label.always) labelled.push({ slot, label });
  }
  for (const { slot, label } of labelled.sort(nearestFirst)) {
    if (scene.isDrawing) placer.force('edge', slot, label);
    else placer.place('edge', slot, label, false);
  }
}

/** A drawing's labels shrink with it, so they have room at any zoom, and all are shown that can be read. */
function placeInDrawing(scene: Scene): Spot[] {
  const { appearance, world } = scene;
  const nodes = Array.from(scene.nodesNear(screenBox(scene.viewport))).filter((slot) => scene.showsNode(slot));
  const placer = new Placer(scene, nodes, 1);
  placeChosenLabels(scene, placer);
  if (!scene.detail.labels) return placer.spots;
  for (const slot of scene.groupBoxes().keys()) placer.place('node', slot, appearance.label('node', slot), true);
  for (const slot of nodes) {
    const label = scene.boxOf(slot)?.texts.length ? undefined : world.nodeLabel(slot);
    if (!label?.always) placer.place('node', slot, label, true);
  }
  placeEdgeLabels(scene, placer);
  return placer.spots;
}

/** The labels of the picture, the most important first. The more crowded it is, the fewer and further apart they are. */
export function placeLabels(scene: Scene): Spot[] {
  if (scene.settings.nodesOnly) return [];
  const isSmall = scene.boxZoom < LEAST_DRAWING_ZOOM;
  if (scene.isDrawing && !isSmall && !scene.detail.simpleNodes) return placeInDrawing(scene);
  const { appearance, viewport, world } = scene;
  const rank = importance(scene);
  const count = scene.countInView(scene.unit);
  const isSparse = count <= FEW_NODES;
  const area = viewport.width * viewport.height;
  const spacing = world.density.spacing * viewport.zoom;
  const crowding = Math.max((count * 4000) / area, count > HANDFUL ? (ROOMY_SPACING / spacing) ** 2 : 0);
  const quota = crowding < 1 ? Infinity : Math.max(area / 40_000, area / 4000 / crowding ** 1.5);
  const candidates = isSparse
    ? Array.from(world.nodeTree.within(scene.worldInView(scene.unit)))
    : leadersInView(scene, rank);
  candidates.sort((a, b) => rank(b) - rank(a) || a - b);
  const obstacles = isSparse ? candidates : candidates.filter((slot) => scene.radius(slot) >= SMALLEST_OBSTACLE);
  const placer = new Placer(scene, obstacles, clamp(3 * crowding, 1, 24), isSmall);
  placeChosenLabels(scene, placer);
  if (!scene.detail.labels) return placer.spots;
  if (count > HANDFUL) placer.inkLeft = MOST_INK * area;

  for (const slot of scene.groupBoxes().keys()) placer.place('node', slot, appearance.label('node', slot), true);
  const places = regionSpots(scene);
  const { left, top, right, bottom } = world.bounds;
  // By its mean side, since a graph that lies along a line has no area.
  const side = ((right - left + bottom - top) / 2) * viewport.zoom;
  if (places.length > 0) placer.inkLeft = Math.min(placer.inkLeft, MOST_INK_ON_MAP * side ** 2);
  const leads = ({ text }: Label, region: Spot): boolean => region.label.text.split(' · ').includes(text);
  // The greatest hubs come before the regions, which have more room to give way.
  const hubs = candidates.slice(0, places.length > 0 ? HUBS_BEFORE_REGIONS : 0).filter((slot) => {
    const label = world.nodeLabel(slot);
    return label && !label.always && !places.some(([region]) => leads(label, region));
  });
  for (const slot of hubs) placer.place('node', slot, world.nodeLabel(slot), true);
  const regions = places.flatMap((spots) => placer.placeRegion(spots) ?? []);
  // A community is named after its leaders, who need not then be named again beside it.
  const isNamed = (slot: number, label: Label): boolean =>
    hubs.includes(slot) ||
    regions.some((region) => {
      const [x, y] = [scene.screenX(world.positions[2 * slot]), scene.screenY(world.positions[2 * slot + 1])];
      return holdsPoint(padBox(region.boxes[0], 3 * region.label.fontSize), x, y) && leads(label, region);
    });
  const labelled = candidates
    .map((slot) => ({ slot, label: world.nodeLabel(slot) }))
    .filter(({ slot, label }) => label && !label.always && !isNamed(slot, label))
    .sort(nearestFirst);
  let free = regions.length;
  labelled.forEach(({ slot, label }, position) => {
    const look = scene.nodeLook(slot);
    const isBoxed = look.isFitted ? showsOwnText(scene, slot) : holdsText(look);
    if (free >= quota && !isBoxed) return;
    const before = placer.spots.length;
    placer.place('node', slot, label, position < 12 || count <= HANDFUL);
    if (!isBoxed) free += placer.spots.length - before;
  });
  if (free >= quota) placer.inkLeft = 0;
  if (isSparse && !scene.isDrawing) placeEdgeLabels(scene, placer);
  return placer.spots;
}

/** Gives emphasised items their labels first. Of the picture's labels, those that still fit stay as the `rest`. */
function placeEmphasisedLabels(scene: Scene, picture: readonly Spot[]): { emphasised: Spot[]; rest: readonly Spot[] } {
  const { appearance, store, settings } = scene;
  const { fixed } = settings;
  const rank = importance(scene);
  const leaders = new Set(
    ['hover', 'focus', ...(fixed?.label ? [fixed.state] : [])].flatMap((state) =>
      store.nodes.slotsInState(state).slice(0, MOST_EMPHASISED),
    ),
  );
  const { slots } = appearance.emphasisedNodes();
  const others = slots.length > FEW_NODES ? [] : Array.from(slots).sort((a, b) => rank(b) - rank(a));
  const nodes = [...new Set([...leaders, ...(scene.detail.labels ? others : [])])].slice(0, MOST_EMPHASISED);
  const edges = Array.from(appearance.emphasisedEdges().slots.subarray(0, MOST_EMPHASISED));
  if (settings.nodesOnly || nodes.length + edges.length === 0) return { emphasised: [], rest: picture };

  const drawn = nodes.filter((slot) => scene.showsNode(slot));
  const placer = new Placer(scene, drawn, 1, true);
  const earlier = new Map(picture.map((spot) => [`${spot.kind} ${spot.slot}`, spot]));
  const emphasise = (kind: ItemKind, slot: number, label: Label | undefined): void => {
    const spot = earlier.get(`${kind} ${slot}`);
    earlier.delete(`${kind} ${slot}`);
    const isUnchanged = spot?.label.font === label?.font && spot?.label.text === label?.text;
    if (!spot || !isUnchanged || !placer.keep(spot)) placer.place(kind, slot, label, true);
  };
  for (const slot of nodes) {
    if (scene.showsNode(slot) || scene.groupBoxes().has(slot)) emphasise('node', slot, scene.world.nodeLabel(slot));
  }
  for (const slot of edges) if (scene.shown.edges[slot]) emphasise('edge', slot, edgeLabel(scene, slot));
  const emphasised = placer.spots.map((spot) => ({ ...spot, label: { ...spot.label, opacity: 1 } }));
  return { emphasised, rest: [...earlier.values()].filter((spot) => spot.label.always || placer.keep(spot, true)) };
}

type Writing = Spot | Inscription;

/** All the text of a picture whose labels are placed: that of emphasised items, and the `rest`. */
export function placeEmphasis(
  scene: Scene,
  picture: readonly Spot[],
): Record<'emphasised' | 'rest', readonly Writing[]> {
  const { emphasised, rest } = placeEmphasisedLabels(scene, picture);
  if (scene.appearance.boxes.size === 0) return { emphasised, rest };
  const raised = new Set(scene.appearance.emphasisedNodes().slots);
  const inscriptions = inscriptionsOf(scene, raised);
  return {
    emphasised: [...inscriptions.filter(({ slot }) => raised.has(slot)), ...emphasised],
    rest: [...inscriptions.filter(({ slot }) => !raised.has(slot)), ...rest],
  };
}
