// Writes the tags and values of GraphML and GEXF.
import { textOf, type Field, type Output } from '../write/output.js';

export type XmlAttributes = Record<string, string | number | boolean | undefined>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const ESCAPES = new Map(
  Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' }),
);

export function escapeXml(text: string, output: Output): string {
  return text.replace(/[&<>"]|[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, (char) => {
    if (!ESCAPES.has(char)) output.lose('control characters, so they were replaced', text);
    return ESCAPES.get(char) ?? '\uFFFD';
  });
}

export function openTag(name: string, attributes: XmlAttributes, output: Output): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    if (attributes[key] !== undefined) tag += ` ${key}="${escapeXml(String(attributes[key]), output)}"`;
  }
  return `${tag}>`;
}

/** `content` is markup. */
export function element(name: string, attributes: XmlAttributes, output: Output, content = ''): string {
  const tag = openTag(name, attributes, output);
  return content === '' ? `${tag.slice(0, -1)}/>` : `${tag}${content}</${name}>`;
}

/** The type that GraphML and GEXF both know, and ours where theirs says less. */
export function xmlType({ type, values }: Field): [theirs: string, ours?: string] {
  if (type === 'number')
    return [values.every((value) => value === undefined || Number.isSafeInteger(value)) ? 'long' : 'double'];
  return type === 'boolean' || type === 'string' ? [type] : ['string', type];
}

/** XML Schema has its own word for infinity. */
export function xmlText(value: unknown, { type }: Field): string {
  return type === 'number' && Math.abs(value as number) === Infinity
    ? String(value).replace('Infinity', 'INF')
    : textOf(value, type);
}
