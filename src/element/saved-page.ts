// `viewer.toHTML`: what a saved page takes from the element and from the page around it.
import type { ViewerElement } from '../behaviors/behavior.js';
import { portableMode } from '../behaviors/portable-mode.js';
import { writePage } from '../standalone/page.js';
import { scriptText } from '../standalone/script-text.js';
import type { Warning } from '../support/errors.js';

/** What `viewer.toHTML` takes. */
export interface PageOptions {
  /** Of the page. By default `figureTitle`, `alt`, or else the name of the file in `src`. */
  title?: string;
}

const flag = (value: string | number | boolean | undefined): string | undefined =>
  value === true ? '' : value === false ? undefined : value?.toString();

/** Nothing that names a server is among these, since it may hold a key. */
function carriedAttributes(viewer: ViewerElement): Record<string, string | undefined> {
  const { x, y, zoom } = viewer.camera;
  return {
    'initial-camera': `${x} ${y} ${zoom}`,
    controls: flag(viewer.controls),
    quality: flag(viewer.quality),
    'hover-edges': flag(viewer.hoverEdges),
    alt: viewer.alt,
    'figure-title': viewer.figureTitle,
    'figure-caption': viewer.figureCaption,
    'underlay-bounds': viewer.underlayBounds,
    'explorer-state': viewer.getExplorerState(),
  };
}

/** The colour scheme on screen, and the page's custom properties that the element or its styles read. */
function styleOf(viewer: ViewerElement): string {
  const { styleManager } = viewer.graph;
  const computed = getComputedStyle(viewer);
  const own = 'panel-background text muted border accent radius background font'.split(' ');
  const used = JSON.stringify([styleManager.templateDefinition, styleManager.getLayers()]).match(/(?<=var\()--[\w-]+/g);
  const declarations = [...new Set([...own.map((name) => `--graph-viewer-${name}`), ...(used ?? [])])]
    .filter((name) => computed.getPropertyValue(name) !== '')
    .map((name) => `${name}: ${computed.getPropertyValue(name)}`);
  return [`color-scheme: ${viewer.theme.dark ? 'dark' : 'light'}`, ...declarations].join('; ');
}

/** Only the last part of the path: a query or a user name may hold a secret. */
const fileNameIn = (src = ''): string | undefined =>
  src.startsWith('data:') ? undefined : /([^/?#\s@]+)\.\w+(?:[?#\s]|$)/.exec(src.split(/[?#]/)[0])?.[1];

export async function toHTML(
  viewer: ViewerElement,
  { title }: PageOptions,
  underlay: string | undefined,
  onWarning: (warning: Warning) => void,
): Promise<string> {
  const script = await scriptText();
  if (viewer.renderNode) {
    const message = 'A saved page cannot hold the cards of renderNode. Those nodes are drawn by their styles.';
    onWarning({ code: 'export-loss', message, count: 1, examples: [] });
  }
  return writePage(viewer.graph, {
    script,
    title: title ?? (viewer.figureTitle || viewer.alt || fileNameIn(viewer.src)) ?? 'Graph',
    attributes: {
      ...carriedAttributes(viewer),
      underlay,
      behaviors: viewer.behaviors == null ? undefined : portableMode(viewer.modes.default),
      style: styleOf(viewer),
    },
    properties: { strings: viewer.strings },
    onWarning,
  });
}
