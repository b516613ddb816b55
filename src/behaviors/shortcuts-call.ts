// The behavior `shortcuts-call`.
import * as z from 'zod/mini';
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { Behavior, type BehaviorEvents } from './behavior.js';
import type { BehaviorEvent } from './events.js';
import { isHeld, modifier } from './shared/options.js';
import type { Viewer } from './viewer.js';

type Call = (...params: never[]) => unknown;

const schema = () =>
  z.strictObject({
    trigger: z.optional(modifier()),
    combinedKey: z.optional(z.string()),
    functionName: z._default(z.string(), 'fitView'),
    functionParams: z._default(z.array(z.unknown()), []),
  });

/** What a shortcut may call: the methods of the camera and the graph, `setMode`, and G6's names for camera moves. */
function callable(viewer: Viewer): Map<string, Call> {
  const { camera, graph } = viewer;
  const calls = new Map<string, Call>();
  for (const owner of [camera, graph]) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(owner)))) {
      if (typeof value === 'function' && name !== 'constructor') calls.set(name, (value as Call).bind(owner));
    }
  }
  const others = {
    setMode: (mode: string) => viewer.setMode(mode),
    fitView: (padding?: number) => camera.fit({ padding }),
    zoom: (factor: number) => camera.zoomBy(factor),
    zoomTo: (zoom: number) => camera.set({ zoom }),
    translate: (x: number, y: number) => camera.panBy({ x, y }),
    moveTo(x: number, y: number) {
      const bounds = viewer.getBounds();
      if (bounds) camera.panBy({ x: x - bounds.left, y: y - bounds.top });
    },
  };
  return new Map([...calls, ...Object.entries(others)]);
}

/** Calls a method of the camera or the graph on a key combination. */
export class ShortcutsCall extends Behavior<z.output<ReturnType<typeof schema>>> {
  static override type = 'shortcuts-call';
  static override get schema() {
    return schema();
  }

  readonly #call = this.#find(this.options.functionName);

  override events: BehaviorEvents = {
    keydown: (event) => {
      if (this.#matches(event) && event.claim()) return this.#call(...(this.options.functionParams as never[]));
    },
  };

  #find(name: string): Call {
    const calls = callable(this.viewer);
    const call = calls.get(name);
    if (call) return call;
    const hint = suggestName(name, [...calls.keys()]);
    throw new GraphViewerError('invalid-options', `Behavior "shortcuts-call": there is no function "${name}". ${hint}`);
  }

  #matches(event: BehaviorEvent): boolean {
    const { trigger = 'ctrl', combinedKey = this.options.trigger ? trigger : '1' } = this.options;
    const { key, code } = event.originalEvent as KeyboardEvent;
    // Alt and Shift change the character that a key gives, but not its code.
    const names = [key, code.replace(/^(Key|Digit)/, '')].map((name) => name.toLowerCase());
    return isHeld(event, trigger) && names.includes(combinedKey.toLowerCase().replace('ctrl', 'control'));
  }
}
