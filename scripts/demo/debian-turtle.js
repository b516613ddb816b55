// The packages of demo/data/debian-packages.net as Turtle, for the demo's database.
import { readFileSync } from 'node:fs';

export function debianTurtle() {
  const file = readFileSync(new URL('../../demo/data/debian-packages.net', import.meta.url), 'utf8');
  const [, vertices, arcs] = file.split(/^\*.*\n/m).map((part) =>
    part
      .trim()
      .split('\n')
      .map((line) => line.split(' ')),
  );
  const iri = (number) => `<https://packages.debian.org/bookworm/${vertices[number - 1][1]}>`;
  return [
    ...vertices.map(([number, name]) => `${iri(number)} <http://www.w3.org/2000/01/rdf-schema#label> "${name}" .`),
    ...arcs.map(([number, ...needs]) => `${iri(number)} <http://purl.org/dc/terms/requires> ${needs.map(iri)} .`),
  ].join('\n');
}
