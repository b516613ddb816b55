// The behavior `create-edge`.
import * as z from 'zod/mini';
import type { EdgePatch, GraphNode, Point } from '../model/types.js';
import { PATH_TYPES } from '../styles/looks.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { centreOf } from './shared/items.js';
import { callback, flag, isHeld, modifier, oneOf } from './shared/options.js';
import { hideHint, showHint, Sketch } from './shared/overlay.js';
import { phrase } from './strings.js';

const schema = () =>
  z.strictObject({
    trigger: oneOf('click', 'drag'),
    key: z.optional(modifier()),
    loops: flag(true),
    edgeConfig: z._default(
      z.looseObject({ style: z.optional(z.partial(z.strictObject({ stroke: z.string(), lineWidth: z.number() }))) }),
      {},
    ),
    shouldBegin: callback(),
    shouldEnd: callback(),
  });

/** Connects two nodes, by two clicks or by a drag. */
export class CreateEdge extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'create-edge';
  static override get schema() {
    return schema();
  }

  #pending: { source: GraphNode; sketch: Sketch; pointer: Point } | undefined;

  override getEvents(): BehaviorEvents {
    const follow = (event: BehaviorEvent): void => this.#follow(event.screen);
    const upkeep: BehaviorEvents = {
      'camera-change': () => this.#follow(),
      'graph-change': ({ detail }) => (detail.replaced ? this.destroy() : this.#follow()),
    };
    if (this.options.trigger === 'drag') {
      const dragend = (event: BehaviorEvent): void => {
        const picked = event.cancelled ? undefined : this.viewer.pick(event.screen, { kinds: ['node'], tolerance: 8 });
        this.#end(event, picked?.item as GraphNode | undefined, false);
      };
      return { ...upkeep, dragstart: (event) => this.#begin(event), drag: follow, dragend };
    }
    return {
      ...upkeep,
      click: (event) => {
        if (this.#pending) this.#end(event, event.kind === 'node' ? event.node : undefined, this.options.loops);
        else if (this.#begin(event)) showHint(this.viewer, phrase(this.viewer, 'connectHint'));
      },
      hover: follow,
      move: follow,
      keydown: (event) => this.#pending && event.key === 'Escape' && event.claim() && this.destroy(),
    };
  }

  override destroy(): void {
    if (this.#pending) hideHint(this.viewer);
    this.#pending?.sketch.remove();
    this.#pending = undefined;
  }

  #begin(event: BehaviorEvent): boolean {
    const { key, edgeConfig } = this.options;
    if (event.kind !== 'node' || (key && !isHeld(event, key))) return false;
    if (!this.allows('shouldBegin', event) || !event.claim()) return false;
    const { stroke, lineWidth = 2 } = edgeConfig.style ?? {};
    const sketch = new Sketch(this.viewer, { stroke, lineWidth, lineDash: [5, 4] });
    this.#pending = { source: event.node, sketch, pointer: event.screen };
    return true;
  }

  /** Gives up once the source has left the picture. */
  #follow(pointer?: Point): void {
    const pending = this.#pending;
    const from = pending && centreOf(this.viewer, pending.source.id);
    if (from) pending.sketch.draw([from, (pending.pointer = pointer ?? pending.pointer)]);
    else this.destroy();
  }

  #end(event: BehaviorEvent, target: GraphNode | undefined, loops: boolean): void {
    const { graph } = this;
    const source = this.#pending?.source;
    this.destroy();
    if (!source || !target || !graph.hasNode(source.id) || (source.id === target.id && !loops)) return;
    if (!this.allows('shouldEnd', { ...event, kind: 'node', item: target, node: target, source })) return;
    let edge = graph.addEdge({ ...this.#edgeData(), source: source.id, target: target.id });
    this.#stylePath();
    // A listener may have changed the edge by the time that it is undone, so it is read again then.
    const undo = (): void => {
      edge = graph.getEdge(edge.id) ?? edge;
      if (graph.hasEdge(edge.id)) graph.removeEdge(edge.id);
    };
    const redo = (): unknown => graph.hasNode(edge.source) && graph.hasNode(edge.target) && graph.addEdge({ ...edge });
    graph.addUndoStep({ undo, redo });
    this.emit('edge-create', { edge });
  }

  /** G6's `style` becomes the attributes that colour and size an edge. */
  #edgeData(): EdgePatch {
    const { style, ...data } = this.options.edgeConfig;
    return { color: style?.stroke, size: style?.lineWidth, ...data };
  }

  /** G6's `type` stays an attribute, and a layer gives the edges that have it their path. */
  #stylePath(): void {
    const { styleManager } = this.graph;
    const path = PATH_TYPES.find((type) => type === this.options.edgeConfig.type);
    const id = `create-edge:${path}`;
    if (!path || styleManager.getLayers().some((layer) => layer.id === id)) return;
    styleManager.addLayer({ id, selector: `type == '${path}'`, styles: { edge: { path } } });
  }
}
