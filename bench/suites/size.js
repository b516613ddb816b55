// Gzipped bytes of the script, and of all that the modules fetch until a first picture is complete.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot, startServer } from '../../scripts/server.js';
import { SAMPLE, scriptsForFirstPicture } from '../../test/support/site.js';
import { report, round } from '../report.js';

function reportSize(measure, bytes, most) {
  report({
    measure,
    ours: `${round(bytes / 1000)} kB`,
    ...(most && { target: `${most} kB`, met: bytes <= 1000 * most }),
  });
}
const gzipped = (name) => gzipSync(readFileSync(`${projectRoot}/dist/${name}`)).length;

reportSize('The all-in-one script', gzipped('graph-viewer.min.js'), 500);
reportSize('Its sibling, with spreadsheets and databases', gzipped('graph-viewer-extras.min.js'));

const routes = {
  '/': '<script type="module" src="/dist/index.js"></script><graph-viewer src="sample.json"></graph-viewer>',
  '/sample.json': JSON.stringify(SAMPLE),
};
const [browser, site] = await Promise.all([launchChrome(), startServer({ routes })]);
try {
  const { total } = await scriptsForFirstPicture({ after() {} }, browser, site, projectRoot, '/');
  reportSize('ES modules and worker, until a first picture from JSON', total, 280);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
