// Every style property, with the values that it takes. Layers, functions and the JSON Schema are held to it.
import * as z from 'zod/mini';
import { colorOfNumber } from '../formats/looks.js';
import { isRecord } from '../support/objects.js';
import { describeBadColor, isColor } from './colors.js';
import { ARROW_TYPES, ASPECTS, LINE_TYPES, NODE_SHAPES, PATH_TYPES, SIDES, TINTS } from './looks.js';
import { shapeNames } from './shapes/shape.js';

export interface Property {
  schema: z.ZodMiniType;
  /** Decides which scales suit it. */
  type: 'color' | 'number' | 'choice' | 'pie' | 'plain';
  /** What a scale maps to when it names no range. */
  range?: readonly (string | number)[];
}

export interface Section {
  parts: Record<string, Property | Section>;
  /** The part that a bare value sets. */
  main?: string;
  /** Another that it sets too. */
  twin?: string;
  /** What `false` stands for. */
  off?: Record<string, unknown>;
  /** Lets one scale set all the parts, by giving objects of this kind. */
  whole?: Property;
}

export const isSection = (part: Property | Section): part is Section => 'parts' in part;

/** What a section is given, by part: `false` and a bare value are short for that. */
export function partsGiven(section: Section, value: unknown, isBare = !isRecord(value)): unknown {
  if (value === false && section.off) return section.off;
  return section.main && isBare ? { [section.main]: value, [section.twin ?? section.main]: value } : value;
}

/** A CSS colour, one of the keywords, or a number such as 0xff0000, which it turns into CSS. */
export function colorSchema(keywords: readonly string[] = []): z.ZodMiniType<string> {
  const isKnown = (text: string): boolean => keywords.includes(text) || isColor(text);
  const text = z.string().check(z.refine(isKnown, { error: ({ input }) => describeBadColor(String(input), keywords) }));
  const rgb = z.int().check(z.gte(0), z.lte(0xffffff));
  return z.union([text, rgb]).check(z.overwrite((color) => colorOfNumber(color) ?? color)) as z.ZodMiniType<string>;
}

/** No record nests deeper, and a file that does must not overflow the stack. */
const DEEPEST_FIELDS = 16;

const isField = (field: unknown, depth = 0): boolean =>
  Array.isArray(field)
    ? depth < DEEPEST_FIELDS && field.every((inner) => isField(inner, depth + 1))
    : typeof field === 'string' || typeof field === 'number';

/** The shapes that stay apart at a dot's size. */
const SCALE_SHAPES = NODE_SHAPES.slice(0, NODE_SHAPES.indexOf('ellipse')).filter(
  (name) => name !== 'rounded-rectangle',
);

/** Its names are the built-in ones, and those that have been registered by now. */
function shapeProperty(): Property {
  let known = z.enum(shapeNames());
  return {
    get schema() {
      const names = shapeNames();
      return names.length === Object.keys(known.def.entries).length ? known : (known = z.enum(names));
    },
    type: 'choice',
    range: SCALE_SHAPES,
  };
}

function define(): Section {
  const plain = (schema: z.ZodMiniType): Property => ({ schema, type: 'plain' });
  const number = (schema: z.ZodMiniType, ...range: number[]): Property => ({ schema, type: 'number', range });
  const choice = (names: readonly string[], range = names): Property => ({
    schema: z.enum(names),
    type: 'choice',
    range,
  });
  const between = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));

  const [anyNumber, length, share] = [z.number(), z.number().check(z.gte(0)), between(0, 1)];
  const color: Property = { schema: colorSchema(), type: 'color' };
  const [text, flag] = [plain(z.string()), plain(z.boolean())];
  const words = z.union([z.string(), anyNumber]);
  const [maybeNumber, maybeColor] = [z.optional(anyNumber), z.optional(color.schema)];
  const opacity = number(share, 0.2, 1);
  const [gap, shift] = [number(length, 0, 12), number(anyNumber, 0, 6)];
  const outline: Section = { parts: { color, width: number(length, 1, 6) }, main: 'color', off: { width: 0 } };
  const noColor = { main: 'color', off: { color: 'transparent' } };
  const border: Section = { ...outline, parts: { ...outline.parts, type: choice(['solid', 'dash', 'dot']) } };
  const places = [z.strictObject({ x: share, y: share }), z.tuple([share, share]), z.enum([...SIDES, 'center'])];
  const anchor = plain(z.union([...places, z.int().check(z.gte(0))]));
  // A file's cursor must not make the page fetch an image.
  const cursor = plain(z.string().check(z.regex(/^[a-z-]+$/, 'this is not the name of a CSS cursor.')));
  const item = { z: number(anyNumber, 0, 1), cursor };

  const nudge = number(anyNumber, 0, 12);
  const offset: Section = {
    parts: { x: nudge, y: nudge, z: number(anyNumber, 0, 1) },
    whole: plain(z.strictObject({ x: maybeNumber, y: maybeNumber, z: maybeNumber })),
  };

  const label = (positions: readonly string[], more = {}): Section => ({
    main: 'text',
    off: { text: '' },
    parts: {
      text: plain(z.union([z.string(), anyNumber, z.literal(false)])),
      fontSize: number(between(1, 256), 10, 20),
      fontColor: color,
      fontFamily: text,
      fontWeight: number(z.union([between(1, 1000), z.enum(['normal', 'bold'])]), 400, 700),
      fontStyle: choice(['normal', 'italic']),
      position: choice(['auto', 'center', ...positions], positions),
      align: choice(['left', 'center', 'right']),
      opacity,
      offset,
      background: { parts: { color, padding: gap, radius: gap }, ...noColor },
      halo: outline,
      maxWidth: number(z.number().check(z.gte(1)), 60, 240),
      maxLines: number(z.number().check(z.gte(1)), 1, 3),
      always: flag,
      ...more,
    },
  });
  const nodeLabel = label(SIDES);
  const edgeLabel = label(['start', 'middle', 'end'], { autoRotate: flag });

  const badge = z.strictObject({
    text: words,
    color: maybeColor,
    background: maybeColor,
    position: z.optional(z.enum(SIDES)),
    fontSize: z.optional(between(1, 64)),
  });
  const node = {
    color,
    size: number(length, 0.7, 3),
    aspect: number(between(ASPECTS.least, ASPECTS.most), 1, 3),
    shape: shapeProperty(),
    fit: choice(['none', 'label']),
    padding: { parts: { x: gap, y: gap }, main: 'x', twin: 'y' },
    minWidth: number(length, 40, 200),
    minHeight: number(length, 30, 100),
    fields: plain(z.array(z.unknown()).check(z.refine(isField, 'give texts, and lists of them.'))),
    anchors: plain(z.array(z.union(places))),
    ...item,
    opacity,
    border,
    halo: outline,
    texture: text,
    icon: {
      parts: { text, src: text, color, fontFamily: text, size: number(length, 0.4, 0.8) },
      main: 'text',
      off: { text: '' },
    },
    badges: plain(z.array(z.union([badge, z.string(), anyNumber]))),
    pie: { schema: z.array(z.strictObject({ value: length, color: maybeColor })), type: 'pie' } satisfies Property,
    label: nodeLabel,
  };

  const arrow: Section = {
    parts: {
      type: choice([...ARROW_TYPES, 'auto'], ARROW_TYPES.slice(1)),
      path: plain(
        z.string().check(z.regex(/^\s*[Mm][\d\s,.+\-eEMmLlHhVvCcSsQqTtAaZz]+$/, 'this is not SVG path data.')),
      ),
      offset: gap,
      size: number(length, 0.7, 2),
      color,
    },
    main: 'type',
    off: { type: 'none' },
  };
  const line = {
    type: choice(LINE_TYPES),
    width: number(length, 0.5, 5),
    color: { schema: colorSchema(TINTS), type: 'color' } satisfies Property,
    opacity,
    bezier: flag,
    dash: plain(z.array(length)),
    flow: number(z.union([anyNumber, z.boolean()]), 10, 80),
    hitWidth: gap,
    shadow: { parts: { color, blur: gap, offsetX: shift, offsetY: shift }, ...noColor },
  };
  const path = {
    type: choice(PATH_TYPES, ['line', 'arc', 'cubic', 'polyline']),
    controlPoints: plain(z.array(z.strictObject({ x: anyNumber, y: anyNumber }))),
    curvature: number(anyNumber, 0.05, 0.5),
    curveOffset: number(anyNumber, 10, 60),
    linkCenter: flag,
    loopPosition: choice(SIDES),
    sourceAnchor: anchor,
    targetAnchor: anchor,
  };
  const edge = {
    line: { parts: line },
    path: { parts: path, main: 'type' },
    arrowHead: arrow,
    arrowTail: arrow,
    label: edgeLabel,
    ...item,
  };
  const group = { fill: color, border, padding: number(length, 8, 32) };
  return {
    parts: { node: { parts: node }, edge: { parts: edge }, label: nodeLabel, edgeLabel, group: { parts: group } },
  };
}

let defined: Section | undefined;

/** Everything that a layer's `styles` may hold. */
export const vocabulary = (): Section => (defined ??= define());
