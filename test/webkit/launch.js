// Drives WebKitGTK through WebDriver, behind the part of Puppeteer's interface that the shared tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PNG } from 'pngjs';
import { startServer } from '../../scripts/server.js';
import { until } from '../support/site.js';
import { startScreen } from './screen.js';

/** More than the browser's toolbar takes. */
const MARGIN = 100;

async function freePort() {
  const { url, close } = await startServer();
  await close();
  return new URL(url).port;
}

async function send(method, url, body) {
  const { value } = await (await fetch(url, { method, body: body && JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function mouseOf(command) {
  const act = (source) => command('actions', { actions: [source] });
  const pointer = (...actions) => act({ type: 'pointer', id: 'mouse', actions });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  let at = { x: 0, y: 0 };
  async function move(x, y, { steps = 1 } = {}) {
    const from = at;
    for (let step = 1; step <= steps; step++) {
      const part = (start, end) => Math.round(start + ((end - start) * step) / steps);
      at = { x: part(from.x, x), y: part(from.y, y) };
      await pointer({ type: 'pointerMove', duration: 0, ...at });
    }
  }
  return {
    move,
    down: () => pointer(down),
    up: () => pointer(up),
    click: (x, y) => move(x, y).then(() => pointer(down, up)),
    wheel: ({ deltaY }) => act({ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', ...at, deltaX: 0, deltaY }] }),
  };
}

function pageOf(command, screenshot) {
  async function run(call, args) {
    // WebKit's message for a rejected script leaves out the reason.
    const script = `return (async () => ({ result: await ${call} }))().catch((error) => ({ thrown: error + '\\n' + error.stack }))`;
    const { result, thrown } = await command('execute/sync', { script, args });
    if (thrown) throw new Error(thrown);
    return result;
  }
  const evaluate = (body, ...args) => run(`(${body})(...arguments)`, args);
  return {
    evaluate,
    $eval: (selector, body, ...args) =>
      run(`(${body})(document.querySelector(${JSON.stringify(selector)}), ...arguments)`, args),
    waitForFunction: (body, _options, ...args) => until(() => evaluate(body, ...args)),
    goto: (url) => command('url', { url }),
    close: () => command('url', { url: 'about:blank' }),
    mouse: mouseOf(command),
    screenshot,
  };
}

/** Sizes the window to a viewport, and returns where that begins. With no window manager, only a toolbar is above it. */
async function placeViewport(command, { width, height }) {
  const page = pageOf(command);
  await page.goto('about:blank');
  const top = await until(() => page.evaluate(() => innerHeight > 0 && outerHeight - innerHeight));
  await command('window/rect', { x: 0, y: 0, width, height: top + height });
  await page.waitForFunction((width, height) => innerWidth === width && innerHeight === height, {}, width, height);
  return top;
}

let screenshots = 0;

/** The screen lags behind the page, so this colours the corner pixel and waits until that shows. */
async function screenshot(page, screen, { top, width, height }) {
  const mark = [1, 2, ++screenshots % 256];
  await page.evaluate((color) => {
    globalThis.corner ??= document.documentElement.appendChild(document.createElement('div'));
    globalThis.corner.style.cssText = `position: fixed; inset: 0; width: 1px; height: 1px; z-index: 9999; background: rgb(${color})`;
  }, mark);
  const image = new PNG({ width, height });
  const read = () => PNG.bitblt(screen.read(), image, 0, top, width, height, 0, 0);
  await until(() => (read(), mark.every((channel, index) => image.data[index] === channel)));
  // That frame may have been caught half copied.
  read();
  return PNG.sync.write(image);
}

/** A browser with one page, on a display of its own. Its screenshots are of that display. */
export async function launchWebKit(viewport = { width: 800, height: 600 }) {
  const screen = await startScreen({ width: viewport.width, height: viewport.height + MARGIN });
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: screen.display,
    GDK_BACKEND: 'x11',
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
  };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  let session;
  async function close() {
    if (session) await send('DELETE', session).catch(() => undefined);
    if (driver.pid && driver.kill()) await once(driver, 'exit');
    await screen.stop();
  }

  try {
    await once(driver, 'spawn').catch(() =>
      Promise.reject(new Error('No WebKitWebDriver found. Install webkit2gtk-driver.')),
    );
    const address = `http://127.0.0.1:${port}`;
    await until(() => send('GET', `${address}/status`).catch(() => false));
    // With no options, the driver starts its own MiniBrowser with --automation.
    const alwaysMatch = { timeouts: { script: 240_000 } };
    const { sessionId, capabilities } = await send('POST', `${address}/session`, { capabilities: { alwaysMatch } });
    session = `${address}/session/${sessionId}`;
    const command = (path, body) => send('POST', `${session}/${path}`, body);
    const top = await placeViewport(command, viewport);
    const page = pageOf(command, () => screenshot(page, screen, { top, ...viewport }));
    return { newPage: async () => page, version: async () => `WebKitGTK ${capabilities.browserVersion}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
