import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { openPage } from '../support/site.js';

test("in a browser, the rest source's headers follow no redirect that may leave the origin", async (t) => {
  const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
  const [browser, ...servers] = await Promise.all([launchChrome(), ...[0, 1, 2].map(() => startServer({ headers }))]);
  const [site, api, stranger] = servers;
  const keysSeen = [];
  stranger.server.on('request', (request) => keysSeen.push(request.headers['x-key']));
  for (const { routes } of servers) {
    routes['/'] = '<!doctype html>';
    routes['/graph'] = (request, response) =>
      response.end(JSON.stringify({ nodes: [{ id: request.headers['x-key'] ?? 'none' }] }));
    routes['/moved'] = ({ method }, response, url) =>
      response.writeHead(method === 'OPTIONS' ? 204 : 307, { location: url.searchParams.get('to') }).end();
  }
  const page = await openPage(t, browser, site.url);
  t.after(() => Promise.all([browser.close(), ...servers.map((server) => server.close())]));
  const load = (url, config = { headers: { 'x-key': 'secret' } }) =>
    page.evaluate(
      async (given) => {
        const graph = new (await import('/dist/core.js')).Graph();
        return graph.loadFromDataSource('rest', given).then(
          () => graph.getIds('node')[0],
          ({ code }) => code,
        );
      },
      { url, ...config },
    );

  const away = `/moved?to=${stranger.url}/graph`;
  assert.deepEqual([await load('/moved?to=/graph'), await load(`${api.url}/graph`)], ['secret', 'secret']);
  assert.deepEqual([await load(away), await load(api.url + away)], ['bad-redirect', 'bad-redirect']);
  assert.deepEqual(keysSeen, []);
  assert.equal(await load(api.url + away, { headers: { accept: 'application/json' } }), 'none');
});
