// Character references and HTML, as they turn up in XML, GML and DOT.

const XML_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const OTHER_ENTITIES = new Map(
  Object.entries({
    nbsp: '\u00a0',
    szlig: 'ß',
    aelig: 'æ',
    AElig: 'Æ',
    oslash: 'ø',
    Oslash: 'Ø',
    eth: 'ð',
    thorn: 'þ',
  }),
);
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

/** The letters of Latin-1 by their HTML names, as GML and Graphviz use them. */
export function latinEntity(name: string): string | undefined {
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name[0] + String.fromCharCode(accent)).normalize() : OTHER_ENTITIES.get(name);
}

/** Replaces character references and XML's five entities. Any other stays as written, unless `lookUp` knows it. */
export function decodeEntities(text: string, lookUp: (name: string) => string | void): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z_][\w.-]{0,63});/gi, (whole, name: string) => {
    if (name[0] !== '#') return XML_ENTITIES.get(name) ?? lookUp(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** The words and lines of an HTML label, as Graphviz and yEd have them. Entities stay. */
export const textOfHtml = (html: string): string =>
  html
    .replace(/\s+/g, ' ')
    .replace(/<br\b[^<>]*>|<\/tr>/gi, '\n')
    .replace(/<\/td>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/ +/g, ' ')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
