// The attributes that describe how the user interacts.
import type { ViewerElement } from '../behaviors/behavior.js';
import { ModeRunner, requireMode } from '../behaviors/mode-runner.js';
import { builtInModes, typeOf, type Mode } from '../behaviors/modes.js';
import type { ErrorReporter } from '../behaviors/running-behavior.js';
import { emit } from '../behaviors/viewer.js';
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { onRegistration } from '../support/registry.js';
import { choiceList, requireOneOf } from './attribute-values.js';
import type { AttributeWork } from './attribute-work.js';
import type { ChangedAttributes } from './attributes.js';

const isEntry = (entry: unknown): boolean => typeof (isRecord(entry) ? entry.type : entry) === 'string';
const isMode = (mode: unknown): boolean => mode === null || (Array.isArray(mode) && mode.every(isEntry));

/** Carries out `behaviors`, `modes`, `mode`, `gestures` and `alt`. */
export class DeclaredInteraction {
  readonly #viewer: ViewerElement;
  readonly #surface: HTMLElement;
  readonly #work: AttributeWork;
  readonly #runner: ModeRunner;
  readonly #builtIn = builtInModes();
  #assigned: Record<string, Mode | null> = {};
  #declared: Mode | undefined;
  #inForce = 'default';
  #presence: AbortSignal | undefined;

  constructor(viewer: ViewerElement, surface: HTMLElement, work: AttributeWork, reportError: ErrorReporter) {
    this.#viewer = viewer;
    this.#surface = surface;
    this.#work = work;
    this.#runner = new ModeRunner(viewer, surface, reportError);
  }

  get modes(): Record<string, Mode> {
    const all = { ...this.#builtIn, ...(this.#declared && { default: this.#declared }), ...this.#assigned };
    return Object.fromEntries(Object.entries(all).filter((entry): entry is [string, Mode] => entry[1] !== null));
  }

  assign(modes: Record<string, Mode | null> | null | undefined): void {
    if (!isRecord(modes ?? {}) || !Object.values(modes ?? {}).every(isMode)) {
      throw new GraphViewerError(
        'invalid-options',
        'Each of the modes must be an array of names and { type } objects.',
      );
    }
    this.#assigned = { ...modes };
  }

  connect(signal: AbortSignal): void {
    this.#presence = signal;
    this.#runner.connect(signal);
    // The page's own script may register a behavior after the element has asked for it.
    const stopListening = onRegistration((kind, name) => {
      if (kind === 'behavior' && this.modes[this.#inForce]?.some((entry) => typeOf(entry) === name)) this.#runMode();
    });
    signal.addEventListener('abort', () => {
      stopListening();
      this.#work.cancel('mode');
    });
    if (this.#viewer.hasUpdated) this.#runMode();
  }

  apply(changed: ChangedAttributes): void {
    const { behaviors, gestures } = this.#viewer;
    this.#runner.announcer.nameGraph();
    if (changed.has('gestures')) {
      this.#surface.classList.toggle('greedy', gestures === 'greedy');
      this.#work.run('gestures', () => requireOneOf('gestures', gestures, ['cooperative', 'greedy']));
    }
    if (changed.has('behaviors')) {
      // Of the two ways to set the default mode, the later one holds.
      if (!changed.has('modes')) delete this.#assigned.default;
      this.#work.run(
        'behaviors',
        () => (this.#declared = behaviors == null ? undefined : choiceList('behaviors', behaviors)),
      );
    }
    if (changed.has('behaviors') || changed.has('modes') || changed.has('mode')) this.#runMode();
  }

  #runMode(): void {
    if (this.#presence?.aborted !== false) return;
    const previous = this.#inForce;
    const mode = this.#viewer.mode || 'default';
    this.#work.run('mode', () => {
      const entries = requireMode(this.modes, mode);
      this.#inForce = mode;
      this.#runner.run(entries);
    });
    if (this.#inForce !== previous) emit(this.#viewer, 'mode-change', { mode, previous });
  }
}
