// Checks options against a zod schema, and says what is wrong in plain words.
import type { core } from 'zod/mini';
import { GraphViewerError } from './errors.js';
import { suggestName } from './nearest-name.js';

/** What we need of a zod schema, so that a plug-in may bring its own copy of zod, full or mini. */
export interface OptionsSchema<Output = unknown> {
  safeParse(value: unknown): { success: true; data: Output } | { success: false; error: { issues: readonly object[] } };
}

type Issue = core.$ZodIssue;

interface SchemaParts {
  shape?: Record<string, unknown>;
  innerType?: unknown;
  element?: unknown;
  in?: unknown;
  options?: unknown[];
}

/** The keys that the object schema at `path` accepts. */
function keysAt(schema: unknown, path: readonly PropertyKey[]): string[] {
  const parts = (schema as { _zod?: { def: SchemaParts } } | undefined)?._zod?.def;
  if (!parts) return [];
  if (parts.options) return parts.options.flatMap((option) => keysAt(option, path));
  if (parts.element) return keysAt(parts.element, path.slice(1));
  if (!parts.shape) return keysAt(parts.innerType ?? parts.in, path);
  return path.length === 0 ? Object.keys(parts.shape) : keysAt(parts.shape[String(path[0])], path.slice(1));
}

function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | null | undefined)?.[key], value);
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

function isWrongKind(issue: Issue, value: unknown): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === 'invalid_value') return typeof value !== 'string' || typeof issue.values[0] !== 'string';
  return issue.code === 'invalid_type' || issue.code === 'custom';
}

function describe(issue: Issue, parent: readonly PropertyKey[], schema: unknown, input: unknown): string {
  const path = [...parent, ...issue.path];
  const name = path.length > 0 ? `"${path.join('.')}"` : 'the value';
  const value = valueAt(input, path);
  if (value === undefined && path.length > 0 && issue.code !== 'custom') return `${name} is required.`;
  switch (issue.code) {
    case 'unrecognized_keys':
      return `unknown option "${[...path, issue.keys[0]].join('.')}". ${suggestName(issue.keys[0], keysAt(schema, path))}`;
    case 'invalid_type':
      return `${name} must be of type ${issue.expected === 'int' ? 'integer' : issue.expected}, not ${show(value)}.`;
    case 'invalid_value':
      if (typeof value === 'boolean') return `${name} cannot be ${value}. Choose from: ${issue.values.join(', ')}.`;
      return `${name} cannot be ${show(value)}. ${suggestName(String(value), issue.values.map(String))}`;
    case 'too_small':
    case 'too_big': {
      const [words, bound] =
        issue.code === 'too_small'
          ? [issue.inclusive ? 'at least' : 'more than', issue.minimum]
          : [issue.inclusive ? 'at most' : 'less than', issue.maximum];
      return typeof value === 'number'
        ? `${name} must be ${words} ${bound}, not ${value}.`
        : `the length of ${name} must be ${words} ${bound}.`;
    }
    case 'invalid_union': {
      // The branch that took the value's kind has the complaint that helps.
      const branch = issue.errors.find((issues) => !issues.some((each) => isWrongKind(each, value))) ?? issue.errors[0];
      return branch ? describe(branch[0], path, schema, input) : `${name} cannot be ${show(value)}.`;
    }
    default:
      return issue.message === 'Invalid input' ? `${name} cannot be ${show(value)}.` : `${name}: ${issue.message}`;
  }
}

/** Checks `input` and fills in defaults. `place` opens the message, as in `Layout "grid"`. */
export function parseOptions<Output>(
  schema: OptionsSchema<Output>,
  input: unknown,
  place: string,
  code = 'invalid-options',
): Output {
  const result = schema.safeParse(input ?? {});
  if (result.success) return result.data;
  const issues = result.error.issues as Issue[];
  // A misspelt name also makes the right one go missing; the misspelling is the cause.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  throw new GraphViewerError(code, `${place}: ${describe(issue, [], schema, input)}`, { cause: result.error });
}
