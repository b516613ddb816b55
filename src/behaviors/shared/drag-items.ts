// What dragging a node and dragging a group share.
import type * as z from 'zod/mini';
import type { GraphHandle } from '../../model/handle.js';
import type { GraphNode, Point } from '../../model/types.js';
import { emptyBox, holdsPoint, includeBox, type Box } from '../../render/viewport.js';
import { Behavior, type BehaviorEvents } from '../behavior.js';
import type { BehaviorEvent } from '../events.js';
import { later } from './later.js';
import { NodeMove } from './node-move.js';
import { flag, guards, stateName } from './options.js';
import { cornersOf, Sketch, sketchStyle } from './overlay.js';

export const dragOptions = () => ({
  enableDelegate: flag(false),
  delegateStyle: sketchStyle(),
  enableDebounce: flag(false),
  onlyChangeComboSize: flag(false),
  selectedState: stateName('selected'),
  enableStack: flag(true),
  pin: flag(true),
  ...guards(),
});

type DragOptions = z.output<z.ZodMiniObject<ReturnType<typeof dragOptions>>>;

/** With `enableDebounce`, the items catch up once the pointer has paused for about three frames. */
const DEBOUNCE_MILLISECONDS = 50;
/** Moving this many counts as a new arrangement, which a camera that follows the graph would frame in mid-drag. */
const MANY = 1000;

interface Drag {
  move: NodeMove;
  item: GraphNode;
  /** In the world. */
  from: Point;
  shift: Point;
  /** The groups around the item, inner ones first, as they were: their outlines stretch to follow it. */
  homes: { group: GraphNode; box: Box }[];
  delegate?: { sketch: Sketch; box: Box };
  over?: GraphNode;
  handle: GraphHandle;
}

/** What dragging a node and dragging a group have in common. */
export abstract class DragItems<Options extends DragOptions> extends Behavior<Options> {
  static override priority = -1;

  #drag: Drag | undefined;
  #cancelCatchUp: (() => void) | undefined;

  override events: BehaviorEvents = {
    dragstart: (event) => this.#begin(event),
    drag: (event) => this.#drag && this.#update(this.#drag, event),
    dragend: (event) => this.#drag && this.#end(this.#drag, event),
    'graph-change': () => this.#drag && !this.graph.hasNode(this.#drag.item.id) && this.destroy(),
  };

  override destroy(): void {
    this.#release(false);
  }

  /** The state of the group that a drop would put the items in. */
  protected abstract get dropState(): string;
  /** What a drag that begins here takes hold of. */
  protected abstract grab(event: BehaviorEvent): GraphNode | undefined;

  #begin(event: BehaviorEvent): void {
    const { graph, viewer, options } = this;
    const item = this.grab(event);
    if (!item || !this.allows('shouldBegin', { ...event, item }) || !event.claim()) return;
    const isSelected = graph.hasItemState(item, options.selectedState);
    const move = new NodeMove(graph, isSelected ? graph.findIdsByState('node', options.selectedState) : [item.id]);
    const handle = graph.handle();
    const drag: Drag = (this.#drag = { move, item, from: event.world, shift: { x: 0, y: 0 }, homes: [], handle });
    for (let inner = item; inner.parent !== undefined;) {
      inner = graph.getNode(inner.parent)!;
      drag.homes.push({ group: inner, box: viewer.getBounds(inner.id) ?? emptyBox() });
    }
    // A live layout moves them all.
    if (move.all.size > MANY || graph.layout.live) viewer.camera.set({});
    move.pin(true);
    if (!options.enableDelegate) return graph.replaceState('node', 'dragging', move.all);
    const box = emptyBox();
    for (const id of move.items) includeBox(box, viewer.getBounds(id) ?? box);
    drag.delegate = { box, sketch: new Sketch(viewer, { lineDash: [4, 3], ...options.delegateStyle }) };
  }

  #update(drag: Drag, event: BehaviorEvent): void {
    if (!this.allows('shouldUpdate', { ...event, item: drag.item })) return;
    const { delegate, move, from } = drag;
    const shift = (drag.shift = { x: event.world.x - from.x, y: event.world.y - from.y });
    if (!this.options.onlyChangeComboSize) {
      const group = this.#groupAt(drag, event.screen);
      this.#markDrop(drag, group?.id === drag.item.parent ? undefined : group);
    }
    this.#cancelCatchUp?.();
    if (delegate) {
      const { zoom } = this.viewer.camera;
      delegate.sketch.draw(
        cornersOf(delegate.box).map(({ x, y }) => ({ x: x + shift.x * zoom, y: y + shift.y * zoom })),
      );
    } else if (this.options.enableDebounce)
      this.#cancelCatchUp = later(this.viewer, DEBOUNCE_MILLISECONDS, () => move.shiftBy(shift));
    else move.shiftBy(shift);
  }

  #end(drag: Drag, event: BehaviorEvent): void {
    const { move, item, shift } = drag;
    const { onlyChangeComboSize, pin, enableStack } = this.options;
    let isDropped = false;
    try {
      if (event.cancelled || !(shift.x || shift.y)) return;
      const group = this.#groupAt(drag, event.screen);
      if (!this.allows('shouldEnd', { ...event, item }, group)) return;
      const regroups = !onlyChangeComboSize && group?.id !== item.parent && move.items.includes(item.id);
      move.shiftBy(shift);
      move.finish({ pin, parent: regroups ? (group?.id ?? null) : undefined, undoable: enableStack });
      isDropped = true;
    } finally {
      this.#release(isDropped);
    }
  }

  #release(isDropped: boolean): void {
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = undefined;
    this.#cancelCatchUp?.();
    drag.delegate?.sketch.remove();
    this.#markDrop(drag, undefined);
    drag.handle.clearStates('dragging');
    if (!isDropped) drag.move.revert();
  }

  #groupAt({ homes, move }: Drag, point: Point): GraphNode | undefined {
    const home = homes.find(({ box }) => holdsPoint(box, point.x, point.y));
    const ignore = (id: string): boolean => move.all.has(id) || homes.some(({ group }) => group.id === id);
    const other = this.viewer.pick(point, { kinds: ['group'], ignore })?.item as GraphNode | undefined;
    // Where outlines merely overlap, the item stays in its own group.
    const staysHome = home && home === homes[0] && other?.parent === homes[1]?.group.id;
    return (staysHome ? undefined : other) ?? home?.group;
  }

  #markDrop(drag: Drag, group: GraphNode | undefined): void {
    if (group?.id === drag.over?.id || !this.dropState) return;
    if (drag.over) drag.handle.setNodeState(drag.over.id, this.dropState, false);
    if (group) drag.handle.setNodeState(group.id, this.dropState, true);
    drag.over = group;
  }
}
