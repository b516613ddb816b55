// Starts the installed Firefox. On Linux its WebGL needs a display: run under xvfb-run.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';

const PLACES = [process.env.FIREFOX_PATH, '/usr/bin/firefox-esr', '/usr/bin/firefox', '/Applications/Firefox.app/Contents/MacOS/firefox']; // prettier-ignore

export function launchFirefox(viewport = { width: 800, height: 600 }) {
  const executablePath = PLACES.find((path) => path && existsSync(path));
  assert.ok(executablePath, 'No Firefox found. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    defaultViewport: viewport,
    // It would otherwise refuse a software renderer.
    extraPrefsFirefox: { 'webgl.force-enabled': true },
    timeout: 120_000,
  });
}
