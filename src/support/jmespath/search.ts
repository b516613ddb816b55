// JMESPath over plain data, such as a server's reply.
import { compile } from './compile.js';
import { parseExpression } from './syntax.js';

/** An expression as a function of plain data, which gives null where nothing matches. `place` opens a syntax error. */
export function searchFor(expression: string, place: string): (data: unknown) => unknown {
  const { read } = compile(parseExpression(expression, place), { read: (value) => value });
  return (data) => read(data as never) ?? null;
}
