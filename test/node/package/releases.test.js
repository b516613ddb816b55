// Holds the build to every release in test/fixtures/releases, each recorded by scripts/release/record.js.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { Graph } from 'graph-viewer/core';
import { surfaceOf } from '../../../scripts/release/surface.js';
import { ANY_TEXT } from '../../../scripts/release/typed-names.js';

const FOLDER = 'test/fixtures/releases';
const read = (version, file) => readFileSync(`${FOLDER}/${version}/${file}`, 'utf8');

/** A later release may add keys, but not lose or change one. */
function assertHolds(actual, expected, path = '') {
  if (typeof expected !== 'object' || expected === null) return assert.equal(actual, expected, `${path} is ${actual}`);
  if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, `${path} has another length`);
  for (const [key, value] of Object.entries(expected)) assertHolds(actual?.[key], value, `${path}.${key}`);
}

/** The values that schemas/document-v1.json says these wrappers stand for. */
function revive(_key, value) {
  if (value?.$number) return Number(value.$number);
  if (value?.$bigint) return BigInt(value.$bigint);
  if (value?.$map) return new Map(value.$map);
  return value?.$set ? new Set(value.$set) : value;
}

async function open(text) {
  const graph = new Graph();
  assert.deepEqual((await graph.load(new File([text], 'saved.json'))).warnings, []);
  return graph;
}

/** The layers of scripts/release/samples.js, at work on its graph. */
function assertStyled(graph, layers) {
  const { styleManager } = graph;
  const stylesOf = (name) => layers.find((layer) => layer.name === name).styles;
  assertHolds(styleManager.getNodeStyle('ann'), { ...stylesOf('Nodes').node, label: stylesOf('Nodes').label });
  assertHolds(styleManager.getEdgeStyle('first'), { ...stylesOf('Edges').edge, label: stylesOf('Edges').edgeLabel });
  assertHolds(styleManager.getNodeStyle('team'), stylesOf('Groups'));
  // Bo is an owner aged 25: a quarter of the way along a linear scale to 100, and half of it along a root.
  assertHolds(styleManager.getNodeStyle('bo'), { color: '#222222', size: 2, opacity: 0.25, halo: { width: 4 }, label: { text: 'owner' } }); // prettier-ignore
  // A weight of 5 is halfway from 1 to 25 on a log scale.
  const { width, bezier } = styleManager.getEdgeStyle(graph.getEdges()[1]).line;
  assert.deepEqual([width.toFixed(3), bezier], ['4.000', true]);
  assertHolds(styleManager.getNodeStyle('Zoë "Z" <&>'), { halo: { color: 'gold' }, icon: { text: '🖥' }, shape: 'circle' }); // prettier-ignore
  graph.setItemState('bo', 'flagged');
  assert.equal(styleManager.getNodeStyle('bo').shape, 'star');
}

for (const version of readdirSync(FOLDER)) {
  describe(`release ${version}`, () => {
    const document = read(version, 'document.json');

    test('every file and name is still there', async () => {
      const released = JSON.parse(read(version, 'names.json'));
      const present = await surfaceOf('.', released);
      const lost = Object.entries(released).flatMap(([place, names]) => {
        const found = present[place] ?? [];
        const isKept = (name) => found.includes(name) || (name.startsWith('"') && found.includes(ANY_TEXT));
        return names.filter((name) => !isKept(name)).map((name) => `${place}: ${name}`);
      });
      assert.deepEqual(lost, []);
    });

    test('its document opens whole', async () => {
      const [graph, saved] = [await open(document), JSON.parse(document, revive)];
      const fields = (items) => items.map((item) => ({ ...item, looks: undefined }));
      assertHolds(graph.getNodes(), fields(saved.nodes), 'nodes');
      assertHolds(graph.getEdges(), fields(saved.edges).map((edge) => ({ directed: saved.directed, ...edge })), 'edges'); // prettier-ignore
      assert.deepEqual(graph.attributes, saved.attributes);
      assertHolds(graph.describeAttributes('node'), saved.nodeAttributes);
      assertHolds(graph.describeAttributes('edge'), saved.edgeAttributes);
      for (const [algorithm, { summary, suggestedStyles }] of Object.entries(saved.results)) {
        const result = graph.getAlgorithmResult(algorithm);
        for (const key of Object.keys(summary)) assert.deepEqual(result.summary[key], summary[key]);
        assertHolds(result, { suggestedStyles, stale: false }, algorithm);
      }
      assertStyled(graph, saved.styles.layers);
      graph.styleManager.clearLayers();
      assertHolds(graph.styleManager.getNodeStyle('ann'), saved.nodes[0].looks);
      assert.equal(graph.styleManager.getEdgeStyle('first').line.color, saved.edges[0].looks['line.color']);
    });

    test('its document loses nothing when it is saved again', async () => {
      const again = JSON.parse(await (await open(document)).export('json'));
      assertHolds(again, { ...JSON.parse(document), version: again.version });
    });

    test('its template opens whole', async () => {
      const [graph, template] = [await open(document), JSON.parse(read(version, 'template.json'))];
      graph.styleManager.clearLayers();
      graph.styleManager.updateLayer('file', { enabled: false });
      graph.styleManager.setTemplate(template);
      assertHolds(graph.styleManager.template, { ...template, version: graph.styleManager.template.version });
      assertStyled(graph, template.layers);
      // By default, a label has the theme's text colour and a halo of its background.
      assertHolds(graph.styleManager.getNodeStyle('firm').label, { fontColor: template.theme.text, halo: { color: template.theme.background } }); // prettier-ignore
    });
  });
}
