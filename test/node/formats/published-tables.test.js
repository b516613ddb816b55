// Tables and typed lists in the shapes that people publish, each with what its author meant.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { itReads, open } from './support.js';

const lines = (length, make) => Array.from({ length }, (_, index) => make(index)).join('\n');
const GUESSED = { warns: 'guessed-columns' };

describe('the ends of edges', () => {
  const headers = `fnode,tnode FROM_NODE,TO_NODE node_from,node_to init_node,term_node u,v head,tail tail,head
    subject,object origin,destination caller,callee start_station_id,end_station_id origin_airport,dest_airport
    id_source,id_target gene1_id,gene2_id user_id_1,user_id_2 bus0,bus1 a_node,b_node exporter,importer`;
  for (const header of headers.split(/\s+/))
    itReads({
      [`${header} beside ids`]: [`id,${header},km\n1,p,q,4.5\n2,q,r,2`, 'p-q q-r', { edgeData: { km: 4.5 } }],
    });

  itReads({
    'numbered ends beside ids': ['id,u,v\n1,1,2\n2,2,3', '1-2 2-3'],
    'unknown ends that share names, beside ids': ['id,lender,debtor\n1,p,q\n2,q,r', 'p-q q-r', GUESSED],
    'an edge table with ids beside its nodes': [
      { files: { 'a.csv': 'id,start,end\ne1,p,q', 'b.csv': 'id,name\np,Pia\nq,Quin' } },
      'p-q',
      { labels: ['Pia', 'Quin'] },
    ],
    "the ends' names rather than their places": ['origin_lat,dest_lat,origin_city,dest_city\n1.5,2.5,p,q', 'p-q'],
    'names beside a period': ['person,firm,from,to\nAnn,Bo,1990,1999\nBo,Cy,2001,2004', 'Ann-Bo Bo-Cy', GUESSED],
    'roads with names': ['id,name,start,end\n1,High St,p,q\n2,Low St,q,r', 'p-q q-r'],
    'tasks with dates': ['id,name,start,end\n1,Dig,2020-01-01,2020-02-01\n2,Sow,2020-02-01,2020-03-01', ''],
    'a node table with paired columns': ['id,name,x1,x2\n1,Ann,3,4\n2,Bo,4,3', '', { nodes: '1 2' }],
    'files that were joined end to end': ['from,to\na,b\nfrom,to\nb,c', 'a-b b-c', { warns: 'repeated-header' }],
    'a series of columns': ['Level 1,Level 2,Level 3\nA,B,C\nA,E,F', 'A-B A-E', GUESSED],
    'two kinds of number': ['user_id,movie_id\n1,2\n2,7', '1-2 2-7', GUESSED],
    'a header of ordinary words': ['Actor,Movie\nIto,Salt\nVega,North', 'Ito-Salt Vega-North'],
    'such a header between spaces': ['Actor Movie\nIto Salt\nVega North', 'Ito-Salt Vega-North'],
    'a header that only stands apart': [
      'Wer,Wo\nAnn,Rom\nBo,Rom\nCy,Ulm\nDi,Ulm',
      'Ann-Rom Bo-Rom Cy-Ulm Di-Ulm',
      { warns: 'guessed-header' },
    ],
  });
});

describe('statements', () => {
  const labelled = { edgeLabels: ['is_a', 'is_a'] };
  itReads({
    'head, relation and tail': ['head,relation,tail\noak,is_a,tree\nelm,is_a,tree', 'oak>tree elm>tree', labelled],
    'them in another order': ['tail,head,relation\ntree,oak,is_a\ntree,elm,is_a', 'oak>tree elm>tree', labelled],
    's, p and o': ['s\tp\to\noak\tis_a\ttree\nelm\tis_a\ttree', 'oak>tree elm>tree', labelled],
    'numbers without a header': ['07\tis_a\t12\n31\tis_a\t45', '07-12 31-45', { ...labelled, ...GUESSED }],
    'names that do not meet': ['/m/a is_a /m/b\n/m/c is_a /m/d', '/m/a-/m/b /m/c-/m/d', { ...labelled, ...GUESSED }],
    'them with a date after': ['a\tr\tb\t2014-01-01\nb\ts\tc\t2014-01-02', 'a-b b-c', GUESSED],
    'a relation by its spelling': ['oak|is_a|tree\nelm|is_a|tree', 'oak-tree elm-tree', { ...labelled, ...GUESSED }],
    'three words that could be either': ['Ann,Rome,old\nBo,Rome,old', 'Ann-Rome Bo-Rome', GUESSED],
    'a kind after the ends as no statement': ['a,b,likes\nb,c,likes', 'a-b b-c'],
  });
});

describe('arrows', () => {
  itReads({
    'every spelling': ['a->b\nb --> c\nc => d\nd → e\nf <- e\nf <-> g\ng -- h;', 'a>b b>c c>d d>e e>f f-g g-h'],
    'chains, fans and lone nodes': ['a -> b -> c\n0 -> 3,4\nz', 'a>b b>c 0>3 0>4', { nodes: 'a b c 0 3 4 z' }],
    'names with spaces': ['New York -> Route 66\nRoute 66 -> "Paris, TX"', 'New York>Route 66 Route 66>Paris, TX'],
    'weights and labels': [
      'a -> b 2\nb -> c : 3\nc -> d (4)\nd -> e [label="x"]',
      'a>b:2 b>c:3 c>d:4 d>e',
      { edgeLabels: [undefined, undefined, undefined, 'x'] },
    ],
    'arrows in cells, below a header': ['from\t->\tto\na\t->\tb\nb\t->\tc', 'a>b b>c'],
    'a weight after a comma': ['a -> b, 2\nb -> c, 3', 'a>b:2 b>c:3'],
    'several on a line': [
      'a->b, b->c:2; c -[knows]-> d\nd --likes--> a',
      'a>b b>c:2 c>d d>a',
      { edgeLabels: [undefined, undefined, 'knows', 'likes'] },
    ],
    tuples: ["(1, 2),\n('2', 3, 0.5)", '1-2 2-3:0.5'],
    dashes: ['a - b\nb - c', 'a-b b-c'],
    'lists after a colon': ['a: b c\nb: c\nc:', 'a>b a>c b>c'],
    'bracketed lists': ['0: [1, 2]\n1: [2]', '0>1 0>2 1>2'],
    'an arrow in an id as text': ['id,source,target\na->b,a,b\nb->c,b,c', 'a-b b-c'],
    'a dash in a name as text': ['Ann - HR,Bo - IT\nBo - IT,Cy - HR', 'Ann - HR-Bo - IT Bo - IT-Cy - HR'],
  });
});

describe('joining nodes to edges', () => {
  const ports = `code,name\n${lines(900, (index) => `P${index},Field ${index}`)}`;
  it('looks at every row of both tables', async () => {
    const routes = `from,to\n${lines(300, (index) => `gone${index},lost`)}\nP898,P899`;
    for (const edges of ['from,to\nP898,P899', routes]) {
      const { graph } = await open([new File([ports], 'ports.csv'), new File([edges], 'routes.csv')]);
      assert.equal(graph.getNode('P899').label, 'Field 899');
    }
  });
  itReads({
    'edges that go by name, though there are ids': [
      { files: { 'n.csv': 'id,name\n1,Ann\n2,Bo', 'e.csv': 'source,target\nAnn,Bo' } },
      'Ann-Bo',
      { nodes: 'Ann Bo', data: { id: 1 }, ...GUESSED },
    ],
  });
});

describe('matrices', () => {
  const guessed = { warns: 'guessed-format' };
  itReads({
    'members by events': ['member,fair,gala,talk\nida,1,0,1\njon,0,x,', 'ida-fair ida-talk jon-gala', guessed],
    'counts of visits': ['site,ant,bee,fly\nwood,4,0,0\nfen,0,2,9', 'wood-ant:4 fen-bee:2 fen-fly:9', guessed],
    'yes and no': ['person,a,b\nida,yes,no\njon,no,yes', 'ida-a jon-b', guessed],
    "R's missing corner": ['fair,gala,talk\nida,1,0,1\njon,0,1,0', 'ida-fair ida-talk jon-gala', guessed],
    'numbered members': ['member,fair,gala,talk\n1,1,0,1\n2,0,1,0', '1-fair 1-talk 2-gala', guessed],
    'nodes by edges': [',e1,e2\na,1,0\nb,1,1\nc,0,1', 'a-b b-c', { nodes: 'a b c' }],
    'nodes by arcs, without names': ['-1 0 1 -1\n1 -1 0 0\n0 1 -1 1', '0>1 1>2 2>0 0>2', guessed],
    'two modes without names': [
      '1 0 0\n1 0 0\n1 1 0\n0 0 1',
      'row 1-column 1 row 2-column 1 row 3-column 1 row 3-column 2 row 4-column 3',
      guessed,
    ],
  });

  it('reads rows of any length', async () => {
    const row = (index) => lines(40, (column) => `${Number(column === (index + 1) % 40)}.${'0'.repeat(2000)}`);
    const { graph, codes } = await open(lines(40, (index) => row(index).replaceAll('\n', ',')));
    assert.deepEqual([graph.nodeCount, graph.edgeCount, codes], [40, 40, []]);
  });

  it('refuses a Matrix Market file that was cut', async () => {
    const cut = '%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 3\n';
    for (const text of [cut, `${cut}3`]) await assert.rejects(open(text), /after 2 of its 3 entries.*truncated/);
  });
});

describe('a column of parents', () => {
  const tree = (hierarchy, more) => ({ hierarchy, warns: 'guessed-hierarchy', ...more });
  for (const name of ['parentId', 'parent_id', 'pid', 'manager_id', 'ReportsTo', 'Supervisor ID', 'mgr'])
    itReads({ [name]: [`id,name,${name}\n1,Chief,\n2,Sales,1\n3,Paint,2`, '1>2 2>3', tree(name)] });

  itReads({
    'roots of every spelling': [
      'id,parent_id\n1,NULL\n2,2\n3,0\n4,-1\n5,1.0',
      '1>5',
      tree('parent_id', { nodes: '1 2 3 4 5' }),
    ],
    'ids under another name': [
      'name,EMPNO,MGR\nKing,7839,\nBlake,7698,7839',
      '7839>7698',
      tree('MGR', { labels: ['King', 'Blake'] }),
    ],
    'names alone': ['employee,manager\nAnn,\nBo,Ann\nCy,Ann', 'Ann>Bo Ann>Cy', tree('manager')],
    'parents by name beside ids': ['id,name,reports_to\n1,Ann,\n2,Bo,Ann', '1>2', tree('reports_to')],
    'parents by address': ['id,email,reports_to\n1,a@x,\n2,c@x,a@x', '1>2', tree('reports_to')],
    processes: ['PID PPID CMD\n1 0 init\n40 1 sh', '1>40', tree('PPID')],
    'a parent that is not listed': [
      'id,parentId\na,\nb,a\nc,z',
      'a>b z>c',
      tree('parentId', { warns: 'guessed-hierarchy missing-node' }),
    ],
    'a file called hierarchy': [{ files: { 'hierarchy.csv': 'id,name,pid\n1,a,\n2,b,1' } }, '1>2', tree('pid')],
    'managers who are not rows': ['id,name,manager\n1,Reds,Ito\n2,Blues,Vega', ''],
    'such managers as ends': ['project,manager\nDam,Ito\nRoad,Ito', 'Dam-Ito Road-Ito'],
    'a pid that only happens to match': ['id,pid\n1,2\n2,1', '', { warns: 'unread-links' }],
    'parent as groups': ['id,parent\na,NULL\nb,a', '', { parents: [undefined, 'a'] }],
    'none when told so': ['id,parentId\n1,\n2,1', '', { options: { hierarchy: false } }],
    'the column that is named': [
      'id,parent\na,\nb,a',
      'a>b',
      { hierarchy: 'parent', options: { hierarchy: 'parent' } },
    ],
    'parent and child as edges': ['parent_id,child_id\n1,2\n2,3', '1-2 2-3'],
  });

  it('finds parents that are listed far below their children', async () => {
    const { graph } = await open(
      `code,parent_code\n${lines(900, (index) => `c${index},${index < 899 ? 'c899' : ''}`)}`,
    );
    assert.equal(graph.degree('c899', 'out'), 899);
  });
});

describe('the last check', () => {
  const unread = { warns: 'unread-links' };
  itReads({
    'a header as data': [
      'source,target\na,b',
      'source-target a-b',
      { warns: 'header-as-nodes', options: { header: false } },
    ],
    'words above numbers': [
      '#\nwer wen\n1 2\n2 3',
      'wer-wen 1-2 2-3',
      { warns: 'header-as-nodes', options: { format: 'tgf' } },
    ],
    "a flow network's source and target": [
      'source target\nsource a\na target',
      'source-target source-a a-target',
      { options: { header: false } },
    ],
    'edges that miss every node': [
      { files: { 'n.csv': 'id\nn1\nn2', 'e.csv': 'from,to\n1,2' } },
      '1-2',
      { warns: 'unlinked-nodes missing-node' },
    ],
    'a column of lists': ['id,needs\na,b; c\nb,c\nc,', '', unread],
    'two parents by number': ['id,father,mother\n1,,\n2,,\n3,1,2', '', { warns: 'unread-links unread-links' }],
    'two parents': ['id,name,father,mother\na,A,,\nb,B,,\nc,C,a,b', '', { warns: 'unread-links unread-links' }],
    'two foreign keys': ['id,user_id,film_id\n1,70,80\n2,71,81', '', unread],
    'managers beside other edges': [
      { files: { 'n.csv': 'id,boss\na,\nb,a\nc,a', 'e.csv': 'from,to\nb,c' } },
      'b-c',
      unread,
    ],
    'managers who are the edges': [{ files: { 'n.csv': 'id,boss\na,\nb,a', 'e.csv': 'from,to\na,b' } }, 'a-b'],
    'a count of friends': [{ files: { 'n.csv': 'id,friends\n1,3\n2,1\n3,1', 'e.csv': 'from,to\n2,3' } }, '2-3'],
  });

  it('lets a merge link the nodes that the graph has', async () => {
    const { graph } = await open('a b');
    const more = { nodes: [{ id: 'c' }], edges: [{ source: 'b', target: 'a' }] };
    assert.deepEqual((await graph.load(more, { mode: 'merge' })).warnings, []);
  });
});

describe('other syntaxes', () => {
  const refusals = [
    [/RDF/, '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="x"/>'],
    [/JSON-LD/, '{"@context":{"a":"b"},"@graph":[{"@id":"a"}]}'],
    [/Mermaid/, 'sequenceDiagram\nA->>B: Hello\nB->>A: Hi'],
    [/PlantUML/, '@startuml\nA -> B\nB -> C\n@enduml'],
    [/VNA/, '*Node data\nID age\na 30'],
    [/Newick/, '((a,b),(c,d));'],
  ];
  for (const [message, text] of refusals)
    it(`refuses, saying ${message.source}`, () => assert.rejects(open(text), { message }));
});
