import { commonAlgorithmsTask, kernelsTask, type AlgorithmRequest, type AlgorithmTask } from './algorithm-task.js';

const grouping = kernelsTask('grouping', () => import('./kernels/grouping.js'));
const general = kernelsTask('general', () => import('./kernels/general.js'));

export const ALGORITHM_TASKS = [commonAlgorithmsTask, grouping, general];

export function taskFor({ type, family }: AlgorithmRequest): AlgorithmTask {
  if (type === 'degree' || type === 'pagerank' || type === 'louvain') return commonAlgorithmsTask;
  return family === 'Communities' || family === 'Clustering' ? grouping : general;
}
