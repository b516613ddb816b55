// The picture, in the order that it is painted: groups, edges, nodes.
import { fade } from '../color.js';
import { pathBetween } from '../geometry/edge-path.js';
import { drawnWidth } from '../geometry/shapes.js';
import { listed, type Candidates, type Scene } from '../scene.js';
import { overlaps } from '../viewport.js';
import { EdgePainter } from './edges.js';
import { NodePainter, paintBordered } from './nodes.js';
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
    const drawn = border && { ...border, width: drawnWidth(border.width, scene.penScale) };
    if (overlaps(box, region)) paintBordered(painter, { ...scene.figure(slot), fill }, drawn);
  }
  painter.flush();
}

const leastOpacityOf = (scene: Scene, stride: number): number =>
  Math.max(scene.plainEdgeOpacity, Math.min(0.3, scene.typicalEdgeOpacity * stride));

function edgeFilter({ settings, store, shown }: Scene): (slot: number) => boolean {
  const dragged = settings.hideDraggedEdges ? store.nodes.states.get('dragging')?.slots : undefined;
  return (slot) =>
    !shown.edges[slot] ||
    (dragged !== undefined && (dragged.has(shown.sources[slot]) || dragged.has(shown.targets[slot])));
}

/** The elements that a `z` puts under all the others (-1) or over them (1). A level of detail ignores it. */
function* paintStacked({ scene, painter, images, region }: Painting, side: -1 | 1): Steps {
  const stacked = scene.world.rareLooks.stacked.filter(({ z }) => z * side > 0);
  if (stacked.length === 0) return;
  const edges = new EdgePainter(scene, painter, region, leastOpacityOf(scene, 1));
  const nodes = new NodePainter(scene, painter, images, region);
  const isLeftOut = edgeFilter(scene);
  yield* inSteps({ count: stacked.length, slots: undefined }, (index) => {
    const { kind, slot, z } = stacked[index];
    if (index > 0 && (stacked[index - 1].kind !== kind || stacked[index - 1].z !== z)) painter.flush();
    const { color, size } = scene.appearance[kind === 'node' ? 'nodes' : 'edges'];
    if (kind === 'edge') {
      if (scene.drawsAllEdges && !isLeftOut(slot)) edges.paint(slot, scene.edgeLook(slot), color[slot], size[slot]);
    } else if (!scene.detail.simpleNodes && !nodes.paintPlain(slot, scene.nodeLook(slot), color[slot], size[slot])) {
      nodes.paintRich(slot, scene.nodeLook(slot), color[slot], size[slot]);
    }
  });
  painter.flush();
}

function* paintEdges({ scene, painter, resident, region }: Painting, stride: number, culls: boolean): Steps {
  const { detail, settings } = scene;
  if (detail.edges === 'none' || settings.hoverEdges) return;
  const leastOpacity = leastOpacityOf(scene, stride);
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
  const isLeftOut = edgeFilter(scene);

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
    if (looks[look[slot]].z !== 0 && scene.drawsAllEdges) return;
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
    if (looks[look[slot]].z !== 0 && !scene.detail.simpleNodes) return;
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
  yield* paintStacked(painting, -1);
  yield* paintEdges(painting, Math.ceil(edges.length / (0.4 * mostElements)) || 1, culls);
  yield* paintNodes(painting, Math.ceil(nodes.length / (0.6 * mostElements)) || 1, culls);
  yield* paintStacked(painting, 1);
}
