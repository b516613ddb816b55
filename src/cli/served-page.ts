// The explorer's page for the files on the command line.
import { jsonScript, pageAround } from '../standalone/page.js';
import type { Command } from './command.js';

/** The server announces the files' version on connecting and at each change, so a page never misses one. */
const FOLLOW_SCRIPT = `{
  const viewer = document.querySelector('graph-viewer');
  const { paths, options } = JSON.parse(document.getElementById('files').textContent);
  // With src, exports are named after the file. It takes no options, and no more than a pair.
  const fitsSrc = paths.length <= 2 && Object.keys(options).length === 0;
  let shown;
  function show(version) {
    if (version === shown || paths.length === 0) return;
    const urls = paths.map((path) => path + '?' + version);
    if (fitsSrc) viewer.src = urls.join(' ');
    else viewer.graph.load(urls, { ...options, mode: 'update' }).catch(() => {});
    shown = version;
  }
  show(document.getElementById('files').dataset.version);
  new EventSource('/changes').onmessage = ({ data }) => show(data);
}`;

export function servedPage(title: string, paths: string[], version: number, command: Command): string {
  const { layout, algorithms, load: options } = command;
  const attributes = {
    controls: '',
    'load-mode': 'update',
    layout,
    algorithms: algorithms.length > 0 ? algorithms : undefined,
  };
  const after = `${jsonScript(JSON.stringify({ paths, options }), ` id="files" data-version="${version}"`)}
<script src="/graph-viewer.min.js"></script>
<script>${FOLLOW_SCRIPT}</script>`;
  return pageAround({ title, attributes, after });
}
