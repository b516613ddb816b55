// What the parts of the element need of it, so that they need not import it.
import type { Mode } from '../behaviors/modes.js';
import type { Graph } from '../graph.js';
import type { Camera } from '../render/camera.js';
import type { LoadInput } from '../sources/public.js';
import type { Choice } from './attribute-values.js';

/** The properties that declare a graph, its look and its interaction. Each is described on the element. */
export interface Attributes {
  readonly src: string | undefined;
  readonly format: string | undefined;
  readonly data: LoadInput | undefined;
  readonly loadMode: string | undefined;
  readonly dataSource: string | undefined;
  readonly dataSourceConfig: string | object | undefined;
  readonly directed: boolean | undefined;
  readonly layout: string | undefined;
  readonly layoutConfig: string | object | undefined;
  readonly styleTemplate: string | object | undefined;
  readonly algorithms: string | Choice[] | undefined;
  readonly filter: string | object | undefined;
  readonly initialCamera: string | undefined;
  readonly workerSrc: string | undefined;
  readonly behaviors: string | Mode | undefined;
  readonly modes: Readonly<Record<string, Mode>>;
  readonly mode: string;
  readonly gestures: string | undefined;
}

/** Which of them were set since the last update. */
export interface ChangedAttributes {
  has(property: keyof Attributes): boolean;
}

export interface DeclaringElement extends HTMLElement, Attributes {
  readonly graph: Graph;
  readonly camera: Camera;
}
