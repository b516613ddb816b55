// Starts and stops the behaviors of a mode.
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { behaviors, type ViewerElement } from './behavior.js';
import { registerBuiltInBehaviors } from './built-ins.js';
import { Announcer } from './input/announcer.js';
import { InputDispatcher } from './input/dispatcher.js';
import { KeyboardInput } from './input/keyboard.js';
import { PointerInput } from './input/pointers.js';
import type { Mode } from './modes.js';
import { RunningBehavior, type ErrorReporter } from './running-behavior.js';
import { reread } from './shared/items.js';
import { hideHint } from './shared/overlay.js';

registerBuiltInBehaviors();

export function requireMode(modes: Readonly<Record<string, Mode>>, name: string): Mode {
  if (Object.hasOwn(modes, name)) return modes[name];
  throw new GraphViewerError(
    'unknown-mode',
    `Unknown mode "${name}". ${suggestName(String(name), Object.keys(modes))}`,
  );
}

/** Connects an element's input to the behaviors of one mode at a time. */
export class ModeRunner {
  readonly announcer: Announcer;
  readonly #viewer: ViewerElement;
  readonly #reportError: ErrorReporter;
  readonly #surface: HTMLElement;
  readonly #dispatcher: InputDispatcher;
  readonly #pointers: PointerInput;
  readonly #keyboard: KeyboardInput;

  constructor(viewer: ViewerElement, surface: HTMLElement, reportError: ErrorReporter) {
    this.#reportError = reportError;
    this.#viewer = viewer;
    this.#surface = surface;
    this.announcer = new Announcer(viewer, surface);
    this.#dispatcher = new InputDispatcher(viewer);
    this.#pointers = new PointerInput(viewer, surface, this.#dispatcher);
    this.#keyboard = new KeyboardInput(viewer, this.#dispatcher, this.#pointers, this.announcer);
    viewer.graph.on('graph-change', ({ replaced, structure, view, states }) => {
      if (structure) this.announcer.nameGraph();
      if (replaced) this.#pointers.cancel();
      const item = this.#dispatcher.hovered?.target?.item;
      // After a filter or a collapse, what a tooltip or a highlight says of the neighbours no longer holds.
      const isOutdated = replaced || view || (!structure && states.includes('collapsed'));
      if (item && (isOutdated || !reread(viewer.graph, item))) this.#pointers.endHover();
    });
  }

  connect(signal: AbortSignal): void {
    this.#pointers.listen(signal);
    this.#keyboard.listen(this.#surface, signal);
    signal.addEventListener('abort', () => this.#stop());
  }

  /** A behavior that cannot start leaves the others working; the first such failure is thrown. */
  run(mode: Mode): void {
    this.#stop();
    const running: RunningBehavior[] = [];
    const failures: unknown[] = [];
    for (const entry of mode) {
      const { type, ...options } = typeof entry === 'string' ? { type: entry } : entry;
      try {
        running.push(new RunningBehavior(this.#viewer, behaviors.get(type), options, this.#reportError));
      } catch (error) {
        failures.push(error);
      }
    }
    this.#dispatcher.running = running.sort((a, b) => b.priority - a.priority);
    if (failures.length > 0) throw failures[0];
  }

  #stop(): void {
    this.#pointers.cancel();
    this.#dispatcher.hover();
    const { running } = this.#dispatcher;
    this.#dispatcher.running = [];
    for (const behavior of running) behavior.stop();
    hideHint(this.#viewer);
  }
}
