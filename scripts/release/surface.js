// What programs can rely on in a build: its files, its typed names, and the names that it has only at run time.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as z from 'zod/mini';
import { typedNames } from './typed-names.js';

const HASHED = /^(part|pure|shared)-/;

/** A listing of a registry, with each member's options. */
function registered(kind, members) {
  const optionsOf = ({ schema }) =>
    Object.keys((schema && z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }).properties) ?? {});
  const nameOf = (member) => member.name ?? member.type;
  return {
    [kind]: members.map(nameOf),
    ...Object.fromEntries(members.map((member) => [`${kind}.${nameOf(member)}`, optionsOf(member)])),
  };
}

/** Maps each place to the names there, for the package in `root`. `paths` limits the walk through its types. */
export async function surfaceOf(root, paths) {
  const dist = resolve(root, 'dist');
  const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
  const files = readdirSync(dist, { recursive: true })
    .filter((file) => statSync(join(dist, file)).isFile())
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !HASHED.test(file.split('/').at(-1)) && !file.endsWith('.map'));
  const entries = files.flatMap((file) => /^types\/(\w+)\.d\.ts$/.exec(file)?.[1] ?? []);
  const load = (entry) => import(pathToFileURL(join(dist, `${entry}.js`)));
  const { Algorithm, DataSource, GraphViewerElement, Layout, StyleTemplate, listFormats } = await load('index');
  const element = read('custom-elements.json').modules[0].declarations[0];
  const names = (list) => list.map(({ name }) => name);
  const modules = ['index', 'core', 'algorithms'].map(async (entry) => [
    `dist/${entry}.js`,
    Object.keys(await load(entry)),
  ]);
  return {
    dist: files,
    schemas: readdirSync(join(root, 'schemas')),
    exports: Object.keys(read('package.json').exports),
    ...Object.fromEntries(await Promise.all(modules)),
    attributes: GraphViewerElement.observedAttributes,
    events: names(element.events),
    parts: names(element.cssParts),
    slots: names(element.slots),
    'custom properties': names(element.cssProperties),
    formats: names(listFormats()),
    templates: StyleTemplate.list(),
    ...registered('Algorithm.list()', Algorithm.list()),
    ...registered('DataSource.list()', DataSource.list()),
    ...registered('Layout.list()', Layout.list()),
    ...typedNames(join(dist, 'types'), entries, paths),
  };
}
