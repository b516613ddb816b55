import { readdirSync, readFileSync } from 'node:fs';

/** The folders of the packages that have code in a chunk. */
function packageFolders(modules) {
  const ids = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  const paths = ids.map((id) => id.replace('\0', '').replaceAll('\\', '/'));
  return paths.flatMap((path) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
}

/** Packages that ship without a licence file, and a package from the same repository that has it. */
const LICENSED_WITH = { '@lit-labs/ssr-dom-shim': 'node_modules/lit' };

function readPackage(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const home = LICENSED_WITH[name] ?? folder;
  const file = readdirSync(home).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, and has no licence file.`);
  return { title: `${name} ${version}`, licence: readFileSync(`${home}/${file}`, 'utf8').trim() };
}

function packagesIn(modules) {
  const bundled = [...new Set(packageFolders(modules))].map(readPackage);
  return [readPackage('.'), ...bundled.sort((a, b) => (a.title < b.title ? -1 : 1))];
}

/** A comment with each package's copyright lines, and each distinct licence text once. */
export function compactNotices(modules) {
  const holdersByTerms = new Map();
  for (const { title, licence } of packagesIn(modules)) {
    const isCopyright = (line) => /^\s*Copyright (\(c\)|©|\d|[A-Z])/.test(line);
    const isHeading = (line) => /^[\s(#]*(The )?(MIT|ISC|BSD 3-Clause)( License)?( \(MIT\))?\)?\s*$/.test(line);
    const lines = licence.split('\n').filter((line) => !isHeading(line));
    const oneLine = (kept) => kept.join(' ').replace(/\s+/g, ' ').trim();
    const terms = oneLine(lines.filter((line) => !isCopyright(line)));
    holdersByTerms.set(terms, [
      ...(holdersByTerms.get(terms) ?? []),
      `${title}: ${oneLine(lines.filter(isCopyright))}`,
    ]);
  }
  const text = [...holdersByTerms].map(([terms, holders]) => [...holders, terms].join('\n')).join('\n\n');
  return `/*! @license\n${text.replaceAll('*/', '* /')}\n*/\n`;
}

export const NOTICES_FILE = 'LICENSES.txt';

/** Opens each entry with a pointer to the notices. */
export const noticePointer = () => ({
  name: 'notice-pointer',
  renderChunk: (code, { isEntry }) => (isEntry ? `/*! graph-viewer, MIT. Notices: ${NOTICES_FILE} */\n${code}` : null),
});

/** Writes the whole licence of every package in the bundle. */
export const noticesFile = () => ({
  name: 'notices-file',
  generateBundle(_options, bundle) {
    const modules = Object.assign({}, ...Object.values(bundle).map((chunk) => chunk.modules));
    const sections = packagesIn(modules).map(
      ({ title, licence }) => `${title}\n${'='.repeat(title.length)}\n\n${licence}\n`,
    );
    this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: sections.join('\n\n') });
  },
});
