// The picture, in the order that it is painted: groups, edges, nodes.
import { fade } from '../color.js';
import { pathBetween } from '../geometry/edge-path.js';
import { listed, type Candidates } from '../scene.js';
import { overlaps } from '../viewport.js';
import { EdgePainter } from './edges.js';
import { NodePainter } from './nodes.js';
import type { Painting, Steps } from './painter.js';

export interface PictureOptions {
  /** Resident elements are culled only if drawing them all is more work than this. Culling costs an upload. */
  cullsAbove: number;
  /** Makes it a draft of an even sample. */
  mostElements?: number;
}

/** How many elements are streamed between two looks at the clock. */
const STEP = 64;

/** The loop stays out of the generator, where it would run at half the speed. */
export function* inSteps({ count, slots }: Candidates, visit: (slot: number) => void, stride = 1): Steps {
  const run = (from: number, to: number): void => {
    for (let i = from; i < to; i += stride) visit(slots ? slots[i] : i);
  };
  for (let from = 0; from < count; from += STEP * stride) {
    run(from, Math.min(count, from + STEP * stride));
    yield;
  }
}

function paintGroups({ scene, painter, region }: Painting): void {
  for (const [slot, box] of scene.groupBoxes()) {
    const { fill, border } = scene.appearance.group(slot);
    if (overlaps(box, region)) painter.mark({ ...scene.figure(slot), fill, border });
  }
  painter.flush();
}

function* paintEdges({ scene, painter, resident, region }: Painting, stride: number, culls: boolean): Steps {
  const { detail, shown, settings } = scene;
  if (detail.edges === 'none' || settings.hoverEdges) return;
  const leastOpacity = Math.min(0.3, scene.typicalEdgeOpacity * stride);
  const edges = new EdgePainter(scene, painter, region, leastOpacity);
  // A level of detail draws the first few thousand edges in view, and only the page's thread can count those.
  const candidates =
    resident && scene.drawsAllEdges
      ? yield* resident.paintEdges(
          scene,
          region,
          culls ? scene.edgeCandidates(region) : undefined,
          stride,
          leastOpacity,
        )
      : scene.edgeCandidates(region);
  const dragged = settings.hideDraggedEdges ? scene.store.nodes.states.get('dragging')?.slots : undefined;
  const isLeftOut = (slot: number): boolean =>
    !shown.edges[slot] ||
    (dragged !== undefined && (dragged.has(shown.sources[slot]) || dragged.has(shown.targets[slot])));

  if (detail.edges === 'full' && scene.appearance.edges.looks.some((look) => look.shadow)) {
    const paintShadow = (slot: number): void => {
      if (!isLeftOut(slot)) edges.paintShadow(slot, scene.edgeLook(slot), scene.appearance.edges.size[slot]);
    };
    yield* inSteps(candidates, paintShadow, stride);
    painter.flush();
  }

  let drawn = 0;
  const paintEdge = (slot: number): void => {
    if (drawn >= detail.mostEdges || isLeftOut(slot)) return;
    const { color, size, look, looks } = scene.appearance.edges;
    const isDrawn =
      detail.edges === 'simple'
        ? edges.paintSimple(slot, looks[look[slot]], color[slot])
        : edges.paint(slot, looks[look[slot]], color[slot], size[slot]);
    if (isDrawn) drawn++;
  };
  yield* inSteps(candidates, paintEdge, stride);

  for (const { sources, targets, look, color, width } of scene.appearance.ghostEdges) {
    yield* inSteps({ count: sources.length, slots: undefined }, (ghost) => {
      const [source, target] = [sources[ghost], targets[ghost]];
      const line = scene.showsNode(source) && scene.showsNode(target) && pathBetween(scene, source, target, look, 0);
      const ink = fade(color, look.opacity ?? 1);
      if (line) edges.paintPath(line, look, [ink, ink], width, false);
    });
  }
  painter.flush();
}

function* paintNodes({ scene, painter, resident, images, region }: Painting, stride: number, culls: boolean): Steps {
  const nearInOrder = (): Candidates => {
    const { count, slots } = scene.nodeCandidates(region);
    // Larger nodes go over smaller ones. A resident graph has them all in that order already.
    const isOrdered = resident && !slots;
    return {
      count,
      slots: isOrdered ? slots : scene.world.sizes.node.ascending(scene.appearance.nodes.size, count, slots),
    };
  };
  const candidates = resident
    ? yield* resident.paintNodes(scene, culls ? nearInOrder() : undefined, stride)
    : nearInOrder();
  const nodes = new NodePainter(scene, painter, images, region);
  const rich: number[] = [];
  const paintPlain = (slot: number): void => {
    if (!scene.shown.nodes[slot]) return;
    const { color, size, look, looks } = scene.appearance.nodes;
    if (!nodes.paintPlain(slot, looks[look[slot]], color[slot], size[slot])) rich.push(slot);
  };
  yield* inSteps(candidates, paintPlain, stride);
  painter.flush();
  yield* inSteps(listed(rich), (slot) => {
    const { color, size } = scene.appearance.nodes;
    if (scene.shown.nodes[slot]) nodes.paintRich(slot, scene.nodeLook(slot), color[slot], size[slot]);
  });
  painter.flush();
}

/** Everything but labels and emphasis. */
export function* paintPicture(given: Painting, { cullsAbove, mostElements = Infinity }: PictureOptions): Steps {
  const { scene } = given;
  const { nodes, edges } = scene.store;
  const resident = given.resident?.holdsGraph ? given.resident : undefined;
  if (resident) yield* resident.catchUp(scene);
  const painting = { ...given, resident };
  const culls = resident !== undefined && resident.workOf(scene) > cullsAbove;
  paintGroups(painting);
  yield* paintEdges(painting, Math.ceil(edges.length / (0.4 * mostElements)) || 1, culls);
  yield* paintNodes(painting, Math.ceil(nodes.length / (0.6 * mostElements)) || 1, culls);
}
