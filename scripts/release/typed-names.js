// Lists the names that a build's declarations offer, each under the path by which a program reaches it.
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2022, moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] }; // prettier-ignore
const { SymbolFlags, TypeFlags } = ts;

/** Stands among the names of a place that takes or gives any text, and so every literal too. */
export const ANY_TEXT = '"*"';

/**
 * Maps each path, such as `index.type Graph.load.(1)`, to the names below it: members, `"literals"`, `(n)` for a
 * parameter and `()` for a result. Paths go by use, so renaming a type that is not exported changes nothing, and they
 * see through unions, arrays and promises. The walk goes where `paths` has a key or, without it, as far as the next
 * exported type, which has a path of its own.
 */
export function typedNames(folder, entries, paths) {
  const fileOf = (entry) => resolve(folder, `${entry}.d.ts`);
  const program = ts.createProgram(entries.map(fileOf), OPTIONS);
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.length === 0 || declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

  /** The types that a value may have, and those that a container among them holds. */
  function alternatives(types, stops, seen = new Set()) {
    for (const type of types) {
      if (seen.has(type) || stops?.has(type)) continue;
      seen.add(type);
      if (type.isUnionOrIntersection()) alternatives(type.types, stops, seen);
      else if (type.flags & TypeFlags.Object && type.objectFlags & ts.ObjectFlags.Reference) {
        alternatives(checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0), stops, seen);
      }
    }
    return seen;
  }

  function namesIn(types) {
    const below = new Map();
    const add = (name, ...inner) => below.set(name, [...(below.get(name) ?? []), ...inner]);
    for (const type of types) {
      if (type.isStringLiteral()) add(`"${type.value}"`);
      if (paths && type.flags & TypeFlags.String) add(ANY_TEXT);
      if (!(type.flags & TypeFlags.Object) || checker.isTupleType(type)) continue;
      for (const member of type.getProperties().filter(isOurs)) {
        if (!/^(#|__|prototype$)/.test(member.name)) add(member.name, checker.getTypeOfSymbol(member));
      }
      for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        if (!isOurs({ declarations: [signature.declaration ?? []].flat() })) continue;
        signature.parameters.forEach((parameter, index) => add(`(${index})`, checker.getTypeOfSymbol(parameter)));
        add('()', signature.getReturnType());
      }
    }
    return below;
  }

  const found = {};
  function visit(path, types, above = []) {
    if (paths && !(path in paths)) return;
    const stops = paths || above.length === 0 ? undefined : exported;
    const own = [...alternatives(types, stops)].filter((type) => paths || !above.flat().includes(type));
    const below = namesIn(own);
    if (below.size > 0) found[path] = [...below.keys()].sort();
    for (const [name, inner] of below) visit(`${path}.${name}`, inner, [...above, own]);
  }

  /** A class is both a value and a type. A name that is exported only as a type has no value. */
  function exportsOf(entry) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    return checker.getExportsOfModule(module).flatMap((alias) => {
      const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isValue = symbol.flags & SymbolFlags.Value && !alias.declarations.some(ts.isTypeOnlyExportDeclaration);
      return [
        ...(isValue ? [[alias.name, checker.getTypeOfSymbol(symbol)]] : []),
        ...(symbol.flags & SymbolFlags.Type ? [[`type ${alias.name}`, checker.getDeclaredTypeOfSymbol(symbol)]] : []),
      ];
    });
  }

  const exports = entries.map((entry) => [entry, exportsOf(entry)]);
  const exported = new Set(exports.flatMap(([, list]) => list.map(([, type]) => type)));
  const walked = new Set();
  for (const [entry, list] of exports) {
    found[entry] = list.map(([name]) => name).sort();
    for (const [name, type] of list) {
      if (paths || !walked.has(type)) visit(`${entry}.${name}`, [type]);
      walked.add(type);
    }
  }
  return found;
}
