/** Lets browser tests drive their own page through Puppeteer, for real input and real pixels. */
export function pageCommands(viewport) {
  const sessions = new WeakMap();
  const commands = {
    mouse: (page, { method, args }) => page.mouse[method](...args),
    keyboard: (page, { method, args }) => page.keyboard[method](...args),
    viewport: (page, changes) => page.setViewport({ ...viewport, ...changes }),
    media: (page, features) =>
      page.emulateMediaFeatures(Object.entries(features).map(([name, value]) => ({ name, value }))),
    mediaType: (page, { type }) => page.emulateMediaType(type),
    screenshot: (page, { path }) =>
      page.screenshot({ encoding: path ? 'binary' : 'base64', path, optimizeForSpeed: true }),
    async devtools(page, { method, params }) {
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return sessions.get(page).send(method, params);
    },
  };
  return {
    name: 'page-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      const result = await commands[command](session.browser.getPage(session.id), payload);
      return { result: ArrayBuffer.isView(result) ? undefined : result };
    },
  };
}
