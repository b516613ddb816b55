import { setWorkerSource } from '../worker/launch.js';
import { choiceList, objectValue } from './attribute-values.js';
import type { AttributeWork } from './attribute-work.js';
import type { ChangedAttributes, DeclaringElement } from './attributes.js';
import { DeclaredAlgorithms } from './declared-algorithms.js';
import { DATA_ORIGINS, hasData, inlineData, loadDeclared, type DataOrigin } from './declared-data.js';
import { applyTemplate, cameraValue, filterValue } from './declared-styles.js';

/** Carries out what an element's attributes declare about its graph. */
export class DeclaredGraph {
  readonly #work: AttributeWork;
  readonly #viewer: DeclaringElement;
  readonly #algorithms: DeclaredAlgorithms;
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

  /** Follows the child script, which the parser or a framework may fill in after the element is connected. */
  watchChildren(signal: AbortSignal): void {
    const observer = new MutationObserver(() => this.#readChildren());
    observer.observe(this.#viewer, { childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    document.addEventListener('DOMContentLoaded', () => this.#readChildren(), { signal });
    queueMicrotask(() => this.#readChildren());
  }

  apply(changed: ChangedAttributes): void {
    const viewer = this.#viewer;
    const { graph } = viewer;
    const run = this.#work.run.bind(this.#work);
    if (changed.has('workerSrc')) setWorkerSource(viewer.workerSrc || undefined);
    if (changed.has('styleTemplate'))
      run('style-template', (signal) => applyTemplate(graph, viewer.styleTemplate, signal));
    if (changed.has('filter')) run('filter', () => graph.setFilter(filterValue(viewer.filter)));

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
    const mayBeUnfinished = document.readyState === 'loading' && !viewer.nextSibling;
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
      await loadDeclared(viewer, origin, signal);
      this.#placeCamera();
    };
    this.#work.run('data', load, { holdsIdle: false });
  }

  #chooseLayout(runsNow: boolean): void {
    const { graph, layout, layoutConfig } = this.#viewer;
    this.#work.run('layout', () => {
      const options = objectValue('layout-config', layoutConfig);
      const type = layout || (layoutConfig ? 'forceatlas2' : undefined);
      graph.layout.choose(type, options);
      return runsNow && graph.nodeCount > 0 ? graph.setLayout(type ?? 'forceatlas2', options) : undefined;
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
