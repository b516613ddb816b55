// Reads a zod schema, a plug-in's or our own, so that a form can be built from it.
import { globalRegistry, type core } from 'zod/mini';

/** One option of an algorithm, described for a form. */
export interface AlgorithmOptionInfo {
  /** Its key in the options. */
  name: string;
  /** The kind of field that suits it. */
  kind: 'number' | 'integer' | 'boolean' | 'enum' | 'string' | 'node' | 'nodes' | 'attribute' | 'json';
  /** True if the algorithm cannot run without it. */
  required: boolean;
  /** Absent where there is none, or the algorithm chooses one from the graph. */
  default?: unknown;
  /** What it is for. */
  description?: string;
  /** A number's lower bound. */
  min?: number;
  /** A number's upper bound. */
  max?: number;
  /** True when `min` itself is refused. */
  minExclusive?: boolean;
  /** True when `max` itself is refused. */
  maxExclusive?: boolean;
  /** The values of an `enum`. */
  choices?: unknown[];
  /** Whose attribute an `attribute` names. */
  of?: 'node' | 'edge';
}

type Hint = Partial<Pick<AlgorithmOptionInfo, 'kind' | 'of' | 'description'>>;

/** The parts of a zod 4 schema, classic or mini, that say what it takes. */
interface Schema {
  meta?: () => Hint | undefined;
  _zod: {
    optin?: string;
    values?: Set<unknown>;
    def: {
      type: string;
      format?: string;
      shape?: Record<string, Schema>;
      innerType?: Schema;
      in?: Schema;
      options?: Schema[];
      defaultValue?: unknown;
      checks?: { _zod: { def: { check: string; format?: string; value?: number; inclusive?: boolean } } }[];
    };
  };
}

/** The schema and those it wraps, outermost first. A union of unlike kinds stands for its first. */
function layersOf(schema: unknown): Schema[] {
  const layers: Schema[] = [];
  for (let layer = schema as Schema | undefined; layer?._zod;) {
    layers.push(layer);
    const { def, values } = layer._zod;
    layer = def.innerType ?? def.in ?? (values ? undefined : def.options?.[0]);
  }
  return layers;
}

/** @internal */
export const shapeOf = (schema: unknown): Record<string, unknown> => layersOf(schema).at(-1)?._zod.def.shape ?? {};

function describeOption(name: string, schema: unknown): AlgorithmOptionInfo {
  const layers = layersOf(schema);
  const { def, values } = layers[layers.length - 1]._zod;
  const info: AlgorithmOptionInfo = { name, kind: 'json', required: !layers[0]._zod.optin };
  if (def.type === 'number' || def.type === 'boolean' || def.type === 'string') info.kind = def.type;
  else if (values) Object.assign(info, { kind: 'enum', choices: [...values] });
  if (def.type === 'string' && (name === 'source' || name === 'target')) info.kind = 'node';
  if (def.type === 'string' && name === 'weight') Object.assign(info, { kind: 'attribute', of: 'edge' });

  if (def.type === 'number') {
    const checks = def.checks?.map((check) => check._zod.def) ?? [];
    if ([def, ...checks].some(({ format }) => format?.includes('int'))) info.kind = 'integer';
    for (const { check, value, inclusive } of checks) {
      const bound = check === 'greater_than' ? 'min' : check === 'less_than' ? 'max' : undefined;
      if (bound) info[bound] = value;
      if (bound && !inclusive) info[`${bound}Exclusive`] = true;
    }
  }
  for (const layer of layers.reverse()) {
    if ('defaultValue' in layer._zod.def) info.default = layer._zod.def.defaultValue;
    const hint = layer.meta?.() ?? globalRegistry.get(layer as unknown as core.$ZodType);
    for (const key of ['kind', 'of', 'description'] as const)
      if (hint?.[key]) Object.assign(info, { [key]: hint[key] });
  }
  return info;
}

/** @internal Callbacks are left out: no form can supply one. */
export function describeOptions(schema: unknown): AlgorithmOptionInfo[] {
  return Object.entries(shapeOf(schema))
    .map(([name, option]) => describeOption(name, option))
    .filter(({ kind }) => (kind as string) !== 'function');
}
