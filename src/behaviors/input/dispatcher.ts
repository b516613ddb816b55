// Hands the user's actions to the behaviors and to the page.
import type { GraphHandle } from '../../model/handle.js';
import type { Point } from '../../model/types.js';
import type { Picked } from '../../render/picking.js';
import { PUBLIC_ACTIONS, type Action, type BehaviorEvent, type InputDetail } from '../events.js';
import type { RunningBehavior } from '../running-behavior.js';
import { reread, setStateIfPresent } from '../shared/items.js';
import { emit, type Viewer } from '../viewer.js';
import { pageCanScroll } from './page-scroll.js';

/** Something that the user did, on an item or, without one, on the canvas. */
export interface UserInput extends Partial<Pick<InputDetail, 'delta' | 'scale' | 'cancelled'>> {
  target: Picked | undefined;
  screen: Point;
  originalEvent: InputDetail['originalEvent'];
}

export const isSameTarget = (a: Picked | undefined, b: Picked | undefined): boolean =>
  a?.kind === b?.kind && a?.item.id === b?.item.id;

/** The actions that begin something. The others must be heard even for an item that is gone, as they end it. */
const OPENINGS: Action[] = ['click', 'dblclick', 'contextmenu', 'hover', 'dragstart'];

/** Tells the behaviors and the page what the user did, and keeps track of what is hovered. */
export class InputDispatcher {
  running: readonly RunningBehavior[] = [];
  readonly #viewer: Viewer;
  #hovered: UserInput | undefined;
  #hoveredIn: GraphHandle | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  /** The latest input on what is hovered. */
  get hovered(): UserInput | undefined {
    return this.#hovered;
  }

  /** Returns whether a behavior claimed it. */
  send(action: Action, input: UserInput): boolean {
    const viewer = this.#viewer;
    const { originalEvent } = input;
    const item = OPENINGS.includes(action) && input.target?.item;
    const isGone = (): unknown => item && !reread(viewer.graph, item);
    if (isGone()) return false;
    let isClaimed = false;
    let pageScrolls: boolean | undefined;
    const event = {
      ...this.#describe(input),
      key: (originalEvent as KeyboardEvent).key,
      claim: () => !isClaimed && (isClaimed = true),
      get pageScrolls() {
        const mayScroll = originalEvent.type === 'wheel' || (originalEvent as PointerEvent).pointerType === 'touch';
        return (
          !isClaimed &&
          !originalEvent.defaultPrevented &&
          (pageScrolls ??= mayScroll && viewer.gestures !== 'greedy' && pageCanScroll(viewer))
        );
      },
    } as BehaviorEvent;
    // A behavior may remove the item.
    for (const behavior of this.running) if (!isGone()) behavior.hear(action, event);
    const published = PUBLIC_ACTIONS.find((name) => name === action);
    // Described anew, so that the page sees a dragged node where it is now.
    if (published) emit(viewer, `${event.kind}-${published}`, this.#describe(input));
    return isClaimed;
  }

  /** Without an argument, nothing is hovered: not even the canvas. */
  hover(input?: UserInput): void {
    const { graph } = this.#viewer;
    const former = this.#hovered;
    if (former && input && isSameTarget(former.target, input.target)) return void (this.#hovered = input);
    this.#hovered = undefined;
    if (former?.target) this.#hoveredIn?.clearStates('hover');
    if (former) this.send('leave', { ...(input ?? former), target: former.target });
    if (!input) return;
    this.#hovered = input;
    this.#hoveredIn = graph.handle();
    setStateIfPresent(graph, input.target?.item, 'hover', true);
    this.send('hover', input);
  }

  #describe({ target, ...facts }: UserInput): InputDetail {
    const { graph, camera } = this.#viewer;
    const item = target && (reread(graph, target.item) ?? target.item);
    return {
      ...(target ? { kind: target.kind, item, [target.kind]: item } : { kind: 'canvas' }),
      world: camera.toWorld(facts.screen),
      delta: { x: 0, y: 0 },
      scale: 1,
      cancelled: false,
      ...facts,
    } as InputDetail;
  }
}
