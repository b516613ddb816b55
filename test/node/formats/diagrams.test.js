import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Graph } from '../../../src/core.ts';
import { column, edgesOf, itReads, looksOf, open } from './support.js';

const lines = (...all) => all.join('\n');
const flow = (...all) => lines('flowchart TD', ...all);
const states = (...all) => lines('stateDiagram-v2', ...all);
const looks = (graph, kind, path) => graph.getIds(kind).map((_, at) => looksOf(graph, kind, at)[path]);
const none = undefined;

describe('Mermaid', () => {
  itReads({
    'chains and &': [flow('a --> b & c --> d', 'e & f --- g'), 'a>b a>c b>d c>d e-g f-g'],
    'nodes called x, o, class and style': [
      flow('a', 'x-->o', 'o-->a', 'class --> style', '  --> a'),
      'x>o o>a class>style style>a',
    ],
    'no-break spaces': ['graph\u00a0LR\n\u00a0a\u00a0-->\u00a0b', 'a>b'],
    'statements on one line': ['graph LR;a-->b;b-->c;', 'a>b b>c'],
    'every kind of link': [
      flow('a-.->b', 'a==>b', 'a===b', 'a-.-b', 'a--ob', 'a --x b', 'a<-->b', 'a o--o b', 'a~~~b'),
      'a>b a>b a-b a-b a>b a>b a-b a-b a-b',
    ],
    'labels in and on links': [
      flow(
        'a -- one two --> b',
        'a-->|"x|y"|b',
        'a-. dots .->b',
        'a == thick ==> b',
        'a--no-->b',
        'a -- "p --> q" --- b',
        'a --> |gap| b',
      ),
      'a>b a>b a>b a>b a>b a-b a>b',
      { edgeLabels: ['one two', 'x|y', 'dots', 'thick', 'no', 'p --> q', 'gap'] },
    ],
    'ids with dashes, dots and keywords in them': [
      flow('my-app-->lib.core-->R&D', 'endpoint-->classic-->styles', '开始-->click-me'),
      'my-app>lib.core lib.core>R&D endpoint>classic classic>styles 开始>click-me',
    ],
    text: [
      flow(
        'a["x [1] #quot;y#quot; #9829;"]',
        'b[one<br/>two]',
        'c["`**bold** _it_ a_b_c`"]',
        'd[fa:fa-car <b>Car</b>]',
        'e{a < b; c}',
        'f[old]',
        'f(new)',
        'g[/api/users]',
      ),
      '',
      { labels: ['x [1] "y" ♥', 'one\ntwo', 'bold it a_b_c', 'Car', 'a < b; c', 'new', '/api/users'] },
    ],
    'front matter, directives, comments and clicks': [
      lines(
        '---',
        'title: Orders',
        '---',
        "%%{init: {'theme': 'dark'}}%%",
        '%% why',
        'flowchart',
        '  a --> b %% so',
        '  %% b --> c',
        '  click a call go()',
      ),
      'a>b',
    ],
    'nested subgraphs, and edges to them': [
      flow(
        'x --> a',
        'subgraph outer [The outside]',
        'subgraph in ner',
        'a --> b',
        'end',
        'b --> c',
        'end',
        'x --> outer',
      ),
      'x>a a>b b>c x>outer',
      {
        nodes: 'x a outer in ner b c',
        parents: [none, 'in ner', none, 'outer', 'in ner', 'outer'],
        labels: [none, none, 'The outside', none, none, none],
      },
    ],
    'a block in Markdown': [
      { files: { 'README.md': lines('# Title', '', 'a, b', '```mermaid', 'graph LR', ' a --> b', '```', 'c --> d') } },
      'a>b',
    ],
    'the first block that it can': [
      lines('Text', '~~~mermaid', 'pie', '~~~', '```mermaid', 'stateDiagram', 'a --> b', '```'),
      'a>b',
      { warns: 'several-graphs' },
    ],
    'no diagram from a cell that quotes one': [
      { files: { 'e.csv': 'source,target,note\nx,y,"see\n```mermaid\ngraph TD\na-->b\n```"' } },
      'x-y',
    ],
    'lines that end in CR LF': [
      flow('subgraph s', 'a --> b', 'end', 'style a fill:red', '').replaceAll('\n', '\r\n'),
      'a>b',
      { nodes: 's a b' },
    ],
    'states and transitions': [
      states(
        '[*] --> Idle',
        'Idle --> Busy : start: now',
        'state "At work" as Busy',
        'Idle : Waiting',
        'Busy-->[*]',
        'note right of Idle',
        ' a --> b',
        'end note',
      ),
      'root_start>Idle Idle>Busy Busy>root_end',
      { labels: [none, 'Waiting', 'At work', none], edgeLabels: [none, 'start: now', none] },
    ],
    'composite and parallel states': [
      states('[*] --> On', 'state On {', '[*] --> a', '--', '[*] --> b', '}', 'state pick <<choice>>', 'On --> pick'),
      'root_start>On On_start>a On_start2>b On>pick',
      { parents: [none, none, 'On', 'On', 'On', 'On', none] },
    ],
  });

  it('reads shapes', async () => {
    const written =
      'a[x] b(x) c([x]) d[[x]] e[(x)] f((x)) g>x] h{x} i{{x}} j[/x/] k[\\x\\] l[/x\\] m[\\x/] n(((x)))'.split(' ');
    const { graph } = await open(flow(...written, 'o@{ shape: cyl, label: "x" }'));
    const shapes = `square rounded-rectangle stadium subroutine cylinder circle flag diamond hexagon parallelogram
      parallelogram-left trapezoid inverted-trapezoid double-circle cylinder`;
    assert.deepEqual(looks(graph, 'node', 'shape'), shapes.split(/\s+/));
    assert.ok(graph.getNodes().every(({ label }) => label === 'x'));
  });

  it('reads classes and styles, of which a node’s own wins', async () => {
    const { graph } = await open(
      flow(
        'a:::hot --> b ---> c',
        'c e1@-.-> d',
        'class b,c hot',
        'style c fill:rgb(1, 2, 3)',
        'classDef hot fill:#f96,stroke-width:4px;',
        'classDef default fill:white',
        'linkStyle 1 stroke:red',
        'e1@{ animate: true }',
      ),
    );
    assert.deepEqual(looks(graph, 'node', 'color'), ['#f96', '#f96', 'rgb(1, 2, 3)', 'white']);
    assert.deepEqual(looks(graph, 'node', 'border.width'), [4, 4, 4, none]);
    assert.deepEqual(column(graph, 'class'), ['hot', 'hot', 'hot', none]);
    assert.deepEqual(looks(graph, 'edge', 'line.color'), [none, 'red', none]);
    assert.deepEqual(looks(graph, 'edge', 'line.type'), [none, none, 'dash']);
    assert.deepEqual(
      graph.getEdges().map(({ id, data }) => [id, data.minlen]),
      [
        ['_e0', none],
        ['_e1', 2],
        ['e1', none],
      ],
    );
  });

  it('refuses the other kinds by name', async () => {
    for (const kind of [
      'sequenceDiagram',
      'classDiagram',
      'erDiagram',
      'gantt',
      'pie',
      'mindmap',
      'gitGraph',
      'C4Context',
      'sankey-beta',
    ]) {
      for (const text of [`${kind}\n  a --> b\n`, `# Doc\n\n\`\`\`mermaid\n${kind}\n  a\n\`\`\``]) {
        await assert.rejects(open(text), { code: 'unknown-format', message: new RegExp(`Mermaid "${kind}"`) });
      }
    }
  });

  it('names the line of a fault', async () => {
    const faults = [
      [flow('a --> b', 'b -> c', 'c'), /line 3: expected a link or the end of the line, but found "-> c"/],
      [lines('Text', '', '```mermaid', 'graph TD', 'a[open --> b', '```'), /line 5: expected a link/],
      [flow('a[open --> b', 'b --> c[C]'), /line 2: expected a link/],
      [flow('a', 'end'), /line 3: this "end" closes nothing/],
      [flow('subgraph s', 'a'), /ends inside "s"/],
      [flow('a -->'), /ends where a node should follow/],
      [states('a -> b', 'c'), /line 2: expected "-->"/],
    ];
    for (const [text, message] of faults) await assert.rejects(open(text), { message });
    await assert.rejects(open('a --> b', { name: 'x.mmd' }), { message: /line 1: expected "flowchart"/ });
  });

  it('writes a flowchart that reads back, whatever its text holds', async () => {
    const text = lines(
      'flowchart RL',
      'subgraph g["G"]',
      'a(["#quot;#60;b#62; #35;1; #37;% |`"])',
      'b{"x<br>y"}',
      'end',
      'a -.->|"] |"| b',
      'b <--> c',
      'c ---- g',
      'c --x a',
      'style a fill:#ff0000',
    );
    const { graph } = await open(text);
    assert.equal(graph.getNode('a').label, '"<b> #1; %% |`');
    const written = await graph.export('mermaid');
    assert.match(written, /^flowchart RL\n {2}subgraph g\["G"\]\n/);
    const { graph: again } = await open(written);
    assert.deepEqual([again.getNodes(), again.getEdges()], [graph.getNodes(), graph.getEdges()]);
    for (const kind of ['node', 'edge']) {
      for (const at of [0, 1, 2, 3]) assert.deepEqual(looksOf(again, kind, at), looksOf(graph, kind, at));
    }
  });

  it('writes ids that Mermaid cannot spell as labels', async () => {
    const graph = new Graph({ directed: true });
    graph.addEdges([{ source: 'two words', target: 'end' }]);
    const { graph: again } = await open(await graph.export('mermaid'));
    assert.deepEqual([edgesOf(again), again.getNodes().map(({ label }) => label)], [['1>2'], ['two words', 'end']]);
  });
});

describe('a DOT diagram', () => {
  it('fills only what is filled, and otherwise colours the outline', async () => {
    const { graph } =
      await open(`digraph { a [color=red]; b [style=filled, color=red]; c [fillcolor=red]; d [style=filled]
      e [style="filled,dashed,bold", fillcolor=blue, color=red, fontsize=20, fontname="Courier-Bold"] }`);
    assert.deepEqual(looks(graph, 'node', 'color'), [none, 'red', none, 'lightgray', 'blue']);
    assert.deepEqual(looks(graph, 'node', 'border.color'), ['red', 'red', none, none, 'red']);
    const { color } = graph.styleManager.appearance().nodes;
    assert.deepEqual([color[0], color[1]], [color[2], 0xff0000ff]);
    const {
      'border.type': type,
      'border.width': width,
      'label.fontSize': size,
      'label.fontWeight': weight,
    } = looksOf(graph, 'node', 4);
    assert.deepEqual([type, width, size, weight], ['dash', 2, 20, 'bold']);
  });

  it('has shapes, and ellipses where boxes mean something', async () => {
    const { graph } = await open(`digraph { a; b [shape=box]; c [shape=box, style=rounded]; d [shape=Mdiamond]
      e [shape=circle, peripheries=2]; f [shape=polygon, sides=5]; g [shape=plaintext]; h [shape=invhouse] }`);
    const shapes = 'ellipse square rounded-rectangle diamond double-circle pentagon text inverted-house';
    assert.equal(looks(graph, 'node', 'shape').join(' '), shapes);
    assert.deepEqual(looks((await open('digraph { a }')).graph, 'node', 'shape'), [none]);
  });

  it('has the fields of records and tables', async () => {
    const record = String.raw`a [shape=record, label="<p> one | { two | { x | \{y\} } } | "]`;
    const table = 'b [label=<<table><tr><td>a</td><td><b>b</b></td></tr><tr><td>c &amp; d</td></tr></table>>]';
    const fields = ['one', ['two', ['x', '{y}']], ''];
    assert.deepEqual(looks((await open(`digraph { ${record} ${table} }`)).graph, 'node', 'fields'), [
      fields,
      [[['a', 'b'], ['c & d']]],
    ]);
    assert.deepEqual(looks((await open(`digraph { ${record} rankdir=LR }`)).graph, 'node', 'fields'), [[fields]]);
  });

  it('has arrowheads at the ends that `dir` names', async () => {
    const { graph } =
      await open(`digraph { a -> b [arrowhead=empty, arrowtail=dot]; a -> b [dir=both, arrowhead=crowodot, arrowtail=odiamond]
      a -> b [dir=back, arrowhead=vee]; a -> b [arrowhead=none]; a -> b [arrowhead=lvee] }`);
    assert.deepEqual(looks(graph, 'edge', 'arrowHead.type'), ['hollow', 'crow', 'none', 'none', 'vee']);
    assert.deepEqual(looks(graph, 'edge', 'arrowTail.type'), [none, 'hollow-diamond', 'normal', none, none]);
  });

  it('gives a cluster its fill, and no title that it does not have', async () => {
    const { graph } = await open(
      'digraph { subgraph cluster_a { style=filled; color=grey; x } subgraph cluster_b { label=B; color=blue; y } }',
    );
    assert.deepEqual(looks(graph, 'node', 'group.fill'), [none, 'grey', none, none]);
    assert.deepEqual(looks(graph, 'node', 'label.text'), [none, '', none, none]);
  });

  it('is written with its ranks, and from Mermaid with its direction and shapes', async () => {
    assert.match(
      await (await open('digraph { a -> b; { rank=same; a; b } }')).graph.export('dot'),
      /\{ rank=same; a; b \}/,
    );
    const written = await (await open('graph LR\na[/x\\] --o b([y])')).graph.export('dot');
    for (const part of ['rankdir=LR', 'shape=trapezium', 'shape=box', 'arrowhead=dot'])
      assert.ok(written.includes(part), part);
  });
});
