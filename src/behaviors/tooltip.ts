// The behavior `tooltip`.
import * as z from 'zod/mini';
import type { GraphItem, Point } from '../model/types.js';
import { clamp } from '../render/motion.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { callback } from './shared/options.js';
import { element, showPart } from './shared/overlay.js';
import { summarize } from './shared/summary.js';

type Content = Node | string | number | null | undefined;

/** `instanceof` would miss one that was made in another window. */
const isNode = (content: Content): content is Node => typeof content === 'object' && content?.nodeType !== undefined;

const schema = () =>
  z.strictObject({
    formatText: callback<(item: GraphItem, event: BehaviorEvent) => Content>(),
    offset: z._default(z.number(), 14),
    shouldBegin: callback(),
    shouldUpdate: callback(),
  });

/** In CSS pixels: how near the element's edge a tooltip may come. */
const MARGIN = 4;

/** Describes the node under the pointer. */
export class Tooltip extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'tooltip';
  static override get schema() {
    return schema();
  }

  #shown: { box: HTMLElement; item: GraphItem; world: Point } | undefined;

  override events: BehaviorEvents = {
    hover: (event) => this.#show(event),
    move: (event) => {
      if (!this.#shown || !this.allows('shouldUpdate', event)) return;
      this.#shown.world = event.world;
      this.#place();
    },
    leave: () => this.destroy(),
    dragstart: () => this.destroy(),
    'camera-change': () => this.#place(),
  };

  override destroy(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    shown?.box.remove();
    if (shown) this.emit('tooltip-change', { item: shown.item, action: 'hide' });
  }

  protected describes(event: BehaviorEvent): boolean {
    return event.kind === 'node' || (event.kind === 'group' && this.graph.hasItemState(event.item, 'collapsed'));
  }

  #show(event: BehaviorEvent): void {
    const { item, world } = event;
    if (!item || !this.describes(event) || !this.allows('shouldBegin', event)) return;
    const { formatText } = this.options;
    const content = formatText ? (formatText(item, event) ?? '') : element('div', ...summarize(this.viewer, item));
    if (content === '') return;
    const box = showPart(this.viewer, 'tooltip', element('div', isNode(content) ? content : String(content)));
    box.setAttribute('role', 'tooltip');
    this.#shown = { box, item, world };
    this.#place();
    this.emit('tooltip-change', { item, action: 'show' });
  }

  /** Below and to the right of the point where there is room, and always inside the element. */
  #place(): void {
    if (!this.#shown) return;
    const { box, world } = this.#shown;
    const { camera, overlay } = this.viewer;
    const { offset } = this.options;
    const along = (at: number, size: number, room: number): number => {
      const start = at + offset + size + MARGIN > room ? at - offset - size : at + offset;
      return Math.round(clamp(start, MARGIN, Math.max(MARGIN, room - size - MARGIN)));
    };
    const { x, y } = camera.toScreen(world);
    box.style.translate = `${along(x, box.offsetWidth, overlay.clientWidth)}px ${along(y, box.offsetHeight, overlay.clientHeight)}px`;
  }
}
