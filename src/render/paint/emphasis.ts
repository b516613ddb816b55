// What is drawn over the picture, so that a hover or a selection need not redraw it.
import { fade } from '../color.js';
import { listed, type Candidates, type Scene } from '../scene.js';
import { EdgePainter } from './edges.js';
import { NodePainter } from './nodes.js';
import type { Painting, Steps } from './painter.js';
import { inSteps } from './picture.js';

/** So few are streamed, since then it is known which part of the canvas has to be copied. */
const MOST_STREAMED = 200;
/** An emphasised edge shows, however dense the picture. */
const LEAST_OPACITY = 0.6;

const all = (count: number): Candidates => ({ count, slots: undefined });

/** Whether there is anything to draw over the picture, or to dim it for. */
export function hasEmphasis({ appearance }: Scene): boolean {
  const count = appearance.emphasisedNodes().slots.length + appearance.emphasisedEdges().slots.length;
  return count > 0 || appearance.restOpacity < 1;
}

/** The shown edges at some nodes, merged ones included. */
function edgesAt({ store, shown }: Scene, nodes: readonly number[]): number[] {
  const { sources, targets, edges, foldedNodes } = shown;
  if (!nodes.some((node) => foldedNodes.has(node))) {
    return [...new Set(nodes.flatMap((node) => store.edgesAt(node)))].filter((edge) => edges[edge]);
  }
  const ends = new Set(nodes);
  return Array.from(store.edges.liveSlots()).filter(
    (edge) => edges[edge] && (ends.has(sources[edge]) || ends.has(targets[edge])),
  );
}

/**
 * What is drawn over the picture: whatever is hovered, active or selected, and the edges that `hover-edges` reveals.
 * With `carriesDragged`, the picture is standing still, so dragged nodes and their edges are drawn here too.
 */
export function* paintEmphasis(painting: Painting, carriesDragged: boolean): Steps {
  const { scene, painter, images, region } = painting;
  const { store, shown, settings, appearance } = scene;
  const [emphasisedNodes, emphasisedEdges] = [appearance.emphasisedNodes(), appearance.emphasisedEdges()];
  const inState = (state: string): number[] => store.nodes.slotsInState(state);
  const dragged = new Set(inState('dragging'));
  const carried = carriesDragged ? [...dragged] : [];
  const revealed = settings.hoverEdges ? edgesAt(scene, [...inState('hover'), ...inState('focus')]) : [];

  const isMany = emphasisedNodes.slots.length + emphasisedEdges.slots.length > MOST_STREAMED;
  const resident = isMany && painting.resident?.holdsGraph ? painting.resident : undefined;
  if (resident) yield* resident.catchUp(scene);

  const edges = new EdgePainter(scene, painter, region, Math.max(LEAST_OPACITY, scene.plainEdgeOpacity));
  const isHidden = (slot: number): boolean =>
    !shown.edges[slot] ||
    Boolean(settings.nodesOnly) ||
    (Boolean(settings.hideDraggedEdges) && (dragged.has(shown.sources[slot]) || dragged.has(shown.targets[slot])));
  const alsoEmphasised = new Set(revealed.length + carried.length > 0 ? emphasisedEdges.slots : []);
  yield* inSteps(listed([...revealed, ...edgesAt(scene, carried)]), (slot) => {
    const { color, size } = scene.appearance.edges;
    if (!isHidden(slot) && !alsoEmphasised.has(slot)) edges.paint(slot, scene.edgeLook(slot), color[slot], size[slot]);
  });
  const shownOnHover = new Set(revealed);
  painter.flush();
  const otherEdges =
    resident && !settings.hoverEdges && !settings.nodesOnly
      ? yield* resident.paintEmphasisedEdges(scene, emphasisedEdges, LEAST_OPACITY)
      : all(emphasisedEdges.slots.length);
  yield* inSteps(otherEdges, (i) => {
    const { slots, color, size, look, looks } = emphasisedEdges;
    if (isHidden(slots[i]) || (settings.hoverEdges && !shownOnHover.has(slots[i]))) return;
    edges.paint(slots[i], looks[look[i]], color[i], size[i]);
  });
  painter.flush();

  const nodes = new NodePainter(scene, painter, images, region);
  const rich: number[] = [];
  yield* inSteps(listed(carried), (slot) => {
    const { color, size } = scene.appearance.nodes;
    const look = scene.nodeLook(slot);
    if (!nodes.paintPlain(slot, look, color[slot], size[slot])) nodes.paintRich(slot, look, color[slot], size[slot]);
  });
  painter.flush();
  const { slots, color, size, look, looks } = emphasisedNodes;
  const otherNodes = resident ? yield* resident.paintEmphasisedNodes(scene, emphasisedNodes) : all(slots.length);
  yield* inSteps(otherNodes, (i) => {
    if (scene.groupBoxes().has(slots[i])) {
      const halo = looks[look[i]].halo ?? { color: fade(appearance.theme.accent, 0.6), width: 2 };
      painter.mark({ ...scene.figure(slots[i]), fill: 0, halo: { color: halo.color, width: Math.min(3, halo.width) } });
    } else if (!nodes.paintPlain(slots[i], looks[look[i]], color[i], size[i])) rich.push(i);
  });
  painter.flush();
  yield* inSteps(listed(rich), (i) => nodes.paintRich(slots[i], looks[look[i]], color[i], size[i]));
  painter.flush();
}
