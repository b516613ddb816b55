// Reads pointer and wheel events.
import type { Point } from '../../model/types.js';
import { holdsPoint } from '../../render/viewport.js';
import { later } from '../shared/later.js';
import type { Viewer } from '../viewer.js';
import { isSameTarget, type InputDispatcher, type UserInput } from './dispatcher.js';
import { localPoint } from './local-point.js';
import { isForControl, isInCard } from './own-elements.js';
import { watchPicture } from './picture-watch.js';

/** In CSS pixels: how far a pointer may stray and still click, and how near it must be to hit. */
const MOUSE = { slop: 5, tolerance: 3 };
const FINGER = { slop: 10, tolerance: 10 };
/** A second tap within this time and this many CSS pixels makes a double one. */
const DOUBLE_TAP = { milliseconds: 400, distance: 25 };
/** A little longer than a phone's own long press, so that its `contextmenu` comes first where there is one. */
const LONG_PRESS_MILLISECONDS = 600;
/** A wheel that counts in lines gives three a notch, and one that counts in pixels about a hundred. */
const LINE_HEIGHT = 32;
const MIDDLE_BUTTON = 1;

interface Press extends UserInput {
  originalEvent: PointerEvent;
  /** Set once it has become a drag. */
  latest?: UserInput;
  isClaimed?: boolean;
}

const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);
const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const isTouch = (event: Event): boolean => (event as PointerEvent).pointerType === 'touch';

/** Turns mouse, pen, touch and wheel input into hovers, clicks, drags and pinches. */
export class PointerInput {
  readonly #viewer: Viewer;
  readonly #surface: HTMLElement;
  readonly #dispatcher: InputDispatcher;
  readonly #fingers = new Map<number, Point>();
  #press: Press | undefined;
  #lastClick: Press | undefined;
  /** The latest press, if it was held long enough to ask for a context menu. */
  #longPress: Press | undefined;
  #lastPointerType = 'mouse';

  constructor(viewer: Viewer, surface: HTMLElement, dispatcher: InputDispatcher) {
    this.#viewer = viewer;
    this.#surface = surface;
    this.#dispatcher = dispatcher;
  }

  get isDragging(): boolean {
    return this.#press?.latest !== undefined;
  }

  listen(signal: AbortSignal): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void => this.#surface.addEventListener(type, listener, { signal, passive: false });
    const lose = (event: PointerEvent): void => {
      this.#fingers.delete(event.pointerId);
      if (this.#owns(event)) this.cancel();
    };
    const isOurs = (event: Event): boolean => !isForControl(event, this.#surface);
    this.#fingers.clear();
    on('pointerdown', (event) => isOurs(event) && this.#down(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#up(event));
    on('pointercancel', lose);
    on('lostpointercapture', (event) => event.target === this.#surface && lose(event));
    on('pointerleave', (event) => isTouch(event) || this.#hover());
    on('wheel', (event) => this.#wheel(event));
    on(
      'dblclick',
      (event) =>
        this.#lastPointerType === 'mouse' && isOurs(event) && this.#dispatcher.send('dblclick', this.#locate(event)),
    );
    on('contextmenu', (event) => isOurs(event) && this.#menu(event));
    watchPicture(this.#viewer, () => this.#checkHover(), signal);
    // The page scrolls under a finger unless a behavior has a use for it.
    on(
      'touchmove',
      (event) => event.cancelable && (this.#press?.isClaimed || this.#fingers.size > 1) && event.preventDefault(),
    );
  }

  /** Ends the gesture under way without a click or a drop. The pointer does nothing more until it is lifted. */
  cancel(): void {
    const latest = this.#press?.latest;
    this.#press = undefined;
    this.#surface.style.cursor = '';
    if (latest) this.#dispatcher.send('dragend', { ...latest, cancelled: true });
  }

  /** Nothing is hovered until the pointer next moves. */
  endHover(): void {
    this.#hover();
  }

  #owns({ pointerId }: PointerEvent): boolean {
    return this.#press?.originalEvent.pointerId === pointerId;
  }

  #pointOf(event: MouseEvent): Point {
    return localPoint(this.#viewer.overlay, event);
  }

  #locate<Event extends MouseEvent>(originalEvent: Event): UserInput & { originalEvent: Event } {
    const screen = this.#pointOf(originalEvent);
    const { tolerance } = isTouch(originalEvent) ? FINGER : MOUSE;
    return { screen, originalEvent, target: this.#viewer.pick(screen, { tolerance }) };
  }

  #hover(input?: UserInput): void {
    this.#surface.style.cursor = input?.target ? this.#cursorOver(input.target) : '';
    this.#dispatcher.hover(input);
  }

  /** A behavior may have removed the target since it was picked. */
  #cursorOver({ kind, item }: NonNullable<UserInput['target']>): string {
    const { graph } = this.#viewer;
    if (kind === 'edge') return graph.hasEdge(item.id) ? (graph.styleManager.getEdgeStyle(item.id).cursor ?? '') : '';
    return graph.hasNode(item.id) ? (graph.styleManager.getNodeStyle(item.id).cursor ?? 'pointer') : '';
  }

  /** Ends the hover of what has gone from under a still pointer. Returns whether there is one left to check. */
  #checkHover(): boolean {
    const { target, originalEvent } = this.#dispatcher.hovered ?? {};
    // What the keyboard is on stays so wherever it goes.
    if (!target || !originalEvent || !('clientX' in originalEvent)) return false;
    const under = this.#locate(originalEvent as MouseEvent);
    const { clientWidth, clientHeight } = this.#viewer;
    const isInside = holdsPoint(
      { left: 0, top: 0, right: clientWidth, bottom: clientHeight },
      under.screen.x,
      under.screen.y,
    );
    const holds = isInside && isSameTarget(target, under.target);
    if (!holds) this.#hover();
    return holds;
  }

  #down(event: PointerEvent): void {
    this.#lastPointerType = event.pointerType;
    this.#longPress = undefined;
    if (event.isPrimary) this.#fingers.clear();
    if (isTouch(event)) this.#fingers.set(event.pointerId, this.#pointOf(event));
    this.cancel();
    if (this.#fingers.size > 1) return this.#hover();
    if (event.button > MIDDLE_BUTTON) return;
    const press: Press = (this.#press = this.#locate(event));
    if (event.button === MIDDLE_BUTTON) {
      press.target = undefined;
      event.preventDefault();
    }
    // An event made by a script has no pointer to capture. A card must get its own click, so there only a drag captures.
    if (event.isTrusted && !isInCard(event, this.#surface)) this.#surface.setPointerCapture(event.pointerId);
    this.#dispatcher.send('press', press);
    // Not every browser makes a context menu of a long press.
    const hold = (): unknown =>
      this.#press === press && !press.latest && this.#dispatcher.send('contextmenu', (this.#longPress = press));
    if (event.pointerType !== 'mouse') later(this.#surface, LONG_PRESS_MILLISECONDS, hold);
  }

  #menu(event: MouseEvent): void {
    if (!this.isDragging) this.#press = undefined;
    if (this.#longPress?.originalEvent.defaultPrevented) event.preventDefault();
    const isForKeyboard = this.#viewer.graph.findIdsByState('node', 'focus').length > 0;
    if (!this.#longPress && !isForKeyboard) this.#dispatcher.send('contextmenu', this.#locate(event));
    this.#longPress = undefined;
  }

  #move(event: PointerEvent): void {
    if (this.#fingers.has(event.pointerId)) this.#moveFinger(event);
    if (this.#press) return this.#owns(event) ? this.#drag(this.#press, event) : undefined;
    if (isTouch(event) || event.buttons !== 0) return;
    const input = this.#locate(event);
    this.#hover(input);
    this.#dispatcher.send('move', input);
  }

  #moveFinger(event: PointerEvent): void {
    const [a, b] = this.#fingers.values();
    const [c, d] = this.#fingers.set(event.pointerId, this.#pointOf(event)).values();
    if (!b || distance(a, b) * distance(c, d) === 0) return;
    const screen = middle(c, d);
    const [delta, scale] = [between(middle(a, b), screen), distance(c, d) / distance(a, b)];
    this.#dispatcher.send('pinch', { target: undefined, screen, delta, scale, originalEvent: event });
  }

  #drag(press: Press, originalEvent: PointerEvent): void {
    const screen = this.#pointOf(originalEvent);
    const delta = between((press.latest ?? press).screen, screen);
    const { target, latest } = press;
    const { slop } = originalEvent.pointerType === 'mouse' ? MOUSE : FINGER;
    if (!latest && distance(press.screen, screen) <= slop) return;
    press.latest = { target, screen, originalEvent };
    if (!latest) {
      if (originalEvent.isTrusted) this.#surface.setPointerCapture(originalEvent.pointerId);
      this.#hover();
      if (this.#press !== press) return;
      press.isClaimed = this.#dispatcher.send('dragstart', { target, screen: press.screen, delta, originalEvent });
    }
    // A listener may have changed the mode.
    if (this.#press !== press) return;
    if (press.isClaimed)
      this.#surface.style.cursor = this.#viewer.overlay.querySelector('svg') ? 'crosshair' : 'grabbing';
    this.#dispatcher.send('drag', { ...press.latest, delta });
  }

  #up(event: PointerEvent): void {
    this.#fingers.delete(event.pointerId);
    const press = this.#press;
    if (!press || !this.#owns(event)) return;
    this.#press = undefined;
    this.#surface.style.cursor = '';
    const input = { target: press.target, screen: this.#pointOf(event), originalEvent: event };
    this.#dispatcher.send('release', input);
    // On a busy page, the timer may run before the end of a short tap is heard.
    const wasLong = this.#longPress && event.timeStamp - press.originalEvent.timeStamp >= LONG_PRESS_MILLISECONDS;
    if (press.latest) this.#dispatcher.send('dragend', input);
    else if (event.button === 0 && !wasLong) this.#click(input);
  }

  #click(click: Press): void {
    const { pointerType, timeStamp } = click.originalEvent;
    const former = this.#lastClick;
    // A finger cannot hover, so a tap stands in for that.
    this.#hover(click);
    this.#dispatcher.send('click', click);
    // The browser counts a mouse's clicks itself, at the pace that the user has set.
    const isDouble =
      former &&
      pointerType !== 'mouse' &&
      timeStamp - former.originalEvent.timeStamp < DOUBLE_TAP.milliseconds &&
      distance(former.screen, click.screen) < DOUBLE_TAP.distance;
    this.#lastClick = isDouble ? undefined : click;
    if (isDouble) this.#dispatcher.send('dblclick', click);
  }

  #wheel(event: WheelEvent): void {
    const unit = [1, LINE_HEIGHT, this.#surface.clientHeight][event.deltaMode];
    const delta = { x: event.deltaX * unit, y: event.deltaY * unit };
    if (!this.#dispatcher.send('wheel', { ...this.#locate(event), delta })) return;
    event.preventDefault();
    this.#hover();
  }
}
