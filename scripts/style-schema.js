// Writes the JSON Schema of style templates: npx tsx scripts/style-schema.js
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as z from 'zod/mini';
import { layerFields } from '../src/styles/layer.ts';
import { scaleSchema } from '../src/styles/scales/definition.ts';
import { templateSchema } from '../src/styles/templates.ts';
import { isSection, vocabulary } from '../src/styles/vocabulary.ts';

export const SCHEMA_FILE = fileURLToPath(new URL('../schemas/style-template.json', import.meta.url));

export function templateJsonSchema() {
  const names = z.registry();
  const made = new Map();

  /** Every form that a part may take in JSON. A shared part is named after the first place that it has. */
  function formsOf(part, path) {
    if (made.has(part)) return made.get(part);
    const forms = [];
    if (isSection(part)) {
      const entries = Object.entries(part.parts).map(([key, inner]) => [
        key,
        z.optional(formsOf(inner, `${path}.${key}`)),
      ]);
      forms.push(z.strictObject(Object.fromEntries(entries)));
      if (part.main) forms.push(made.get(part.parts[part.main]));
      if (part.whole) forms.push(scaleSchema(part.whole));
      if (part.off) forms.push(z.literal(false));
    } else forms.push(part.schema, scaleSchema(part));
    // A registered shape's name cannot be known here.
    if (path.endsWith('.shape')) forms.push(z.string());
    const schema = forms.length > 1 ? z.union(forms) : forms[0];
    names.add(schema, { id: path });
    made.set(part, schema);
    return schema;
  }

  const template = templateSchema(z.strictObject({ ...layerFields(), styles: formsOf(vocabulary(), 'styles') }));
  names.add(template, { title: 'graph-viewer style template' });
  return JSON.parse(JSON.stringify(z.toJSONSchema(template, { metadata: names })));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(templateJsonSchema(), null, 2)}\n`);
}
