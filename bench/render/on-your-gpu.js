// Drives zoom.html. Each viewer gets a frame of its own, so that none inherits another's memory or context.
import { scripts } from './viewers.js';

const form = document.querySelector('form');
const status = document.querySelector('output');

const gl = document.createElement('canvas').getContext('webgl2');
const names = gl?.getExtension('WEBGL_debug_renderer_info');
const gpu = gl ? gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) : 'This browser has no WebGL2.';
status.value = gpu;

async function measure(name, nodes, isRich) {
  document.querySelector('iframe')?.remove();
  const frame = document.createElement('iframe');
  frame.srcdoc = `<!doctype html><body style="margin: 0; overflow: hidden"><main style="width: 1280px; height: 800px"></main>
    ${scripts[name].map((src) => `<script src="${src}"></script>`).join('')}
    <script type="module">import * as bench from '/bench/render/page.js'; window.bench = bench;</script>`;
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  // A browser gives a frame that is out of view no animation frames.
  frame.scrollIntoView({ block: 'nearest' });
  const { bench } = frame.contentWindow;
  const opening = await bench.open(name, { nodes }, { isRich });
  const { time, live, frames, bytes } = await bench.zoom();
  return [
    `${opening.toFixed(0)} ms`,
    `${time.toFixed(1)} ms`,
    `${live} of ${frames}`,
    `${(bytes / 1000).toFixed(1)} kB`,
  ];
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const [nodes, isRich] = [Number(form.elements.nodes.value), form.elements.isRich.checked];
  form.inert = true;
  // sigma is set up for straight edges only, and its graph of a million nodes does not fit in a tab.
  for (const name of ['ours', 'cosmos.gl', ...(isRich || nodes > 300_000 ? [] : ['sigma'])]) {
    status.value = `Running ${name}…`;
    const figures = await measure(name, nodes, isRich).catch((error) => [error.message]);
    const row = document.querySelector('tbody').insertRow();
    for (const text of [name, `${nodes.toLocaleString('en')}${isRich ? ', curved' : ''}`, ...figures])
      row.insertCell().append(text);
  }
  status.value = gpu;
  form.inert = false;
  scrollTo(0, 0);
});
