// Reads Turtle and N-Triples with N3.js, and TriG and N-Quads as one graph.
import { Parser } from 'n3';
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { TripleReader } from './triples.js';

/** Resolves to the number of triples. */
export async function parseTurtle(
  input: TextInput,
  triples: TripleReader,
  builder: Builder,
  declare = (prefix: string, namespace: string): void => triples.prefixes.declare(prefix, namespace),
): Promise<number> {
  let count = 0;
  const listeners: Record<string, (text?: string) => void> = {};
  let hasEnded = false;
  new Parser().parse(
    { on: (event, listener) => (listeners[event] = listener) },
    (error, quad) => {
      if (error) {
        builder.line = error.context?.line ?? 0;
        if (hasEnded && /\beof\b/.test(error.message)) throw builder.truncated('in the middle of a statement');
        throw builder.error(`this is not valid Turtle. ${error.message.replace(/ on line \d+/, '').slice(0, 200)}`);
      }
      if (!quad) return;
      count++;
      if (quad.graph.value) builder.warn('named-graphs', 'Named graphs were read as one graph.', quad.graph.value);
      triples.add(quad.subject, quad.predicate.value, quad.object);
    },
    (prefix, namespace) => declare(prefix, namespace.value),
  );
  await input.scan((text) => {
    builder.line = 0;
    listeners.data(text);
    return text.length;
  });
  hasEnded = true;
  listeners.end();
  return count;
}

export async function readTurtle(input: TextInput, builder: Builder): Promise<void> {
  const triples = new TripleReader(builder);
  await parseTurtle(input, triples, builder);
  triples.finish();
}
