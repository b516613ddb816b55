// The keys of the picture itself: panning, zooming and moving among nodes.
import type { GraphNode, Point } from '../../model/types.js';
import { modeHas } from '../modes.js';
import { clearState } from '../shared/items.js';
import { phrase } from '../strings.js';
import type { Viewer } from '../viewer.js';
import type { InputDispatcher, UserInput } from './dispatcher.js';
import { NodeFocus } from './node-focus.js';
import { isInCard } from './own-elements.js';
import type { PointerInput } from './pointers.js';
import type { Announcer } from './announcer.js';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Two presses about double the zoom. */
const ZOOM_STEP = 1.4;
/** In CSS pixels: small enough to keep one's place, and a held key still crosses the view in under a second. */
const PAN_STEP = 60;

/** The keys that work in every mode. A behavior hears each key first, and may claim it. */
export class KeyboardInput {
  readonly #viewer: Viewer;
  readonly #dispatcher: InputDispatcher;
  readonly #pointers: PointerInput;
  readonly #announcer: Announcer;
  readonly #focus: NodeFocus;

  constructor(viewer: Viewer, dispatcher: InputDispatcher, pointers: PointerInput, announcer: Announcer) {
    this.#viewer = viewer;
    this.#dispatcher = dispatcher;
    this.#pointers = pointers;
    this.#announcer = announcer;
    this.#focus = new NodeFocus(viewer);
  }

  listen(surface: HTMLElement, signal: AbortSignal): void {
    const options = { signal };
    const keydown = (event: KeyboardEvent): void => {
      if (isInCard(event, surface)) return;
      if (this.#dispatcher.send('keydown', this.#inputOf(event)) || this.#answer(event)) event.preventDefault();
    };
    const focus = (): void => {
      if (surface.matches(':focus-visible')) this.#go(this.#focus.start());
    };
    const blur = (): void => {
      if (this.#focused) this.#dispatcher.hover();
      this.#focus.hide();
    };
    // The menu key means the focused node, wherever the browser says that it was pressed.
    const menu = (event: MouseEvent): unknown =>
      this.#focused && this.#dispatcher.send('contextmenu', this.#inputOf(event));
    surface.addEventListener('contextmenu', menu, options);
    surface.addEventListener('keydown', keydown, options);
    surface.addEventListener('keyup', (event) => this.#dispatcher.send('keyup', this.#inputOf(event)), options);
    surface.addEventListener('focus', focus, options);
    surface.addEventListener('blur', blur, options);
    surface.addEventListener('pointerdown', () => this.#focus.hide(), options);
    this.#viewer.addEventListener('node-click', ({ detail }) => this.#focus.remember(detail.node.id), options);
    signal.addEventListener('abort', blur);
  }

  /** The node on which the focus shows. */
  get #focused(): GraphNode | undefined {
    const { node } = this.#focus;
    return node && this.#viewer.graph.hasItemState(node, 'focus') ? node : undefined;
  }

  #inputOf(originalEvent: KeyboardEvent | MouseEvent): UserInput {
    const { graph, clientWidth, clientHeight } = this.#viewer;
    const item = this.#focused;
    if (!item) return { originalEvent, target: undefined, screen: { x: clientWidth / 2, y: clientHeight / 2 } };
    const target = { kind: graph.isGroup(item.id) ? 'group' : 'node', item } as const;
    return { originalEvent, target, screen: this.#focus.centreOf(item.id)! };
  }

  /** Returns whether the key was used. */
  #answer(event: KeyboardEvent): boolean {
    const { graph, camera } = this.#viewer;
    const { key, shiftKey } = event;
    const focus = this.#focus;
    if (key === 'Escape') return this.#escape();
    if (event.altKey || this.#pointers.isDragging) return false;
    if (event.ctrlKey || event.metaKey) {
      if (!/^[zy]$/i.test(key)) return false;
      return shiftKey || /y/i.test(key) ? graph.redo() : graph.undo();
    }
    const go = (find: () => string | undefined): void => this.#go(this.#focused ? find() : focus.start(), event);
    const direction = DIRECTIONS[key];
    if (direction && shiftKey) camera.panBy({ x: -PAN_STEP * direction.x, y: -PAN_STEP * direction.y });
    else if (direction) go(() => focus.toward(direction));
    else if (key === '.' || key === ',') go(() => focus.around(key === '.' ? 1 : -1));
    else if (key === 'PageDown' || key === 'PageUp') go(() => focus.inOrder(key === 'PageDown' ? 1 : -1));
    else if (key === '+' || key === '=' || key === '-') this.#zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP, event);
    else if (key === '0') camera.fit({ duration: 250 });
    else if (key === 'Enter' || key === ' ') return this.#activate(event);
    else return false;
    return true;
  }

  #go(id: string | undefined, event?: KeyboardEvent): void {
    if (id === undefined) return this.#announcer.say(phrase(this.#viewer, 'spokenDeadEnd'));
    this.#focus.show(id);
    this.#announcer.describe(this.#focus.node!);
    if (event) this.#dispatcher.hover(this.#inputOf(event));
  }

  /** As a pinch, it keeps to the limits of the mode's zoom behavior. */
  #zoom(scale: number, event: KeyboardEvent): void {
    const input = { ...this.#inputOf(event), scale };
    const isHandled = this.#dispatcher.send('pinch', input) || modeHas(this.#viewer, 'zoom-canvas');
    if (!isHandled) this.#viewer.camera.zoomBy(scale, { around: input.screen });
  }

  /** Enter clicks and Space double-clicks, so that every behavior is within the keyboard's reach. */
  #activate(event: KeyboardEvent): boolean {
    const { graph } = this.#viewer;
    const node = this.#focused;
    if (!node) return false;
    const selects = event.key === 'Enter' && !modeHas(this.#viewer, 'click-select');
    if (selects && !event.shiftKey) clearState(graph, 'selected');
    if (selects) graph.setItemState(node, 'selected');
    this.#dispatcher.send(event.key === 'Enter' ? 'click' : 'dblclick', this.#inputOf(event));
    if (this.#focused) this.#announcer.describe(node);
    return true;
  }

  /** With nothing to clear, the key is left to the page, where it may close a dialog. */
  #escape(): boolean {
    const { graph } = this.#viewer;
    if (this.#pointers.isDragging) {
      this.#pointers.cancel();
      return true;
    }
    this.#dispatcher.hover();
    if (graph.findIdsByState('node', 'selected').length + graph.findIdsByState('edge', 'selected').length === 0)
      return false;
    clearState(graph, 'selected');
    this.#announcer.say(phrase(this.#viewer, 'spokenCleared'));
    return true;
  }
}
