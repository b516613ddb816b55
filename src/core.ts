// The entry `graph-viewer/core`: all that needs no page.
import { LIGHT_TASKS } from './entries/light-tasks.js';
import { setLightTasks } from './worker/pool.js';

export { Graph } from './graph.js';
export type { GraphChange, GraphEvents, LoadReport, Progress } from './model/events.js';
export type { GraphHandle } from './model/handle.js';
export type { UndoStep } from './model/history.js';
export type { ReadableGraph } from './model/readable-graph.js';
export type * from './model/types.js';
export { GraphViewerError, type Warning } from './support/errors.js';
export type { OptionsSchema } from './support/options.js';
export { setWorkerSource } from './worker/launch.js';
export * from './algorithms/public.js';
export * from './layouts/public.js';
export * from './sources/public.js';
export * from './styles/public.js';

setLightTasks(LIGHT_TASKS);
