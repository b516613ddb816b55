// "Copy as HTML": the tag that shows the present view again.
import { Algorithm } from '../../algorithms/public.js';
import { typeOf } from '../../behaviors/modes.js';
import type { StyleTemplateDefinition } from '../../styles/types.js';
import type { ExplorerContext } from './context.js';

const COPIED_ATTRIBUTES = ['controls', 'quality', 'hover-edges', 'mode', 'gestures', 'alt'];

type Attributes = Record<string, string | object | null | undefined>;

function attribute([name, value]: [string, Attributes[string]]): string {
  if (value == null) return '';
  const text = (typeof value === 'string' ? value : JSON.stringify(value)).replace(/&/g, '&amp;').replace(/</g, '&lt;');
  if (text === '') return `\n  ${name}`;
  return text.includes('"') ? `\n  ${name}='${text.replaceAll("'", '&#39;')}'` : `\n  ${name}="${text}"`;
}

/** The algorithms to run again, or undefined if running them would not give what is shown. */
function algorithmsOf({ graph, viewer, runs }: ExplorerContext): Attributes[string] {
  const given = viewer.algorithms ?? [];
  const declared =
    typeof given !== 'string'
      ? given
      : /^\s*\[/.test(given)
        ? (JSON.parse(given) as [])
        : (given.match(/[^\s,]+/g) ?? []);
  const choices = new Map<string, string | object>();
  const all = Algorithm.list();
  for (const choice of declared) {
    const type = typeof choice === 'string' ? choice : choice.type;
    choices.set(all.find((each) => each.name === type || each.type === type)?.name ?? type, choice);
  }
  for (const [name, options] of runs) {
    if (options.visibleOnly || typeof options.weight === 'function') return undefined;
    const type = name.replace('builtin:', '');
    choices.delete(name);
    choices.set(name, Object.keys(options).length > 0 ? { type, options } : type);
  }
  const layers = graph.styleManager.getLayers();
  for (const { name, namespace } of all) {
    const run = graph.getAlgorithmResult(name);
    const shown = layers.filter(({ algorithm }) => algorithm === name).length;
    if (!run) choices.delete(name);
    else if (!choices.has(name) || namespace !== 'builtin' || shown < (run.suggestedStyles?.layers.length ?? 0))
      return undefined;
  }
  const list = [...choices.values()];
  return list.every((choice) => typeof choice === 'string') ? list.join(' ') : list;
}

/** Without `expand-node`, whose config may hold a server's keys. */
function behaviorsOf({ viewer }: ExplorerContext): Attributes[string] {
  const kept = (viewer.modes.default ?? []).filter((entry) => typeOf(entry) !== 'expand-node');
  return kept.every((entry) => typeof entry === 'string') ? kept.join(' ') : kept;
}

/** A layout makes room for the sizes that nodes have as it starts. In the copy, it precedes algorithms but not layers. */
function repeatsLayout({ graph, viewer, status }: ExplorerContext): boolean {
  const { layouts } = status.reproducibility;
  const isFirst = layouts === 1 && graph.layout.type === (viewer.layout || undefined);
  const sizing = graph.styleManager.getLayers().filter(({ styles }) => styles.node?.size !== undefined);
  if (graph.layout.options.visibleOnly) return false;
  return layouts === 0 || !sizing.some(({ origin }) => origin === 'user' || (origin === 'suggested' && !isFirst));
}

/** The copy may go on another page, so an address is made whole. */
function underlayOf({ underlay, baseURI }: ExplorerContext['viewer']): Attributes[string] {
  return typeof underlay === 'string' && /^\s*[^\s{]/.test(underlay)
    ? new URL(underlay, baseURI).href
    : underlay || undefined;
}

/** Attributes that rebuild the view from `src`, if they can. */
function recipe(explorer: ExplorerContext): Attributes | undefined {
  const { graph, viewer } = explorer;
  const { styleManager, layout } = graph;
  const algorithms =
    explorer.status.reproducibility.holds && repeatsLayout(explorer) ? algorithmsOf(explorer) : undefined;
  if (algorithms === undefined || styleManager.getLayers().some(({ enabled, origin }) => !enabled && origin !== 'user'))
    return undefined;
  const template = styleManager.template;
  const isPlain = typeof template !== 'string' || /^(auto|light|dark)$/.test(template);
  const own = styleManager
    .toJSON()
    .layers.filter(({ algorithm }) => !algorithm)
    .map((layer) => ({ priority: 10, ...layer, id: undefined }));
  if (own.length > 0 && !isPlain) return undefined;
  const base = (typeof template === 'string' ? { extends: template } : template) as StyleTemplateDefinition;
  return {
    src: viewer.src
      ?.trim()
      .replace(/\S+\.\w+\S*(?= |$)/g, (path, at: number, whole: string) =>
        at === 0 || /\.\w+\S* +$/.test(whole.slice(0, at)) ? new URL(path, viewer.baseURI).href : path,
      ),
    format: viewer.format,
    directed: viewer.directed?.toString(),
    layout: layout.type,
    'layout-config': layout.type && Object.keys(layout.options).length > 0 ? layout.options : undefined,
    algorithms: algorithms || undefined,
    ...(own.length > 0 && { 'style-template': { ...base, layers: [...(base.layers ?? []), ...own] } }),
  };
}

/**
 * The tag that shows the present view again. It names the file where that is enough, and otherwise carries the whole
 * graph, with its positions, results and layers.
 */
export async function toHtml(explorer: ExplorerContext): Promise<{ html: string; leftOut: number }> {
  const { graph, viewer } = explorer;
  const { template } = graph.styleManager;
  const { x, y, zoom } = viewer.camera;
  const selectors = Object.entries(graph.filter ?? {}).filter(([, test]) => typeof test === 'string');
  const fromFile = recipe(explorer);
  const attributes: Attributes = {
    'style-template': template === 'auto' ? undefined : template,
    ...fromFile,
    filter: selectors.length > 0 ? Object.fromEntries(selectors) : undefined,
    'initial-camera': [x, y, zoom].map((value) => Number(value.toPrecision(10))).join(' '),
    ...Object.fromEntries(COPIED_ATTRIBUTES.map((name) => [name, viewer.getAttribute(name)])),
    behaviors: viewer.hasAttribute('behaviors') ? behaviorsOf(explorer) : undefined,
    'figure-title': viewer.figureTitle || undefined,
    'figure-caption': viewer.figureCaption || undefined,
    underlay: underlayOf(viewer),
    'underlay-bounds': viewer.underlayBounds || undefined,
    style: `max-width: ${viewer.clientWidth}px; height: ${viewer.clientHeight}px`,
  };
  // In JSON, "<" can only be inside a string, where an escape keeps it from ending the script.
  const data = fromFile
    ? ''
    : `<script type="application/json">${(await graph.export('json')).replaceAll('<', '\\u003c')}</script>`;
  return {
    html: `<graph-viewer${Object.entries(attributes).map(attribute).join('')}\n>${data}</graph-viewer>`,
    leftOut: graph.styleManager.countUnsavedLayers() + Object.keys(graph.filter ?? {}).length - selectors.length,
  };
}
