import { chromeLauncher } from '@web/test-runner-chrome';
import { chromeOptions } from './scripts/chrome.js';
import { pageCommands } from './test/support/page-commands.js';

const VIEWPORT = { width: 1000, height: 700 };

export default {
  // The pictures and the panels take minutes, and have commands of their own.
  files: ['test/browser/**/*.test.js', '!test/browser/{render,ui}/**'],
  nodeResolve: true,
  // Input and screenshots go to the page in front, so files run one at a time.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { ...(await chromeOptions()), defaultViewport: VIEWPORT } })],
  plugins: [pageCommands(VIEWPORT)],
  hostname: '127.0.0.1',
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><body style="margin: 0"><script type="module" src="${framework}"></script></html>`,
};
