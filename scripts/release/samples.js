// What a release is given to save: as much of the document's format and of the styles' vocabulary as fits in a page.

export const TEMPLATE = {
  version: 1,
  name: 'Everything',
  extends: 'dark',
  theme: { background: '#0b2545', text: '#eef4ed', accent: 'gold' },
  layers: [
    {
      name: 'Nodes',
      selector: "[?id == 'ann']",
      legend: 'Ann',
      styles: {
        node: {
          color: '#8da9c4',
          size: 2,
          shape: 'hexagon',
          opacity: 0.75,
          border: { color: 'white', width: 2 },
          halo: { color: 'accent', width: 4 },
          texture: 'ann.png',
          icon: { text: '★', color: 'black', fontFamily: 'serif', size: 0.5 },
          badges: [{ text: '3', color: 'white', background: 'red', position: 'top-right' }],
          pie: [{ value: 1, color: 'red' }, { value: 3, color: 'blue' }], // prettier-ignore
        },
        label: {
          text: 'Hello',
          fontSize: 15,
          fontColor: 'pink',
          fontFamily: 'monospace',
          fontWeight: 700,
          fontStyle: 'italic',
          position: 'bottom-left',
          offset: { x: 1, y: -2, z: 3 },
          background: { color: 'navy', padding: 3, radius: 2 },
          halo: { color: 'black', width: 1 },
          maxWidth: 90,
          maxLines: 3,
        },
      },
    },
    {
      name: 'Edges',
      selector: "id == 'first'",
      styles: {
        edge: {
          line: {
            type: 'dash-dot',
            dash: [4, 2],
            width: 3,
            color: 'teal',
            opacity: 0.5,
            shadow: { color: 'gray', blur: 2, offsetX: 1, offsetY: 3 },
            hitWidth: 12,
          },
          path: {
            type: 'cubic',
            controlPoints: [{ x: 5, y: 6 }, { x: 7, y: 8 }], // prettier-ignore
            curvature: -0.25,
            loopPosition: 'left',
            sourceAnchor: 'right',
            targetAnchor: { x: 0.25, y: 1 },
          },
          arrowHead: { type: 'crow', size: 1.5, color: 'orange' },
          arrowTail: { path: 'M0 0L8 4L8 -4Z' },
        },
        edgeLabel: { text: 'since', position: 'end', autoRotate: true },
      },
    },
    {
      name: 'Groups',
      selector: "id == 'team'",
      styles: { group: { fill: 'rgb(255 255 255 / 5%)', border: { color: 'silver', width: 3 }, padding: 20 } },
    },
    {
      name: 'Scales',
      selector: "id == 'bo' || id == '7' || weight == `5`",
      styles: {
        node: {
          color: { field: 'role', scale: 'categorical', domain: ['guest', 'owner'], range: ['#111111', '#222222'] },
          size: { field: 'age', scale: 'linear', domain: [0, 100], range: [1, 5], title: 'Age' },
          opacity: { field: 'age', type: 'quantile', range: [0.25, 1] },
          border: { color: { field: 'age', scale: 'diverging', domain: [0, 50, 100], palette: 'viridis' } },
          halo: { color: 'gold', width: { field: 'age', scale: 'sqrt', domain: [0, 100], range: [0, 8] } },
        },
        edge: { line: { bezier: true, width: { field: 'weight', scale: 'log', domain: [1, 25], range: [1, 7] } } },
        label: { text: { field: 'role' } },
      },
    },
    { name: 'Short forms', selector: "id == 'Zoë \"Z\" <&>'", legend: false, styles: { node: { halo: 'gold', icon: '🖥', border: false }, label: false } }, // prettier-ignore
    { name: 'Flagged', state: 'flagged', priority: 20, styles: { node: { shape: 'star' } } },
    { name: 'Off', enabled: false, styles: { node: { shape: 'cone' } } },
  ],
};

const DATA = {
  format: 'graph-viewer',
  version: 1,
  directed: true,
  attributes: { title: 'A saved graph', year: 2026 },
  nodeAttributes: [{ name: 'born', type: 'date', description: 'Day of birth' }],
  nodes: [
    { id: 'ann', label: 'Ann', x: 1.5, y: -2e6, parent: 'team', looks: { color: '#ff0000', shape: 'diamond' }, data: { born: '1990-04-05', age: 36, active: true, tags: ['a', 'b'], marks: [1, 2.5], address: { city: 'Oslo', floors: [1, null] } } },
    { id: 'bo', label: 'Two\nlines 🙂', x: 30, y: 40, parent: 'team', data: { born: '2001-12-31T23:59:00Z', age: 25, role: 'owner', active: false, x: 'not a place' } },
    { id: '7', x: -10, y: 0, parent: 'firm', data: { age: 100, role: 'guest', far: { $number: 'Infinity' } } },
    { id: 'Zoë "Z" <&>', label: 'שלום!', x: 0, y: 25 },
    { id: 'team', label: 'The team', parent: 'firm' },
    { id: 'firm' },
  ],
  edges: [
    { id: 'first', source: 'ann', target: 'bo', weight: 2, label: 'knows', looks: { 'line.color': '#006400' }, data: { since: '2020-01-01', tags: ['old'] } },
    { source: 'ann', target: 'bo', weight: 5 },
    { source: 'bo', target: '7', directed: false, weight: 0.5 },
    { id: 'loop', source: '7', target: '7' },
    { source: '7', target: 'Zoë "Z" <&>' },
  ],
}; // prettier-ignore

/** The text of each file that the release with these exports saves. */
export async function saveSamples({ Algorithm, Graph }) {
  Algorithm.register(
    class extends Algorithm {
      static namespace = 'custom';
      static type = 'odd';
      run() {
        return {
          nodeResults: new Map([['ann', -Infinity], ['bo', { hops: [1, 2] }]]), // prettier-ignore
          edgeResults: new Map([['loop', true]]),
          summary: { far: new Set(['ann']), by: new Map([['bo', 2]]), paths: 2n ** 53n + 1n },
        };
      }
    },
  );
  const graph = new Graph();
  await graph.load(DATA);
  for (const algorithm of ['degree', 'pagerank', 'louvain', 'custom:odd']) await graph.runAlgorithm(algorithm);
  await graph.runAlgorithm('dijkstra', { source: 'ann', target: '7' });
  graph.applySuggestedStyles('louvain');
  for (const layer of TEMPLATE.layers) graph.styleManager.addLayer(layer);
  const document = await graph.export('json');
  graph.styleManager.setTemplate(TEMPLATE);
  return { 'document.json': document, 'template.json': `${JSON.stringify(graph.styleManager.template, null, 2)}\n` };
}
