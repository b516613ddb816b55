// A SPARQL endpoint for queries alone, over oxigraph in this process.
import { text } from 'node:stream/consumers';

/** A handler for `startServer`. The database is filled, from the Turtle that `turtle` gives, at the first request. */
export function sparqlEndpoint(turtle) {
  let opening;
  async function open() {
    const { Store } = await import('oxigraph');
    const store = new Store();
    store.load(await turtle(), { format: 'text/turtle', no_transaction: true });
    return store;
  }
  return async (request, response, url) => {
    try {
      const form = request.method === 'POST' ? new URLSearchParams(await text(request)) : url.searchParams;
      const type = request.headers.accept?.includes('turtle') ? 'text/turtle' : 'application/sparql-results+json';
      const answer = (await (opening ??= open())).query(form.get('query') ?? '', { results_format: type });
      response.writeHead(200, { 'content-type': type }).end(answer);
    } catch (error) {
      response.writeHead(400, { 'content-type': 'text/plain' }).end(error.message);
    }
  };
}
