// Reads an HTTP `Link` header, by section 3 of RFC 8288 (Web Linking).

export interface Link {
  /** As written: it may be relative. */
  target: string;
  /** The relation types, in lower case. */
  relations: string[];
  /** What the link is about, where that is not the resource that was asked for. */
  anchor: string | undefined;
}

const TARGET = /[\s,]*<([^>]*)>/y;
/** A name, then perhaps a quoted string with backslash escapes, or a token. */
const PARAMETER = /\s*;\s*([^\s=;,]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?/y;
/** What is left of a malformed link, up to the next comma outside quotes. */
const REMAINDER = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)*,?/y;

/** Several headers come joined by commas. A malformed link is passed over. */
export function parseLinks(header: string): Link[] {
  const links: Link[] = [];
  let position = 0;
  const take = (pattern: RegExp): (string | undefined)[] | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(header);
    if (match) position = pattern.lastIndex;
    return match ?? undefined;
  };
  for (; position < header.length; take(REMAINDER)) {
    const target = take(TARGET)?.[1];
    if (target === undefined) continue;
    const parameters = new Map<string, string>();
    for (let match = take(PARAMETER); match; match = take(PARAMETER)) {
      const [, name = '', quoted, token = ''] = match;
      // Of a parameter that is repeated, the first counts.
      if (!parameters.has(name.toLowerCase()))
        parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? token.trim());
    }
    const relations = parameters.get('rel')?.toLowerCase().match(/\S+/g) ?? [];
    links.push({ target: target.trim(), relations, anchor: parameters.get('anchor') });
  }
  return links;
}
