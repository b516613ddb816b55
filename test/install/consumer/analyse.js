import 'graph-viewer';
import { pageRank } from 'graph-viewer/algorithms';
import { Graph } from 'graph-viewer/core';

let workers = 0;
process.on('worker', (worker) => worker.once('message', () => workers++));

const star = Graph.fromEdges(['a', 'b', 'c'].map((leaf) => ['hub', leaf]));
const { nodeResults } = await star.runAlgorithm('degree');
console.log(JSON.stringify({ workers, degree: nodeResults.get('hub'), rank: pageRank(star).nodeResults.get('hub') }));
