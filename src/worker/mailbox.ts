/** A queue of messages with one reader, who can wait for them. */
export class Mailbox<Message> {
  #unread: Message[] = [];
  #wake: (() => void) | undefined;

  put(message: Message): void {
    this.#unread.push(message);
    this.#wake?.();
  }

  /** Empties the box, oldest message first. */
  takeAll(): Message[] {
    return this.#unread.splice(0);
  }

  /** Resolves once there is something to take, or `signal` has aborted. */
  whenAny(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      if (this.#unread.length > 0 || signal?.aborted) return resolve();
      this.#wake = wake;
      signal?.addEventListener('abort', wake);
    });
  }
}
