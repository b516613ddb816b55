// Turns names and values into text for people.
const LONGEST_TEXT = 400;
const MOST_LISTED = 50;

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** Text without case or accents. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g, '');
  return bare.replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** `dampingFactor` and `k-core` become "Damping factor" and "K core". */
export function sentence(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[-.]/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const TITLES = new Map(
  Object.entries({
    pagerank: 'PageRank', hits: 'HITS', bfs: 'Breadth-first search', dfs: 'Depth-first search', astar: 'A*',
    grsbm: 'GRSBM', sync: 'SynC', terahac: 'TeraHAC', 'k-core': 'k-core', 'k-truss': 'k-truss',
    'girvan-newman': 'Girvan–Newman', 'bellman-ford': 'Bellman–Ford', 'floyd-warshall': 'Floyd–Warshall',
    'adamic-adar': 'Adamic–Adar', 'dag-shortest-path': 'DAG shortest path',
    forceatlas2: 'Clusters (ForceAtlas2)', 'forceatlas2-live': 'Clusters, kept moving', geo: 'Map', fixed: 'As they are',
  }),
); // prettier-ignore

/** The name of an algorithm or a layout, for people. */
export function titleOf(name: string): string {
  const type = name.slice(name.indexOf(':') + 1);
  return TITLES.get(type) ?? sentence(type);
}

/** What an algorithm's results are called as a column. */
export function resultTitleOf(name: string): string {
  const isCommunity = /^builtin:(louvain|leiden|label-propagation|girvan-newman|clique-percolation)$/.test(name);
  if (name === 'builtin:connected-components') return 'Component';
  return isCommunity ? `Community (${titleOf(name)})` : titleOf(name);
}

const OPTION_TITLES = new Map(
  Object.entries({
    scalingRatio: 'Spacing', gravity: 'Pull to the middle', strongGravityMode: 'Pull far nodes harder',
    linLogMode: 'Tighter clusters', outboundAttractionDistribution: 'Push hubs outwards', adjustSizes: 'Prevent overlap',
    edgeWeightInfluence: 'Effect of weights', barnesHutOptimize: 'Approximate far nodes', barnesHutTheta: 'Coarseness',
    iterations: 'Rounds', maxIterations: 'Most rounds', seed: 'Random seed', by: 'Arrange by', levelSpacing: 'Between levels',
    resolution: 'Fineness', dampingFactor: 'Chance of walking on', normalized: 'Scale to the graph’s size',
    directed: 'Follow the arrows', topK: 'How many', limit: 'Most results', maxDepth: 'Most steps',
    TB: 'Downwards', BT: 'Upwards', LR: 'Left to right', RL: 'Right to left',
  }),
); // prettier-ignore

/** The name of an option, or of one of its choices, for people. */
export const optionTitleOf = (name: string): string => OPTION_TITLES.get(name) ?? sentence(name);

/** Any value on one line. Whole numbers stay as they are, so that years and codes read right. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'number' && !Number.isInteger(value)) {
    return String(Number(Math.abs(value) < 100 ? value.toPrecision(4) : value.toFixed(2)));
  }
  if (typeof value !== 'object' || value === null) return shorten(String((value as string | undefined) ?? ''));
  if (depth > 2) return '…';
  const entries = Array.isArray(value)
    ? value.slice(0, MOST_LISTED).map((entry) => show(entry, depth + 1))
    : Object.entries(value)
        .slice(0, MOST_LISTED)
        .map(([key, entry]) => `${key}: ${show(entry, depth + 1)}`);
  const text = entries.join(', ') + (entries.length === MOST_LISTED ? '…' : '');
  return shorten(depth > 0 ? `(${text})` : text);
}

/** Unlike a result, a number from the user's data keeps every digit. */
export const showExactly = (value: unknown): string => (typeof value === 'number' ? String(value) : show(value));

const shorten = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
