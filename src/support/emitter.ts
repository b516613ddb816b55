// Typed events without a DOM.

type Listener<Detail> = (detail: Detail) => void;

export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, Set<Listener<never>>>();

  /** Returns a function that removes the listener. */
  on<Type extends keyof Events>(type: Type, listener: Listener<Events[Type]>): () => void {
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  has(type: keyof Events): boolean {
    return Boolean(this.#listeners.get(type)?.size);
  }

  emit<Type extends keyof Events>(type: Type, detail: Events[Type]): void {
    for (const listener of [...(this.#listeners.get(type) ?? [])]) {
      try {
        (listener as Listener<Events[Type]>)(detail);
      } catch (error) {
        // As with DOM events, a faulty listener is reported without failing the work that it listened to.
        if (typeof reportError === 'function') reportError(error);
        else console.error(error);
      }
    }
  }
}
