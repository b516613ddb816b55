// The registry that every kind of plug-in shares.
import { GraphViewerError } from './errors.js';
import { suggestName } from './nearest-name.js';

type RegistrationListener = (kind: string, name: string) => void;

const listeners = new Set<RegistrationListener>();

/** Hears of each later registration in any registry, by its `kind`. Returns a function that removes the listener. */
export function onRegistration(listener: RegistrationListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Plug-ins by name. Registering a name again replaces the earlier entry. */
export class Registry<Entry> {
  readonly #entries = new Map<string, Entry>();
  readonly #kind: string;

  /** `kind` is a phrase such as "data source"; it goes into messages and into the code `unknown-data-source`. */
  constructor(kind: string) {
    this.#kind = kind;
  }

  register(name: unknown, entry: Entry): void {
    if (typeof name !== 'string' || name === '') {
      throw new GraphViewerError('invalid-plugin', `This ${this.#kind} has no name: give its class a static "type".`);
    }
    this.#entries.set(name, entry);
    for (const listener of [...listeners]) listener(this.#kind, name);
  }

  find(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  get(name: string): Entry {
    const entry = this.#entries.get(name);
    if (entry !== undefined) return entry;
    throw new GraphViewerError(
      `unknown-${this.#kind.replaceAll(' ', '-')}`,
      `Unknown ${this.#kind} "${name}". ${suggestName(String(name), this.names())}`,
    );
  }

  names(): string[] {
    return [...this.#entries.keys()];
  }

  values(): Entry[] {
    return [...this.#entries.values()];
  }
}
