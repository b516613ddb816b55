// Projects the nodes that have coordinates, and lays out the rest around them.
import { modelOf } from '../../model/readable-graph.js';
import { GraphViewerError } from '../../support/errors.js';
import { suggestName } from '../../support/nearest-name.js';
import { pauseIfLarge } from '../../support/pause.js';
import { runTask } from '../../worker/pool.js';
import { PackedPositions } from '../position-writer.js';
import { readProblem, type StyledGraph } from '../read-problem.js';
import { fixedTask } from '../tasks.js';
import { coordinateNames, degreesOf } from './columns.js';
import { centralMeridian, mapProjection, type ProjectionName } from './projections.js';

export type GeoOptions = { projection: ProjectionName; latitude?: string; longitude?: string };

const refusal = (problem: string): GraphViewerError =>
  new GraphViewerError('invalid-options', `Layout "geo": ${problem}`);

export async function placeOnMap(
  graph: StyledGraph,
  options: GeoOptions,
  signal: AbortSignal,
): Promise<PackedPositions> {
  const [problem, snapshot] = readProblem(graph, 'geo', options);
  const { nodeCount, positions } = problem;
  if (nodeCount === 0) return new PackedPositions(snapshot, positions);
  const { attributes, ids } = snapshot.store.nodes;
  const names = [...attributes.keys()];
  const read = (option: 'latitude' | 'longitude', most: 90 | 360): Float64Array => {
    const name = options[option] ?? coordinateNames(names)[option];
    if (name === undefined) throw refusal(`no attribute is called ${option}. Name one with the option "${option}".`);
    const values = attributes.get(name)?.values;
    if (!values) throw refusal(`no node has "${name}". ${suggestName(name, names)}`);
    return Float64Array.from(snapshot.slots.node, (slot) => degreesOf(values[slot], most));
  };
  const [latitudes, longitudes] = [read('latitude', 90), read('longitude', 360)];
  const strays: string[] = [];
  snapshot.slots.node.forEach((slot, node) => {
    if (Number.isNaN(latitudes[node] + longitudes[node])) strays.push(ids[slot]);
  });
  if (strays.length === nodeCount) throw refusal('no node has a latitude and a longitude in degrees.');

  await pauseIfLarge(graph);
  const map = mapProjection(options.projection, centralMeridian(longitudes));
  for (let node = 0; node < nodeCount; node++) {
    const isStray = Number.isNaN(latitudes[node] + longitudes[node]);
    positions.set(isStray ? [NaN, NaN] : map.place(longitudes[node], latitudes[node]), 2 * node);
  }
  await pauseIfLarge(graph);
  if (strays.length === 0) return new PackedPositions(snapshot, positions);
  modelOf(graph).events.emit('graph-warning', {
    code: 'missing-coordinates',
    message: 'Some nodes have no latitude and longitude. They were put beside their neighbours.',
    count: strays.length,
    examples: strays.slice(0, 3),
  });
  return new PackedPositions(snapshot, await runTask(fixedTask, { problem, options: {} }, { signal }));
}
