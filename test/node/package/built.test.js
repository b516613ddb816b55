// What the build must make of the source.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as modules from 'graph-viewer';
import * as algorithms from 'graph-viewer/algorithms';

const script = readFileSync('dist/graph-viewer.min.js', 'utf8');

test('the script has every export of the modules', async () => {
  await import('graph-viewer/dist/graph-viewer.min.js');
  assert.deepEqual(Object.keys(GraphViewer).sort(), Object.keys({ ...modules, ...algorithms }).sort());
  assert.equal(GraphViewer.degree(GraphViewer.Graph.fromEdges([[1, 2]])).nodeResults.get('1'), 1);
});

test('a second copy of the script leaves the first in charge', () => {
  const first = { Graph: true };
  assert.equal(runInNewContext(`${script}; GraphViewer`, { GraphViewer: first }), first);
});

test('the script is ASCII and holds no script tag', () => {
  assert.equal(script.search(/[^\t\n -~]|<\/?script/i), -1);
});

test('the script and the notices file carry the licence of each bundled package', () => {
  const notices = readFileSync('dist/LICENSES.txt', 'utf8');
  const comment = script.slice(script.lastIndexOf('/*! @license'));
  const holders = { 'pixi.js': 'Mathew Groves', 'lit-html': 'Google LLC', graphology: 'Guillaume Plique', zod: 'Colin McDonnell', jmespath: 'James Saryerwinnie', 'd3-hierarchy': 'Mike Bostock' }; // prettier-ignore
  for (const [name, holder] of Object.entries(holders)) {
    assert.match(comment, new RegExp(`^${name} [\\d.]+: Copyright.*${holder}`, 'm'));
    assert.match(notices, new RegExp(`^${name} [\\d.]+\\n=+\\n[^=]*${holder}`, 'm'));
  }
  for (const terms of ['Permission is hereby granted', 'Redistribution and use', 'Apache License']) {
    assert.ok(comment.includes(terms) && notices.includes(terms), terms);
  }
});
