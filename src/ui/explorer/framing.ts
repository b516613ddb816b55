// Keeps the graph and the selection clear of the panels.
import { cornersOf } from '../../behaviors/shared/overlay.js';
import type { Point } from '../../model/types.js';
import type { MoveOptions } from '../../render/camera.js';
import type { Box } from '../../render/viewport.js';
import { isLarge, pauseIfLarge } from '../../support/pause.js';
import type { Viewer } from '../viewer.js';
import type { ExplorerContext } from './context.js';

/** Below these widths, a panel and the inspector take turns; and then the table too. */
export const [COMPACT, NARROW] = [880, 600];
/** The camera's own margin makes up this much of the room that a panel takes. */
const SHARED_MARGIN = 14;
/** Around each card, as the style sheet has it. */
const CARD_MARGIN = 4;
export const GLIDE = { duration: 250 };
/** A flight covers more ground than a glide, and the eye must be able to follow it. */
const FLIGHT = { duration: 450 };
/** In CSS pixels: a node this near a panel counts as covered, since its label is. */
const CLEARANCE = 24;
/** A flight ends with about this many nodes in view. */
const NODES_IN_VIEW = 150;

/** An element's box in the viewer's own pixels, whatever transform the page has put on the viewer. */
export function boxOf(element: HTMLElement): Box {
  let [left, top] = [0, 0];
  for (let box: HTMLElement | null = element; box?.closest('.chrome'); box = box.offsetParent as HTMLElement | null) {
    left += box.offsetLeft;
    top += box.offsetTop;
  }
  return { left, top, right: left + element.offsetWidth, bottom: top + element.offsetHeight };
}

const holds = (box: Box, { x, y }: Point, margin: number): boolean =>
  x >= box.left - margin && x <= box.right + margin && y >= box.top - margin && y <= box.bottom + margin;

/** Puts a world point in the middle of the viewer or, if panels crowd that, of the space that they leave. */
function centreOn(viewer: Viewer, world: Point, free: Box, zoom = viewer.camera.zoom): void {
  const middle = { x: viewer.clientWidth / 2, y: viewer.clientHeight / 2 };
  const spot = holds(free, middle, -5 * CLEARANCE)
    ? middle
    : { x: (free.left + free.right) / 2, y: (free.top + free.bottom) / 2 };
  viewer.camera.set({ x: world.x + (middle.x - spot.x) / zoom, y: world.y + (middle.y - spot.y) / zoom, zoom }, FLIGHT);
}

function flightZoom({ camera, graph }: Viewer): number {
  return Math.max(camera.zoom, camera.fitZoom * Math.max(1.4, Math.sqrt(graph.visibleNodeCount / NODES_IN_VIEW)));
}

/** Whether a world point is under one of the cards, or else off screen. */
function visibilityOf(viewer: Viewer, world: Point, cards: Iterable<HTMLElement>): 'clear' | 'covered' | 'outside' {
  const point = viewer.camera.toScreen(world);
  if (!holds({ left: 0, top: 0, right: viewer.clientWidth, bottom: viewer.clientHeight }, point, 0)) return 'outside';
  const covers = (card: HTMLElement): boolean =>
    card.clientWidth > 0 && holds(boxOf(card), point, card.matches('.panel') ? CLEARANCE : 0);
  return [...cards].some(covers) ? 'covered' : 'clear';
}

/** Asking the camera anything makes the picture take in a change, which on a large graph is a task's worth of work. */
async function whenCaughtUp({ graph, camera }: Viewer): Promise<void> {
  await pauseIfLarge(graph);
  void camera.zoom;
  await pauseIfLarge(graph);
}

export async function fitAfterChange(viewer: Viewer, move?: MoveOptions): Promise<void> {
  if (isLarge(viewer.graph)) await whenCaughtUp(viewer);
  viewer.camera.fit(move);
}

/** A filter leaves the camera alone, unless all that it leaves is out of sight, which would look like nothing at all. */
export async function bringRemainderIntoView(viewer: Viewer): Promise<void> {
  const { graph, camera, clientWidth: right, clientHeight: bottom } = viewer;
  await whenCaughtUp(viewer);
  // The first test is enough for most graphs, and does not list every node in view.
  const middle = { x: right / 2, y: bottom / 2 };
  if (viewer.pick(middle, { kinds: ['node', 'group'], tolerance: Math.min(middle.x, middle.y) / 2 })) return;
  const { nodes, groups } = viewer.pickWithin(cornersOf({ left: 0, top: 0, right, bottom }));
  if (nodes.length + groups.length === 0 && graph.visibleNodeCount > 0) camera.fit(GLIDE);
}

/** `uncover` moves the selection out from under a panel, `reveal` also from off screen, and `fly` zooms in on it. `fit` frames the graph. */
export type CameraMove = 'uncover' | 'reveal' | 'fly' | 'fit';

/** The room that the panels have claimed from the camera. */
export class PanelInset {
  /** What was claimed last, but for the inspector. */
  #others = '';
  /** The right side is the page's to set, unless the inspector needs more. */
  #right: { ours: number; pages: number } | undefined;

  /** Returns whether the camera framed the graph anew. */
  claim(viewer: Viewer, free: Box, inspector: Box | undefined, notices: number, move: MoveOptions): boolean {
    const { camera, clientWidth, clientHeight } = viewer;
    const room = (pixels: number): number => Math.max(0, pixels - SHARED_MARGIN);
    const isSheet = inspector !== undefined && clientWidth < NARROW;
    const [left, top, bottom] = [free.left, free.top, clientHeight - free.bottom].map(room);
    const pages = this.#pagesRight(viewer);
    const right = inspector && !isSheet ? Math.max(pages, room(clientWidth - free.right)) : pages;
    this.#right = { ours: right, pages };
    // The inspector or a notice moves nothing, or the graph would slide away under every click. The next fit avoids them.
    const others = [left, top, isSheet ? room(clientHeight - inspector.bottom - CARD_MARGIN) : bottom].join();
    const reframe = others !== this.#others;
    this.#others = others;
    return camera.setInset({ left, top: top + notices, right, bottom }, { ...move, reframe });
  }

  release(viewer: Viewer): void {
    viewer.camera.setInset({ left: 0, top: 0, right: this.#pagesRight(viewer), bottom: 0 });
  }

  #pagesRight({ camera: { inset } }: Viewer): number {
    return inset.right === this.#right?.ours ? this.#right.pages : inset.right;
  }
}

/** Tells the camera what room the panels leave, and makes the move that is due. */
export function keepGraphInSight(
  explorer: Element & ExplorerContext,
  inset: PanelInset,
  due: CameraMove | undefined,
): void {
  const { viewer, graph, selection } = explorer;
  const [stage, inspector] = ['.stage', '.inspector'].map((name) => explorer.querySelector<HTMLElement>(name));
  if (!stage || viewer.clientWidth === 0) return;
  const free = boxOf(stage);
  const notices = explorer.querySelector<HTMLElement>('.notice:last-child');
  const hasReframed = inset.claim(
    viewer,
    free,
    inspector ? boxOf(inspector) : undefined,
    notices ? boxOf(notices).bottom - free.top : 0,
    due ? GLIDE : {},
  );
  if (due === 'fit') return void fitAfterChange(viewer, GLIDE);

  const edge =
    selection.nodes.length === 0 && selection.edges.length === 1 ? graph.getEdge(selection.edges[0]) : undefined;
  const ids = edge ? [edge.source, edge.target] : selection.nodes.length === 1 ? selection.nodes : [];
  const places = ids.map((id) => graph.getNode(id)).filter((node) => node?.x !== undefined) as Point[];
  if (!due || places.length === 0 || !viewer.getBounds(ids[0])) return;
  const [first, last = first] = places;
  const place = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
  if (due === 'fly') return centreOn(viewer, place, free, flightZoom(viewer));
  const visibility = hasReframed
    ? 'clear'
    : visibilityOf(viewer, place, explorer.parentElement?.querySelectorAll<HTMLElement>('.card') ?? []);
  if (visibility === 'covered' || (visibility === 'outside' && due === 'reveal')) centreOn(viewer, place, free);
}
