// Finds the text of the all-in-one script, for a saved page. In the build for bundlers and Node,
// scripts/build/library.js stands in for this module with the text itself.
import { GraphViewerError, messageOf } from '../support/errors.js';
import { ownScript } from '../support/own-script.js';

export async function scriptText(): Promise<string> {
  if (ownScript) return ownScript.text();
  const url = new URL('./graph-viewer.min.js', import.meta.url);
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const text = await response.text();
    // A server may answer every unknown path with its home page.
    if (/<\/?script/i.test(text) || !text.includes('GraphViewer')) throw new Error('it is some other file');
    return text;
  } catch (cause) {
    const message = `A saved page holds ${url.href}, which did not load: ${messageOf(cause)}. Serve all of dist/.`;
    throw new GraphViewerError('missing-script', message, { cause });
  }
}
