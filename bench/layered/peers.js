// Other layered engines, each with its defaults and boxes of one size. Each gives a drawing for `countCrossings`.
import { execFileSync } from 'node:child_process';
import dagre from '@dagrejs/dagre';
import { graphConnect, sugiyama } from 'd3-dag';
import ELK from 'elkjs';

/** Graphviz's default, in points. */
export const BOX = { width: 54, height: 36 };

const nodesOf = (pairs) => [...new Set(pairs.flat())];

/** Points along a chain of cubic Béziers. */
function alongSpline(points) {
  const line = [points[0]];
  for (let at = 0; at + 3 < points.length; at += 3) {
    for (let step = 1; step <= 8; step++) {
      const [t, u] = [step / 8, 1 - step / 8];
      const mix = (axis) =>
        [u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3].reduce((sum, share, k) => sum + share * points[at + k][axis], 0);
      line.push({ x: mix('x'), y: mix('y') });
    }
  }
  return line;
}

export const dotSource = (pairs) =>
  `digraph { node [shape=box, label=" "]; ${pairs.map(([from, to]) => `"${from}" -> "${to}";`).join('\n')} }`;

function dot(pairs) {
  const output = execFileSync('dot', ['-Tjson0'], { input: dotSource(pairs), maxBuffer: 2 ** 30 });
  const { objects, edges } = JSON.parse(output);
  const pointOf = (text) => ({ x: Number(text.split(',').at(-2)), y: Number(text.split(',').at(-1)) });
  const lines = new Map(
    edges.map(({ tail, head, pos }) => {
      const [tip, ...points] = pos.split(' ').map(pointOf);
      return [`${objects[tail].name} ${objects[head].name}`, [...alongSpline(points), tip]];
    }),
  );
  const boxes = new Map(objects.map(({ name, pos }) => [name, { ...pointOf(pos), ...BOX }]));
  return { boxes, lines: pairs.map((pair) => lines.get(pair.join(' '))) };
}

function stockDagre(pairs) {
  const graph = new dagre.graphlib.Graph().setGraph({});
  for (const id of nodesOf(pairs)) graph.setNode(id, { ...BOX });
  for (const [from, to] of pairs) graph.setEdge(from, to, {});
  dagre.layout(graph);
  const boxes = new Map(graph.nodes().map((id) => [id, graph.node(id)]));
  return { boxes, lines: pairs.map(([from, to]) => graph.edge(from, to).points) };
}

async function elk(pairs) {
  const { children, edges } = await new ELK().layout({
    id: ' ',
    layoutOptions: { 'elk.algorithm': 'layered', 'elk.direction': 'DOWN' },
    children: nodesOf(pairs).map((id) => ({ id, ...BOX })),
    edges: pairs.map(([from, to]) => ({ id: `${from} ${to}`, sources: [from], targets: [to] })),
  });
  return {
    boxes: new Map(children.map(({ id, x, y }) => [id, { x: x + BOX.width / 2, y: y + BOX.height / 2, ...BOX }])),
    lines: edges.map(({ sections: [{ startPoint, bendPoints = [], endPoint }] }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]),
  };
}

function d3Dag(pairs) {
  const graph = graphConnect()(pairs);
  sugiyama().nodeSize([BOX.width, BOX.height]).gap([18, 36])(graph);
  const lines = new Map([...graph.links()].map(({ data, points }) => [data, points.map(([x, y]) => ({ x, y }))]));
  return {
    boxes: new Map([...graph.nodes()].map(({ data, x, y }) => [data, { x, y, ...BOX }])),
    lines: pairs.map((pair) => lines.get(pair)),
  };
}

export const PEERS = { dot, dagre: stockDagre, elkjs: elk, 'd3-dag': d3Dag };
