// The attributes that describe the graph.
import { onRegistration } from '../support/registry.js';
import { setWorkerSource } from '../worker/launch.js';
import { choiceList, objectValue, requireOneOf } from './attribute-values.js';
import type { AttributeWork } from './attribute-work.js';
import type { ChangedAttributes, DeclaringElement } from './attributes.js';
import { DeclaredAlgorithms } from './declared-algorithms.js';
import { DATA_ORIGINS, hasData, inlineData, loadDeclared, type DataOrigin } from './declared-data.js';
import { applyTemplate, cameraValue, filterValue } from './declared-styles.js';
import { attributeNaming, type PluginAttribute } from './plugin-names.js';

/** Carries out what an element's attributes declare about its graph. */
export class DeclaredGraph {
  readonly #work: AttributeWork;
  readonly #viewer: DeclaringElement;
  readonly #algorithms: DeclaredAlgorithms;
  readonly #retries: Record<PluginAttribute, () => void> = {
    'style-template': () => this.#applyTemplate(),
    layout: () => this.#chooseLayout(true),
    data: () => this.#load(this.#origin),
    algorithms: () => this.#runAlgorithms(),
  };
  #origin: DataOrigin | undefined;
  #inlineText: string | undefined;

  constructor(viewer: DeclaringElement, work: AttributeWork) {
    this.#viewer = viewer;
    this.#work = work;
    this.#algorithms = new DeclaredAlgorithms(viewer.graph);
    viewer.graph.on('graph-load', () => {
      this.#work.forgive('data');
      if (viewer.algorithms) this.#runAlgorithms();
    });
  }

  /** Until `signal` aborts, follows what may come after the attributes: the child script, and plug-ins. */
  watch(signal: AbortSignal): void {
    // The parser or a framework may fill in the script after the element is connected.
    const observer = new MutationObserver(() => this.#readChildren());
    observer.observe(this.#viewer, { childList: true, characterData: true, subtree: true });
    this.#viewer.ownerDocument.addEventListener('DOMContentLoaded', () => this.#readChildren(), { signal });
    queueMicrotask(() => this.#readChildren());

    const stopListening = onRegistration((kind, name) => {
      const attribute = attributeNaming(this.#viewer, kind, name);
      if (attribute) this.#work.retry(attribute, this.#retries[attribute]);
    });
    // Nobody was listening while the element was out of the page.
    for (const [name, again] of Object.entries(this.#retries)) {
      if (this.#work.lacksPlugin(name)) this.#work.retry(name, again);
    }
    signal.addEventListener('abort', () => {
      observer.disconnect();
      stopListening();
    });
  }

  apply(changed: ChangedAttributes): void {
    const viewer = this.#viewer;
    if (changed.has('workerSrc')) setWorkerSource(viewer.workerSrc || undefined);
    if (changed.has('styleTemplate')) this.#applyTemplate();
    if (changed.has('filter')) this.#work.run('filter', () => viewer.graph.setFilter(filterValue(viewer.filter)));
    if (changed.has('loadMode'))
      this.#work.run('load-mode', () => requireOneOf('load-mode', viewer.loadMode, ['replace', 'update']));

    const origin = DATA_ORIGINS.find((name) => name !== 'script' && changed.has(name) && hasData(viewer, name));
    const reloads =
      origin !== undefined ||
      (this.#origin !== undefined &&
        (changed.has('format') ||
          changed.has('directed') ||
          !hasData(viewer, this.#origin) ||
          (this.#origin === 'dataSource' && changed.has('dataSourceConfig'))));

    if (changed.has('layout') || changed.has('layoutConfig')) this.#chooseLayout(!reloads);
    if (reloads) this.#load(origin ?? this.#origin);
    if (changed.has('algorithms')) this.#runAlgorithms(reloads);
    if (changed.has('initialCamera') && !reloads) this.#placeCamera();
  }

  #readChildren(): void {
    const viewer = this.#viewer;
    const text = inlineData(viewer);
    const mayBeUnfinished = viewer.ownerDocument.readyState === 'loading' && !viewer.nextSibling;
    if (text === this.#inlineText || mayBeUnfinished) return;
    this.#inlineText = text;
    if (!DATA_ORIGINS.some((name) => name !== 'script' && hasData(viewer, name))) this.#load('script');
  }

  /** Falls back on another origin when the preferred one is gone, and on an empty graph when all are. */
  #load(preferred: DataOrigin | undefined): void {
    const viewer = this.#viewer;
    const origin = [preferred, ...DATA_ORIGINS].find((name) => name && hasData(viewer, name));
    this.#origin = origin;
    const load = async (signal: AbortSignal): Promise<void> => {
      if (!origin) return viewer.graph.clear();
      const keepsView = viewer.loadMode === 'update' && viewer.graph.nodeCount > 0;
      await loadDeclared(viewer, origin, signal);
      if (!keepsView) this.#placeCamera();
    };
    this.#work.run('data', load, { holdsIdle: false });
  }

  #applyTemplate(): void {
    const { graph, styleTemplate } = this.#viewer;
    this.#work.run('style-template', (signal) => applyTemplate(graph, styleTemplate, signal));
  }

  #chooseLayout(runsNow: boolean): void {
    const { graph, layout, layoutConfig } = this.#viewer;
    this.#work.run('layout', () => {
      const options = objectValue('layout-config', layoutConfig);
      const type = layout || (layoutConfig ? 'forceatlas2' : undefined);
      graph.layout.choose(type, options);
      if (!runsNow || graph.nodeCount === 0) return undefined;
      return type ? graph.setLayout(type, options) : graph.layout.runDefault();
    });
  }

  #runAlgorithms(awaitsLoad = false): void {
    this.#work.run('algorithms', (signal) => {
      const choices = choiceList('algorithms', this.#viewer.algorithms);
      return awaitsLoad ? undefined : this.#algorithms.run(choices, signal);
    });
  }

  #placeCamera(): void {
    const { camera, initialCamera } = this.#viewer;
    this.#work.run('initial-camera', () => initialCamera && camera.set(cameraValue(initialCamera)));
  }
}
