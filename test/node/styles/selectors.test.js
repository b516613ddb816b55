import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import jmespath from 'jmespath';
import { bindField } from '../../../src/styles/selectors/selector.ts';
import { parseExpression } from '../../../src/support/jmespath/syntax.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { assertRefused, graphOf, setResults } from './support.js';

function sample() {
  const graph = graphOf(
    [
      { id: 'a', label: 'Ann', score: 0.2, tags: ['x', 'y'], born: '2001-05-01', x: 1, y: 2, 'full name': 'Ann A' },
      { id: 'b', name: 'Bo', score: 7, tags: [], born: '2001-05-01T23:30:00-02:00', parent: 'a', meta: { on: true } },
      { id: 3, score: 'high', zero: 0, ['__proto__']: 'odd' },
    ],
    [
      { id: 'ab', source: 'a', target: 'b', weight: 6, directed: true },
      { id: 'b3', source: 'b', target: 3, value: 0.25 },
      { id: 'a3', source: 'a', target: 3 },
    ],
  );
  setResults(graph, 'builtin:degree', [12, 2]);
  return graph;
}

describe('selectors', () => {
  const { styleManager } = sample();
  const cases = [
    ['*', 'a b 3'],
    ["[?id == 'a']", 'a'],
    ['id == `3`', '3'],
    ["label == 'Bo'", 'b'],
    ['[?score < `0.5`]', 'a'],
    ['`5` <= data.score', 'b'],
    ['missing < `1` || missing >= `1`', ''],
    ["missing != 'x'", 'a b 3'],
    ['tags == `null`', '3'],
    ['label == "Ann"', ''],
    ['label == name', 'b'],
    ["contains(tags, 'x')", 'a'],
    ['length(tags) < `1`', 'b'],
    ["starts_with(score, 'h')", '3'],
    ['tags', 'a'],
    ['zero', '3'],
    ['[?constructor]', ''],
    ['data.toString || meta.constructor || tags.length', ''],
    ["__proto__ == 'odd'", '3'],
    ["[?algorithmResults.'builtin:degree' > `10`]", 'a'],
    ['algorithmResults."builtin:degree" < `10`', 'b'],
    ["!algorithmResults.'builtin:degree'", '3'],
    ['!meta.on', 'a 3'],
    ["born >= '2001-05-02'", 'b'],
    ["born == '2001-05-01T00:00:00.000Z'", 'a'],
    ["parent == 'a'", 'b'],
    ['x == `1` && y > x', 'a'],
    ['"full name"', 'a'],
    ["[?score] | [?tags[0] == 'x']", 'a'],
    ["[?tags[?@ == 'y']]", 'a'],
    ["contains(keys(@), 'meta')", 'b'],
    ["label == 'it.\\'s'", ''],
  ];
  for (const [selector, ids] of cases) {
    test(selector, () => assert.equal(styleManager.select('node', selector).join(' '), ids));
  }

  test('see the fields of edges', () => {
    const select = (selector) => styleManager.select('edge', selector).join(' ');
    assert.equal(select('[?weight > `5`]'), 'ab');
    assert.equal(select('weight < `0.5`'), 'b3');
    assert.equal(select("weight == `1` && source == 'a' && target == '3'"), 'a3');
    assert.equal(select('directed'), 'ab');
  });

  test('give the position of a syntax error, and a hint', () => {
    const errors = [
      ['[?weight > 5]', 11, /5 needs backticks: write `5`/],
      ['weight > -0.5', 9, /`-0.5`/],
      ['on == true', 6, /write `true`/],
      ["kind = 'a'", 5, /Write == instead/],
      ['a AND b', 2, /Write && instead/],
      ["kind == 'a", 8, /never closed/],
      ['[?a > `1`', 9, /closing ] is missing/],
      ['[?a > ]', 6, /value is missing/],
      ['a.', 2, /value is missing/],
      ['(a b)', 3, /unexpected b/],
      ['größe > `1`', 2, /double quotes/],
      ['[?algorithmResults.builtin:degree]', 26, /colon in double quotes/],
      ["a && contain(tags, 'x')", 5, /Did you mean "contains"/],
      ['constructor(a)', 0, /unknown function/],
      ['length(a, b)', 0, /takes 1 argument/],
      ['a == `[1,`', 5, /not valid JSON/],
      ['('.repeat(5000), 100, /too deeply/],
    ];
    for (const [selector, position, message] of errors) {
      const add = () => styleManager.addLayer({ selector, styles: {} });
      assert.throws(add, { code: 'invalid-selector', message, details: { selector, position } });
    }
    assert.deepEqual(styleManager.getLayers(), []);
  });

  test('either match or are refused, whatever the text', () => {
    const pieces = 'a tags . [ ] [? [] ( ) { } , : * @ & && || | ! == < 0 -1 `1` \'x\' "id" length map'.split(' ');
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(' '));
    const property = fc.property(text, (selector) => {
      try {
        assert.ok(Array.isArray(styleManager.select('node', selector)));
      } catch (error) {
        assert.equal(error.code, 'invalid-selector', error.stack);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });
});

test('expressions agree with jmespath', () => {
  const data = {
    n: -2.5,
    s: 'hello',
    list: [3, 1, 2],
    words: ['b', 'c', 'a'],
    nested: [[1, 2], [3], 4],
    people: [{ name: 'p', age: 30, pets: ['cat'] }, { name: 'q', age: 20, pets: [] }, { age: 25 }],
    map: { one: { v: 1 }, two: { v: 2 } },
  };
  const { store } = modelOf(graphOf([{ id: 'a', ...data }]));
  const expressions = `list[0]; list[-1]; list[7]; list[1:]; list[::-1]; list[:-1]; list[5:0:-2]; list[-9:9:2]; nested[];
    nested[*][0]; people[*].name; people[].pets[]; people[?age > \`21\`].age; people[?!name].age; map.*.v; map.one.v;
    people[*].name | [0]; [n, s, none]; {a: n, b: map.two}; none.[a]; s.x; none || s; list && n; !list; people[1].pets || n;
    list == \`[3,1,2]\`; map.one != \`{"v":1}\`; abs(n); ceil(n); floor(n); avg(list); sum(list); max(list); min(words);
    contains(s, 'ell'); contains(list, \`4\`); ends_with(s, 'lo'); starts_with(s, 'lo'); join('-', words); keys(map);
    values(map); length(s); length(map); map(&name, people); max_by(people, &age); min_by(people, &age).name; sort(words);
    sort_by(people, &age)[*].age; merge(map.one, map.two); not_null(none, s); reverse(s); reverse(list); to_array(n);
    to_number('1e3'); to_number(s); to_string(list); type(map); type(list); type(none); type(n); @.s`;
  for (const expression of expressions.split(';').map((text) => text.trim())) {
    const value = bindField(parseExpression(expression, 'Field'), { store, kind: 'node' })(0);
    assert.deepEqual(value ?? null, jmespath.search(structuredClone(data), expression), expression);
  }
});

describe('filters', () => {
  const visible = (graph) => [graph.visibleNodeCount, graph.visibleEdgeCount];
  const ungrouped = () => {
    const graph = sample();
    graph.updateNode('b', { parent: null });
    return graph;
  };

  test('hide the rest, with the edges of hidden nodes, and leave the data', () => {
    const graph = ungrouped();
    graph.setFilter({ nodes: "id != 'b'" });
    assert.deepEqual(visible(graph), [2, 1]);
    graph.setFilter({ edges: (edge) => edge.weight >= 1 });
    assert.deepEqual([...modelOf(graph).view.shown().edges.subarray(0, 3)], [1, 0, 1]);
    assert.deepEqual([graph.nodeCount, graph.edgeCount], [3, 3]);
    graph.setFilter(null);
    assert.deepEqual([graph.filter, ...visible(graph)], [null, 3, 3]);
  });

  test('follow the data and the results', () => {
    const graph = ungrouped();
    graph.setFilter({ nodes: 'fresh || algorithmResults."custom:pick"' });
    assert.deepEqual(visible(graph), [0, 0]);
    graph.updateNode('a', { fresh: true });
    assert.deepEqual(visible(graph), [1, 0]);
    setResults(graph, 'custom:pick', [false, true]);
    assert.deepEqual(visible(graph), [2, 1]);
  });

  test('stay as they were when a new one is refused', () => {
    const graph = ungrouped();
    graph.setFilter({ nodes: 'tags' });
    assertRefused(() => graph.setFilter({ nodes: '*', edges: 'weight > 1' }), 'invalid-selector', /Filter of edges/);
    assertRefused(() => graph.setFilter({ node: '*' }), 'invalid-options', /Did you mean "nodes"/);
    assert.deepEqual([graph.filter, graph.visibleNodeCount], [{ nodes: 'tags' }, 1]);
  });

  test('keep what a function throws for, and warn once', () => {
    const graph = ungrouped();
    const warnings = [];
    graph.on('graph-warning', ({ code }) => warnings.push(code));
    graph.setFilter({ nodes: (node) => !node.data.meta.on });
    assert.deepEqual([graph.visibleNodeCount, warnings], [2, ['filter-function']]);
  });
});
