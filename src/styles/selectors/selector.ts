// Parses selectors, and binds them to a store.
import { compile } from '../../support/jmespath/compile.js';
import { elementSource, type ReadSlot, type Scope } from './fields.js';
import { parseExpression, type Syntax } from '../../support/jmespath/syntax.js';
import { isTruthy } from '../../support/jmespath/values.js';

export type SlotTest = (slot: number) => boolean;

/** A selector as a test of one element. */
export interface Predicate {
  text: string;
  syntax: Syntax;
}

/** Undefined for a selector that matches everything. */
export function parseSelector(selector: string, place: string): Predicate | undefined {
  const text = selector.trim();
  if (text === '*' || text === '' || text === '[*]') return undefined;
  const syntax = parseExpression(selector, place);
  if (!text.startsWith('[?')) return { text, syntax };
  const [list, projection, condition] = syntax.children;
  if (syntax.type === 'FilterProjection' && list.type === 'Identity' && projection.type === 'Identity') {
    return { text: text.slice(2, -1), syntax: condition };
  }
  // A chain of filters runs over a list of the one element.
  const chain = `[@] | ${text}`;
  return { text: chain, syntax: parseExpression(chain, place) };
}

export function bindField(syntax: Syntax, scope: Scope): ReadSlot {
  return compile(syntax, elementSource(scope)).read as ReadSlot;
}

export function bindPredicate({ syntax }: Predicate, scope: Scope): SlotTest {
  const read = bindField(syntax, scope);
  return (slot) => {
    const value = read(slot);
    return value === true || (value !== false && isTruthy(value));
  };
}

/** A value as a JMESPath literal. */
export function literal(value: unknown): string {
  if (typeof value === 'string' && !/['\\\r]/.test(value)) return `'${value}'`;
  return `\`${JSON.stringify(value).replaceAll('`', '\\u0060')}\``;
}
