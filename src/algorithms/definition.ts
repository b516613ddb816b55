// What the calling thread knows of a built-in: its names, its options and its suggestion. Kernels load on use.
import * as z from 'zod/mini';
import type { SuggestedStyles } from '../styles/types.js';
import { GraphViewerError } from '../support/errors.js';
import { getOwn, isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { everywhere } from './option-schemas.js';
import type { AlgorithmControls, AlgorithmSummary } from './types.js';

/** What a suggestion is made from. `field` and `highlight` are JMESPath, to an element's result and to its mark. */
export interface SuggestionInput {
  title: string;
  field: string;
  highlight: string;
  summary: AlgorithmSummary;
  /** Whether the kernel marked anything to highlight. */
  marked: boolean;
  /** Whether some nodes got no result. */
  isPartial: () => boolean;
  options: Record<string, unknown>;
}

/** A built-in, apart from its kernel. */
export interface Definition {
  type: string;
  /** Heads its legend entry. */
  title: string;
  description: string;
  options?: () => z.core.$ZodShape;
  suggest: (finding: SuggestionInput) => SuggestedStyles;
  /** The kernel takes a `Share`, and the shares' results add up. */
  splits?: boolean;
  /** A first picture may need it, so the light worker holds its kernel. */
  light?: boolean;
}

type SchemaOf<Of extends Definition> = z.ZodMiniObject<
  (Of extends { options: () => infer Shape } ? Shape : unknown) & ReturnType<typeof everywhere>,
  z.core.$strict
>;

export type OptionsOf<Of extends Definition> = z.input<SchemaOf<Of>> & AlgorithmControls;
export type ParsedOptions<Of extends Definition> = z.output<SchemaOf<Of>>;

const schemas = new WeakMap<Definition, z.ZodMiniObject>();

export function schemaOf(definition: Definition): z.ZodMiniObject {
  const schema = schemas.get(definition) ?? z.strictObject({ ...definition.options?.(), ...everywhere() });
  schemas.set(definition, schema);
  return schema;
}

/** Without this, an id in place of the options would pass for no options at all. */
export function requireOptions(name: string, options: unknown): void {
  if (options == null || isRecord(options)) return;
  throw new GraphViewerError('invalid-options', `Algorithm "${name}" takes an object of options, such as { source }.`);
}

/** What other graph libraries call our options. */
const OTHER_NAMES: Record<string, string> = {
  randomSeed: 'seed',
  weightKey: 'weight',
  weightPropertyName: 'weight',
  capacityKey: 'capacity',
  sink: 'target',
  maxIteration: 'maxIterations',
  epsilon: 'tolerance',
  alpha: 'dampingFactor',
  linkProb: 'dampingFactor',
  minModularityGain: 'threshold',
  sampleSize: 'partitionSize',
  nodeLabelProp: 'nodeLabel',
  edgeLabelProp: 'edgeLabel',
};

/** Whatever has no use for a seed or for weights already keeps the promise of `seed` and of `weight: null`. */
export function parseBuiltinOptions(definition: Definition, options: object): Record<string, unknown> {
  const schema = schemaOf(definition);
  const given: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    const ours = getOwn(OTHER_NAMES, name) as string;
    const isRenamed = ours in schema.shape && !(name in schema.shape) && !(ours in options);
    if (value !== undefined) given[isRenamed ? ours : name] = value instanceof Set ? [...value] : value;
  }
  if (!schema.shape.seed) delete given.seed;
  if (!schema.shape.weight && given.weight === null) delete given.weight;
  return parseOptions(schema, given, `Algorithm "${definition.type}"`);
}
