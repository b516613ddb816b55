// Selecting by a drawn outline.
import * as z from 'zod/mini';
import type { GraphEdge, GraphNode, Point } from '../../model/types.js';
import { Behavior, type BehaviorEvents } from '../behavior.js';
import type { BehaviorEvent } from '../events.js';
import { announceSelection, clearState, KINDS, selectionOf, type Selection } from './items.js';
import { callback, flag, guards, isHeld, modifier, stateName } from './options.js';
import { Sketch, sketchStyle } from './overlay.js';

type Listener = (nodes: GraphNode[], edges: GraphEdge[]) => void;

const schema = () =>
  z.strictObject({
    trigger: z._default(modifier('drag'), 'shift'),
    selectedState: stateName('selected'),
    includeEdges: flag(true),
    includeCombos: flag(false),
    brushStyle: sketchStyle(),
    delegateStyle: sketchStyle(),
    onSelect: callback<Listener>(),
    onDeselect: callback<Listener>(),
    shouldDeselect: callback(),
    ...guards(),
  });

/** What the brush and the lasso have in common. */
export abstract class AreaSelect extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override get schema() {
    return schema();
  }

  /** The pointer's path is kept in the world, so that it survives a zoom on the way. */
  #drag: { sketch: Sketch; path: Point[] } | undefined;

  override events: BehaviorEvents = {
    dragstart: (event) => this.#begin(event),
    drag: (event) => this.#drag?.sketch.draw(this.#extend(this.#drag.path, event)),
    dragend: (event) => this.#end(event),
    'canvas:click': (event) =>
      !isHeld(event, 'shift') && this.#deselect() && announceSelection(this, this.options.selectedState, false),
  };

  override destroy(): void {
    this.#drag?.sketch.remove();
    this.#drag = undefined;
  }

  /** The polygon that a path on the screen selects. */
  protected abstract outline(path: Point[]): Point[];

  get #needsKey(): boolean {
    return this.options.trigger.toLowerCase() !== 'drag';
  }

  #begin(event: BehaviorEvent): void {
    const { trigger, selectedState, brushStyle, delegateStyle } = this.options;
    // A plain drag on what is selected moves it, and the middle button pans.
    const isForOthers =
      (event.item && this.graph.hasItemState(event.item, selectedState) && event.kind !== 'edge') ||
      (event.originalEvent as MouseEvent).buttons === 4;
    if (this.#needsKey ? !isHeld(event, trigger) : isForOthers) return;
    if (!this.allows('shouldBegin', event) || !event.claim()) return;
    this.#drag = { sketch: new Sketch(this.viewer, brushStyle ?? delegateStyle), path: [event.world] };
  }

  #extend(path: Point[], { world }: BehaviorEvent): Point[] {
    path.push(world);
    return this.outline(path.map((point) => this.viewer.camera.toScreen(point)));
  }

  #end(event: BehaviorEvent): void {
    const drag = this.#drag;
    this.destroy();
    if (!drag || event.cancelled || !this.allows('shouldEnd', event)) return;
    const { graph } = this;
    const { selectedState, includeEdges, includeCombos, shouldUpdate, onSelect } = this.options;
    const { nodes, groups, edges } = this.viewer.pickWithin(this.#extend(drag.path, event));
    const found = { node: includeCombos ? nodes.concat(groups) : nodes, edge: includeEdges ? edges : [] };
    if (shouldUpdate) {
      found.node = found.node.filter((id) => this.allows('shouldUpdate', graph.getNode(id), 'select'));
      found.edge = found.edge.filter((id) => this.allows('shouldUpdate', graph.getEdge(id), 'select'));
    }
    if (this.#needsKey || !isHeld(event, 'shift')) this.#deselect();
    const kept = selectionOf(graph, selectedState);
    for (const kind of KINDS) graph.replaceState(kind, selectedState, kept[kind].concat(found[kind]));
    onSelect?.(...this.#read(found));
    announceSelection(this, selectedState, true);
  }

  /** Returns whether anything was deselected. */
  #deselect(): boolean {
    const { selectedState, onDeselect, shouldDeselect } = this.options;
    const selection = selectionOf(this.graph, selectedState);
    if (selection.node.length + selection.edge.length === 0) return false;
    const [nodes, edges] = (onDeselect ?? shouldDeselect) ? this.#read(selection) : [[], []];
    if (!this.allows('shouldDeselect', { action: 'deselect', nodes, edges })) return false;
    clearState(this.graph, selectedState);
    onDeselect?.(nodes, edges);
    return true;
  }

  #read({ node, edge }: Selection): Parameters<Listener> {
    return [node.map((id) => this.graph.getNode(id)!), edge.map((id) => this.graph.getEdge(id)!)];
  }
}
