// What the panels need of the element, so that they need not import it.
import type { Viewer as ViewerOfBehaviors } from '../behaviors/viewer.js';
import type { ImageOptions } from '../render/export/image.js';
import type { MenuAction } from './actions.js';
import type { Strings } from './strings.js';

/** The public members of `<graph-viewer>` that the panels use. Each is described there. */
export interface Viewer extends ViewerOfBehaviors {
  readonly strings: (Partial<Strings> & ViewerOfBehaviors['strings']) | undefined;
  readonly controls: string | boolean | undefined;
  readonly src: string | undefined;
  readonly data: unknown;
  readonly format: string | undefined;
  readonly directed: boolean | undefined;
  readonly layout: string | undefined;
  readonly algorithms: string | (string | { type: string })[] | undefined;
  readonly actions: readonly MenuAction[] | undefined;
  readonly explorerState: string | undefined;
  figureTitle: string | undefined;
  figureCaption: string | undefined;
  underlay: string | object | undefined;
  underlayBounds: string | undefined;
  toHTML(options?: { title?: string }): Promise<string>;
  getNodeRadius(size: number): number;
  getLineWidth(width: number): number;
  toImage(options?: ImageOptions): Promise<Blob>;
}
