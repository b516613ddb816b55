// How Mermaid's text opens.

/** Front matter, directives and comments. */
export const PREAMBLE = /^\s*(?:---[ \t]*\r?\n[^]*?\n[ \t]*---)?(?:\s|%%\{[^]*?\}%%|%%(?!\{).*)*/;
export const FLOWCHART = /^(?:flowchart(?:-elk)?|graph)(?:[ \t]+(T[BD]|BT|LR|RL|[<>^v]))?(?=[ \t]*([;\r\n]|%%|$))/;
export const STATE_DIAGRAM = /^stateDiagram(?:-v2)?\b/;
/** The kinds that are everyday words count only where they stand alone, or an edge list could open with one. */
const OTHER_KIND =
  /^((sequence|class|er|requirement)Diagram\b|gitGraph\b|C4[A-Z]|\w+-beta\s|pie (title|showData)\b|(gantt|pie|journey|mindmap|timeline|quadrantChart|xychart|kanban|zenuml|sankey|treemap)[ \t]*\r?\n)/;
/** A block of Markdown, up to its text. */
export const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*\{?mermaid\b.*\r?\n/m;

/** Text that is copied from a web page has no-break spaces for its spaces. */
export const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');

export function opensAsMermaid(start: string): boolean {
  const opening = withPlainSpaces(start).replace(PREAMBLE, '');
  return [FLOWCHART, STATE_DIAGRAM, OTHER_KIND].some((kind) => kind.test(opening));
}
