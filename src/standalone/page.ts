// Writes a graph as one web page that needs no other file. It uses no DOM, so the command line shares it.
import { ownDocument } from '../formats/json/write-document.js';
import { writeGraph } from '../formats/write/write-graph.js';
import type { Graph } from '../graph.js';
import type { Warning } from '../support/errors.js';
import { RESTORE_SCRIPT, stateOf } from './page-state.js';

/** What a page holds besides its graph. */
export interface PageParts {
  /** The text of the all-in-one script. */
  script: string;
  title: string;
  /** Of the element. An object is written as JSON, and null or undefined is left out. */
  attributes: Record<string, string | object | null | undefined>;
  /** Of the element too, for what no attribute can say. Each must survive JSON. */
  properties?: object;
  onWarning?: (warning: Warning) => void;
}

const PAGE_STYLE = 'html, body, graph-viewer { display: block; height: 100%; margin: 0; }';

const escapeText = (text: string): string => text.replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** In JSON, "<" can only be inside a string, where an escape keeps it from ending the script. */
export const jsonScript = (json: string, attributes = ''): string =>
  `<script type="application/json"${attributes}>${json.replaceAll('<', '\\u003c')}</script>`;

function attribute([name, value]: [string, PageParts['attributes'][string]]): string {
  return value == null ? '' : ` ${name}="${escapeText(typeof value === 'string' ? value : JSON.stringify(value))}"`;
}

/** A page that one element fills. `inside` and `after` are markup. */
export function pageAround(
  parts: Pick<PageParts, 'title' | 'attributes'> & { inside?: string; after: string },
): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(parts.title)}</title>
<link rel="icon" href="data:,">
<style>${PAGE_STYLE}</style>
<graph-viewer${Object.entries(parts.attributes).map(attribute).join('')}>${parts.inside ?? ''}</graph-viewer>
<noscript>This graph needs JavaScript.</noscript>
${parts.after}
</html>
`;
}

/** The page, with the graph's data, positions, results, styles, filter and states. */
export async function writePage(graph: Graph, parts: PageParts): Promise<string> {
  const { attributes, state } = stateOf(graph);
  // The state carries the layers that a document cannot.
  const isCarried = ({ message }: Warning): boolean => message.includes('style layers');
  const onWarning = (warning: Warning): void => void (isCarried(warning) || parts.onWarning?.(warning));
  const data = await writeGraph(graph, ownDocument, 'json', { onWarning });
  return pageAround({
    title: parts.title,
    attributes: { ...attributes, ...parts.attributes },
    inside: jsonScript(data),
    after: `${jsonScript(JSON.stringify({ ...state, properties: parts.properties }), ' id="state"')}
<script>${RESTORE_SCRIPT}</script>
<script>${parts.script}</script>`,
  });
}
