// Checks style templates, and keeps the named ones.
import * as z from 'zod/mini';
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { Registry } from '../support/registry.js';
import { checkLayer, copyOf, type Layer } from './layer.js';
import type { StyleTemplateDefinition } from './types.js';
import { colorSchema } from './vocabulary.js';

const VERSION = 1;
const BASES = ['light', 'dark', 'auto'] as const;

const templates = new Registry<StyleTemplateDefinition>('style template');
for (const base of BASES) templates.register(base, { extends: base });

export interface Template {
  /** The name or the definition that it was set by. */
  given: string | StyleTemplateDefinition;
  definition: StyleTemplateDefinition;
  layers: Layer[];
}

export function templateSchema(layer: z.ZodMiniType) {
  const [text, color] = [z.optional(z.string()), z.optional(colorSchema())];
  return z.strictObject({
    $schema: text,
    version: z.optional(z.literal(VERSION)),
    name: text,
    extends: z.optional(z.enum(BASES)),
    theme: z.optional(z.strictObject({ background: color, text: color, accent: color })),
    layers: z.optional(z.array(layer)),
  });
}

export function checkTemplate(given: unknown, place = 'Style template'): Template {
  const input = typeof given === 'string' ? templates.get(given) : given;
  if (isRecord(input) && typeof input.version === 'number' && input.version > VERSION) {
    const message = `${place} has version ${input.version}, and this release reads up to ${VERSION}. Update graph-viewer.`;
    throw new GraphViewerError('unsupported-version', message);
  }
  const definition = parseOptions(
    templateSchema(z.unknown()),
    input,
    place,
    'invalid-style',
  ) as StyleTemplateDefinition;
  const layers = (definition.layers ?? []).map((layer, index) => {
    const checked = checkLayer(
      layer,
      'template',
      `${definition.name ?? 'Template'} ${index + 1}`,
      `${place}, layer ${index + 1}`,
    );
    return { ...checked, id: `template:${index + 1}` };
  });
  const copy = copyOf(definition);
  return { given: typeof given === 'string' ? given : copy, definition: copy, layers };
}

/** Named templates, for `style-template` and `setTemplate`. */
export class StyleTemplate {
  /** Checks a template and gives it a name, in place of any that had it. */
  static register(name: string, template: StyleTemplateDefinition): void {
    if (typeof name !== 'string' || name === '')
      throw new GraphViewerError('invalid-plugin', 'A style template needs a name.');
    templates.register(name, checkTemplate(template, `Style template "${name}"`).definition);
  }

  /** The registered names, `light`, `dark` and `auto` among them. */
  static list(): string[] {
    return templates.names();
  }
}
