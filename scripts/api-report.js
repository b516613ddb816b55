import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'dist/types';
const ENTRIES = {
  index: 'graph-viewer',
  core: 'graph-viewer/core',
  algorithms: 'graph-viewer/algorithms',
  react: 'graph-viewer/react',
};

const parse = (file) => ts.createSourceFile(file, readFileSync(`${FOLDER}/${file}`, 'utf8'), ts.ScriptTarget.Latest);

function exportsOf(entry) {
  const lists = parse(`${entry}.d.ts`).statements.filter(ts.isExportDeclaration);
  const names = lists.flatMap((list) =>
    list.exportClause.elements.map(
      ({ name, isTypeOnly }) => (isTypeOnly || list.isTypeOnly ? 'type ' : '') + name.text,
    ),
  );
  return names.sort();
}

/** Every export of the built package, and every declaration that they reach, in an order that no refactoring changes. */
export function apiReport() {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = readdirSync(FOLDER).flatMap((file) => {
    const source = parse(file);
    return source.statements
      .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
      .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source))
      .map((text) => text.replace(/^declare /, '').replace(/^ *#private;\n/m, ''));
  });
  const sortKey = (text) => text.replace(/^(abstract )?\w+ /, '');
  declarations.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));

  const section = (title, lines) => `## ${title}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`;
  return [
    '# The public API\n\n`npm run generate` writes this file. A change to it is a change to what users rely on.\n',
    ...Object.entries(ENTRIES).map(([entry, title]) => section(title, exportsOf(entry))),
    section('Declarations', declarations),
  ].join('\n');
}
