// JSON in the shapes that people and tools publish, each with what its author meant.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DataSource, Graph } from '../../../src/core.ts';
import { edgesOf, itReads, open } from './support.js';

const nodes = [{ id: 'a' }, { id: 'b' }];

describe('trees', () => {
  const hierarchy = 'children';
  const branch = (name, ...children) => ({ name, children });
  itReads({
    'names that repeat': [
      branch('all', branch('l', branch('misc')), branch('r', branch('misc'))),
      'all>l l>l/misc all>r r>r/misc',
      { hierarchy, labels: ['all', 'l', 'misc', 'r', 'misc'] },
    ],
    'ids, titles and folded children': [
      { id: 1, title: 'A', size: 2, children: [{ id: 2, _children: [{ id: 3 }] }] },
      '1>2 2>3',
      { hierarchy, labels: ['A', undefined, undefined], data: { title: 'A', size: 2 } },
    ],
    'a parent beside the nesting': [
      [{ name: 'top', parent: 'null', children: [{ name: 'a', parent: 'top' }] }],
      'top>a',
      { hierarchy, parents: [undefined, undefined] },
    ],
    'a forest in a reply': [
      { status: 200, data: [branch('a', branch('b')), branch('c')] },
      'a>b',
      { hierarchy, nodes: 'a b c' },
    ],
    'another key that recurs': [
      { name: 'a', reports: [{ name: 'b', reports: [{ name: 'c' }] }] },
      'a>b b>c',
      { hierarchy: 'reports' },
    ],
    'a package that is used twice': [
      { id: 'app', children: [{ id: 'x', children: [{ id: 'y' }] }, { id: 'y' }] },
      'app>x x>y app>y',
      { hierarchy },
    ],
    'leaves as names': [{ name: 'a', children: ['b'] }, 'a>b', { hierarchy }],
    "npm's dependencies": [
      { name: 'app', dependencies: { x: { dependencies: { y: { version: '1' } } } } },
      'app>x x>y',
      { hierarchy: 'dependencies' },
    ],
    'children by id': [{ nodes: [{ id: 'a', children: ['b'] }, { id: 'b' }] }, 'a>b', { hierarchy }],
    'rows with parents': [
      [
        { id: 1, parentId: null },
        { id: 2, parentId: 1 },
      ],
      '1>2',
      { hierarchy: 'parentId', warns: 'guessed-hierarchy' },
    ],
    'rows with their own word for an id': [
      {
        staff: [
          { empId: 7, name: 'A' },
          { empId: 8, name: 'B', managerId: 7 },
        ],
      },
      '7>8',
      { hierarchy: 'managerId', warns: 'guessed-hierarchy' },
    ],
    'such rows as lines': [
      '{"name":"a"}\n{"name":"b","boss":"a"}',
      'a>b',
      { hierarchy: 'boss', warns: 'guessed-hierarchy' },
    ],
    "d3-dag's parents": [
      [
        { id: 'a', parentIds: [] },
        { id: 'b', parentIds: ['a'] },
        { id: 'c', parentIds: ['a', 'b'] },
      ],
      'a>b a>c b>c',
      { hierarchy: 'parentIds', warns: 'guessed-hierarchy' },
    ],
    'none when told so': [[{ id: 'a', children: [{ id: 'b' }] }], '', { nodes: 'a', options: { hierarchy: false } }],
    "ELK's nesting as groups": [
      {
        id: 'root',
        children: [{ id: 'g', children: [{ id: 'a' }] }, { id: 'b' }],
        edges: [{ id: 'e', sources: ['a'], targets: ['b'] }],
      },
      'a>b',
      { parents: [undefined, 'g', undefined] },
    ],
  });

  it('reads an object that holds itself', async () => {
    const root = { id: 'a', children: [] };
    root.children.push({ id: 'b', children: [root] });
    assert.deepEqual(edgesOf((await open(root)).graph), ['a>b', 'b>a']);
  });

  it("makes no tree of a source's chunk, whose edges may follow", async () => {
    DataSource.register(
      class extends DataSource {
        static type = 'staff';
        async *load() {
          yield { nodes: [{ id: 'a' }, { id: 'b', managerId: 'a' }] };
        }
      },
    );
    assert.equal((await new Graph().loadFromDataSource('staff')).edges, 0);
  });
});

describe('adjacency', () => {
  itReads({
    'a map of lists': [{ a: ['b', 'c'], b: ['c'] }, 'a>b a>c b>c'],
    'one that is symmetric': [{ 0: [1, 2], 1: [0], 2: [0] }, '0-1 0-2'],
    'a map of weights': [{ a: { b: 4 }, b: { a: 5 } }, 'a>b:4 b>a:5'],
    "NetworkX's dictionaries": [
      { a: { b: { weight: 2, km: 3 } }, b: { a: { weight: 2, km: 3 } } },
      'a-b:2',
      { edgeData: { km: 3 } },
    ],
    'pairs and objects': [{ a: [['b', 2]], b: [{ to: 'c', weight: 3 }], c: null }, 'a>b:2 b>c:3'],
    'a wrapped map': [{ name: 'x', graph: { a: ['b'], b: [] } }, 'a>b'],
    'one that says its direction': [{ directed: true, neighbours: { a: ['b'], b: ['a'] } }, 'a>b b>a'],
    'a map beside the nodes': [{ nodes, edges: { a: ['b'] } }, 'a>b'],
    'edges keyed by their ids': [{ nodes, edges: { e1: ['a', 'b'] } }, 'a-b'],
    'links by position': [{ nodes: [{ name: 'a', links: [1] }, { name: 'b' }] }, 'a>b'],
    'two modes': [{ fruit: ['fig'], herb: ['dill'] }, 'fruit>fig herb>dill', { warns: 'guessed-format' }],
    'links in each node': [
      {
        nodes: [
          { id: 'a', links: [{ target: 'b', weight: 2 }] },
          { id: 'b', links: [] },
        ],
      },
      'a>b:2',
    ],
    'imports by name': [
      [
        { name: 'a', imports: ['b'] },
        { name: 'b', imports: [] },
      ],
      'a>b',
    ],
    'nodes by key': [{ a: { size: 1, neighbors: ['b'] }, b: { size: 2, neighbors: ['a'] } }, 'a-b', { nodes: 'a b' }],
    'links that lead elsewhere': [{ nodes: [{ id: 'a', links: ['https://example.org'] }] }, ''],
    'links beside an empty list of edges': [
      { nodes: [{ id: 'a', next: ['b'] }, { id: 'b' }], edges: [] },
      '',
      { warns: 'unread-links' },
    ],
  });

  it('takes no reply for a map', async () => {
    for (const reply of [{ errors: ['denied'] }, { x: [1, 2], y: [3, 4] }, { user: { name: 'a' }, page: { size: 3 } }])
      await assert.rejects(open(reply), { code: 'not-a-graph' });
  });
});

describe('lists of other names', () => {
  itReads({
    connections: [{ nodes, connections: [{ from: 'a', to: 'b' }] }, 'a-b'],
    "GoJS's": [
      { nodeDataArray: [{ key: 1, text: 'A' }, { key: 2 }], linkDataArray: [{ from: 1, to: 2 }] },
      '1-2',
      { data: { text: 'A' } },
    ],
    'states and transitions': [
      { states: ['a', 'b', 'c'], final: ['b'], transitions: [{ src: 'a', dst: 'b' }] },
      'a-b',
      { nodes: 'a b c' },
    ],
    statements: [[{ subject: 'a', predicate: 'likes', object: 'b' }], 'a>b', { edgeLabels: ['likes'] }],
    'statements as lists': [
      [
        ['a', 'likes', 'b'],
        ['b', 'likes', 'c'],
      ],
      'a-b b-c',
      { warns: 'guessed-columns' },
    ],
    capitals: [{ Nodes: [{ Id: 'a' }, { Id: 'b' }], Edges: [{ From: 'a', To: 'b' }] }, 'a-b'],
    'a wrapper': [{ ok: true, result: { nodes, edges: [{ u: 'a', v: 'b' }] } }, 'a-b'],
    'bare rows': [[{ id: 1, origin: 'a', destination: 'b' }], 'a-b'],
    "pandas' columns": [
      { source: { 0: 'a', 1: 'b' }, target: { 0: 'b', 1: 'c' }, weight: { 0: 2, 1: 3 } },
      'a-b:2 b-c:3',
    ],
    'links that go by name': [
      {
        nodes: [
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ],
        links: [{ source: 'a', target: 'b' }],
      },
      '1-2',
    ],
    'an unread list': [
      { nodes, edges: [['a', 'b']], extra: [{ who: 'b', whom: 'a' }] },
      'a-b',
      { warns: 'unread-list' },
    ],
    "ECharts' categories": [{ nodes, links: [['a', 'b']], categories: [{ name: 'x' }] }, 'a-b'],
  });
});

describe('JSON Graph Format', () => {
  const edges = [{ source: 'a', target: 'b', relation: 'feeds', metadata: { weight: 2 } }];
  const keyed = { a: { label: 'A', metadata: { age: 3 } }, b: {} };
  itReads({
    'version 2': [{ graph: { nodes: keyed, edges } }, 'a>b:2', { edgeLabels: ['feeds'], data: { age: 3 } }],
    'version 1, undirected': [{ graph: { directed: false, nodes, edges } }, 'a-b:2'],
    'several graphs': [{ graphs: [{ nodes, edges }, { nodes }] }, 'a>b:2', { warns: 'several-graphs' }],
    'a wrapper of the same name': [{ graph: { nodes, links: [['a', 'b']] } }, 'a-b'],
  });
});

describe('Neo4j', () => {
  const town = (identity, name) => ({ identity, labels: ['Town'], properties: { name } });
  const [alder, birch] = [town(1, 'Alder'), town(2, 'Birch')];
  const road = { identity: 1, start: 1, end: 2, type: 'ROAD', properties: { km: 4 } };
  const halves = (text) => JSON.stringify(text).replace(/:(\d)/g, ':{"low":$1,"high":0}');
  const expected = { labels: ['Alder', 'Birch'], edgeLabels: ['ROAD'], edgeData: { type: 'ROAD', km: 4 } };
  const overHttp = {
    nodes: [alder, birch].map(({ identity, ...rest }) => ({ id: `${identity}`, ...rest })),
    relationships: [{ id: '1', startNode: '1', endNode: '2', type: 'ROAD', properties: { km: 4 } }],
  };
  itReads({
    'rows that repeat': [
      [
        { n: alder, r: road, m: birch },
        { n: birch, r: road, m: null },
      ],
      '1>2',
      expected,
    ],
    paths: [
      [{ p: { start: alder, end: birch, segments: [{ start: alder, relationship: road, end: birch }] } }],
      '1>2',
      expected,
    ],
    "a driver's records": [halves([{ keys: ['n', 'r', 'm'], _fields: [alder, [road], birch] }]), '1>2', expected],
    "the HTTP API's graphs": [{ results: [{ data: [{ graph: overHttp }] }], errors: [] }, '1>2', expected],
  });
});

describe('JSON Canvas', () => {
  const card = (id, type, x, more) => ({ id, type, x, y: 0, width: 100, height: 40, ...more });
  const canvas = {
    nodes: [
      card('a', 'text', 0, { text: '# Dig\nthen rest', color: '1' }),
      card('b', 'file', 300, { file: 'notes/Plant.md' }),
      card('g', 'group', -10, { label: 'Spring', y: -10, width: 120, height: 60 }),
    ],
    edges: [
      { id: '1', fromNode: 'a', toNode: 'b' },
      { id: '2', fromNode: 'a', toNode: 'b', toEnd: 'none' },
      { id: '3', fromNode: 'a', toNode: 'b', fromEnd: 'arrow', toEnd: 'none' },
    ],
  };
  itReads({
    'cards, groups and arrows': [
      canvas,
      'a>b a-b b>a',
      {
        nodes: 'a g b',
        labels: ['Dig', 'Spring', 'Plant'],
        parents: ['g', undefined, undefined],
        places: '50,20 50,20 350,20',
      },
    ],
  });
});
