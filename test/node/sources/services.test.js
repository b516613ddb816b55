// The `rest` and `websocket` sources against the Fetch standard, RFC 8288 and RFC 6455.
import assert from 'node:assert/strict';
import { text as readText } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { WebSocket, WebSocketServer } from 'ws';
import { startServer } from '../../../scripts/server.js';
import { Graph } from '../../../src/core.ts';
import { parseLinks } from '../../../src/sources/generators/rest/link-header.ts';

globalThis.WebSocket ??= WebSocket;

const reply = (response, body, headers = {}) => response.writeHead(200, headers).end(JSON.stringify(body));
const redirect = (status, location) => (_, response) => response.writeHead(status, { location }).end();
const KEY = { headers: { 'x-key': 'secret' } };

let home, away;
before(async () => {
  [home, away] = await Promise.all([startServer(), startServer()]);
  for (const server of [home, away]) {
    server.routes['/echo'] = async (request, response) => {
      const { 'x-key': key, 'content-type': type } = request.headers;
      reply(response, { nodes: [{ id: 'echo', method: request.method, key, type, body: await readText(request) }] });
    };
  }
});
after(() => Promise.all([home.close(), away.close()]));

async function load(path, config, graph = new Graph()) {
  const { warnings } = await graph.loadFromDataSource('rest', { url: home.url + path, retryDelay: 1, ...config });
  return { graph, echo: graph.getNode('echo')?.data, codes: warnings.map(({ code }) => code) };
}

describe('redirects', () => {
  it('carry headers within the origin, and never out of it or back in', async () => {
    away.routes['/back'] = redirect(302, `${home.url}/echo`);
    for (const [location, key] of [['/echo', 'secret'], [`${away.url}/echo`], [`${away.url}/back`]]) {
      home.routes['/moved'] = redirect(302, location);
      const { echo } = await load('/moved', KEY);
      assert.deepEqual([echo.method, echo.key], ['GET', key]);
    }
  });

  it('change the method and drop the body as fetch itself does', async () => {
    for (const status of [301, 302, 303, 307, 308]) {
      for (const method of ['POST', 'PUT']) {
        home.routes['/moved'] = redirect(status, `${away.url}/echo`);
        const init = { method, body: '{"a":1}', headers: { 'content-type': 'application/json' } };
        const { nodes } = await (await fetch(`${home.url}/moved`, init)).json();
        const { echo } = await load('/moved', { ...KEY, method, body: { a: 1 } });
        assert.deepEqual({ id: 'echo', ...echo }, nodes[0]);
      }
    }
  });

  it('end at a loop, and at a URL that is not on the web', async () => {
    for (const location of ['/moved', 'data:,{}']) {
      home.routes['/moved'] = redirect(307, location);
      await assert.rejects(load('/moved', KEY), { code: 'bad-redirect' });
    }
  });
});

describe('requests', () => {
  it('send a form as a form', async () => {
    assert.equal((await load('/echo', { body: new URLSearchParams({ q: 'a b' }) })).echo.body, 'q=a+b');
  });

  it('that cannot be made are refused without showing a secret', async () => {
    const configs = [
      { headers: { key: 'secret\nx' } },
      { url: home.url.replace('//', '//me:secret@') },
      { method: 'get', body: 'a' },
    ];
    for (const config of configs) {
      await assert.rejects(
        load('/echo', config),
        ({ code, message }) => code === 'invalid-options' && !/secret/.test(message),
      );
    }
  });
});

it('headers whose names differ only in case are joined, as fetch joins them', async () => {
  const { echo } = await load('/echo', { headers: { 'X-Key': 'a', 'x-key': 'b' } });
  assert.equal(echo.key, 'a, b');
});

it('a Link header is read by its grammar', () => {
  const nextOf = (header) => parseLinks(header).find(({ relations }) => relations.includes('next'))?.target;
  const cases = {
    '</a>; title="one, <two>; rel=next"; rel=prev, </b>; title="x, y"; rel=next': '/b',
    '</a>; rel="next-archive", </b>; rel="https://example.org/next"': undefined,
    '</a?ids=1,2;3>;REL = "last  NEXT"': '/a?ids=1,2;3',
    '</a>; rel=prev; rel=next, </b>; rev=next, </c>; data-rel=next': undefined,
    '</a>; title="say \\"hi\\", \\\\"; crossorigin; rel=next': '/a',
    ',, junk "a, </x>; rel=next", </a>; rel=next ,': '/a',
    '</a>; title="never closed, </b>; rel=next': undefined,
  };
  for (const [header, target] of Object.entries(cases)) assert.equal(nextOf(header), target, header);
});

describe('pages', () => {
  const to = (n) => (n < 3 ? `?n=${n + 1}` : null);
  const linkTo = (n) => ({ link: n < 3 ? `<${to(n)}>; rel=next` : '<?n=1>; rel=first' });
  const counted = { pageParam: 'n' };
  const pagings = {
    'numbers, until next is null': [counted, (n) => [{ next: to(n) }]],
    'numbers, until a nested flag is false': [counted, (n) => [{ pageInfo: { hasNextPage: n < 3 } }]],
    'numbers, until the links name no next': [counted, (n) => [{}, linkTo(n)]],
    'a Link beside a null next': [{}, (n) => [{ next: null }, linkTo(n)]],
    'a Link, which is no cursor': [{ cursorParam: 'after' }, (n) => [{}, linkTo(n)]],
    'no Link that is about something else': [
      {},
      (n) => [{ next: to(n) }, { link: '<?n=9>; rel=next; anchor="/other"' }],
    ],
    HAL: [{}, (n) => [{ _links: n < 3 ? { next: { href: to(n) } } : {} }]],
    OData: [{}, (n) => [{ '@odata.nextLink': to(n) ?? undefined }]],
  };
  function serve(answer) {
    home.routes['/paged'] = (_, response, url) => {
      const n = Number(url.searchParams.get('n') ?? 1);
      if (n > 3) return response.writeHead(404).end();
      const [fields, headers] = answer(n);
      reply(response, { nodes: [{ id: n }], ...fields }, headers);
    };
  }
  for (const [paging, [config, answer]] of Object.entries(pagings)) {
    it(`follow ${paging}`, async () => {
      serve(answer);
      const { graph, codes } = await load('/paged', config);
      assert.deepEqual([graph.getIds('node'), graph.attributes, codes], [['1', '2', '3'], {}, []]);
    });
  }

  it('go on past empty ones', async () => {
    serve((n) => [n < 3 ? { nodes: [] } : {}, linkTo(n)]);
    assert.deepEqual((await load('/paged')).graph.getIds('node'), ['3']);
  });

  it('may end with one that holds nothing', async () => {
    for (const last of [{ next: null }, { results: [], next: null }, { nodes: null, next: null }, []]) {
      home.routes['/last'] = (_, response) => reply(response, last);
      serve(() => [{ next: '/last' }]);
      assert.deepEqual((await load('/paged')).graph.getIds('node'), ['1']);
    }
  });

  it('that cannot be reached are reported, as are errors beside the data', async () => {
    for (const fields of [{ next: 2 }, { has_more: true }, { next: 'data:,{}' }]) {
      serve(() => [fields]);
      assert.deepEqual((await load('/paged')).codes, ['unread-pages']);
    }
    serve(() => [{ errors: [{ message: 'Timed out' }] }]);
    assert.deepEqual((await load('/paged')).codes, ['server-errors']);
    serve(() => [{ nodes: undefined, data: null, errors: [{ message: 'Timed out' }] }]);
    await assert.rejects(load('/paged'), { code: 'server-errors', message: /Timed out/ });
  });

  it("take the graph's direction where they state none", async () => {
    serve(() => [{ edges: [{ source: 1, target: 1 }] }]);
    assert.equal((await load('/paged', {}, new Graph({ directed: true }))).graph.getEdges()[0].directed, true);
  });
});

describe('close codes', () => {
  /** A server that accepts each connection, sends an edge and ends it so. */
  async function stream(test, end, config) {
    const server = await startServer();
    test.after(() => server.close());
    let connections = 0;
    new WebSocketServer({ server: server.server }).on('connection', (socket) => {
      const number = ++connections;
      const send = config?.isSilent ? (_, done) => done() : socket.send.bind(socket);
      send('{"edges":[{"source":"a","target":"b"}]}', () => end(socket, number));
    });
    const settings = { url: `${server.url}#part`, retryDelay: 1, ...config?.source };
    const error = await new Graph().loadFromDataSource('websocket', settings).then(
      () => undefined,
      (thrown) => thrown,
    );
    return { connections, error };
  }

  it('a normal close, or one without a code, is the end', async (test) => {
    for (const code of [1000, undefined]) {
      assert.deepEqual(await stream(test, (socket) => socket.close(code)), { connections: 1, error: undefined });
    }
  });

  it('a refusal rejects at once, with its reason', async (test) => {
    for (const code of [1002, 1003, 1007, 1008, 1009, 3000, 4401]) {
      const { connections, error } = await stream(test, (socket) => socket.close(code, 'Token expired'));
      assert.deepEqual([connections, error.details], [1, { code, reason: 'Token expired' }]);
      assert.match(error.message, new RegExp(`${code}.*Token expired`));
    }
  });

  it('without reconnecting, no other close is a success', async (test) => {
    for (const code of [1001, 1006, 1011, 1013]) {
      const end = (socket) => (code === 1006 ? socket.terminate() : socket.close(code));
      const { connections, error } = await stream(test, end, { source: { reconnect: false } });
      assert.deepEqual([connections, error.details.code], [1, code]);
    }
  });

  it('a server that keeps failing is given up on', async (test) => {
    const source = { retries: 3 };
    const outcomes = [
      await stream(test, (socket) => socket.close(1011)),
      await stream(test, (socket) => socket.close(1013), { source }),
      await stream(test, (socket) => socket.terminate(), { source, isSilent: true }),
    ];
    assert.deepEqual(
      outcomes.map(({ connections, error }) => `${connections} ${error.details.code}`),
      ['3 1011', '4 1013', '4 1006'],
    );
  });

  it('one that restarts is followed for as long as it brings data', async (test) => {
    const end = (socket, number) => socket.close(number < 5 ? 1012 : 1000);
    assert.deepEqual(await stream(test, end, { source: { retries: 1 } }), { connections: 5, error: undefined });
  });
});
