// The ways in which a graph's nodes and edges can be placed in time.
import type { ItemKind } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';
import type { Field, Fields } from './fields.js';
import { literal } from './filters.js';

const KINDS: ItemKind[] = ['node', 'edge'];
/** The words that open a period, each with those that close it. */
const PERIODS = [
  [/start|begin/i, /end|stop|finish/i],
  [/from|since/i, /to|until/i],
  [/born|birth/i, /died|death/i],
  [/first/i, /last/i],
];
/** As GEXF names its times. Each may stand on an element or in its `spells`. */
const GEXF = /^(start|end|startopen|endopen|timestamp)$/;
const TIME_NAME = /year|month|week|day|date|time|period/i;

/** What an element needs in order to be shown: none of these may lie beyond the window. */
export interface Track {
  name: string;
  /** For each kind of element: the fields where it begins, and those where it ends. A moment is both. */
  fields: Partial<Record<ItemKind, { starts: Field[]; ends: Field[]; spells?: Field }>>;
  /** False for a number that may not be a time at all. */
  isTime: boolean;
}

export function tracksOf(fields: Fields, periodName: string): Track[] {
  const tracks = new Map<string, Track>();
  const add = (
    name: string,
    kind: ItemKind,
    isTime: boolean,
    starts: Field[],
    ends = starts,
    spells?: Field,
  ): unknown =>
    tracks.set(name, { name, isTime, fields: { ...tracks.get(name)?.fields, [kind]: { starts, ends, spells } } });
  const usable = KINDS.map((kind) =>
    fields.of(kind).filter(({ type, isGrouping }) => type === 'date' || (type === 'number' && !isGrouping)),
  );
  KINDS.forEach((kind, index) => {
    const all = usable[index];
    // An open end, spelt "Infinity", makes a column of mixed type.
    const own = fields
      .of(kind)
      .filter((field) => GEXF.test(field.name) && (all.includes(field) || field.type === 'json'));
    const spells = fields.of(kind).find(({ name, type }) => name === 'spells' && type === 'json');
    const [starts, ends] = [/start|stamp/, /end|stamp/].map((side) => own.filter(({ name }) => side.test(name)));
    if (own.length > 0 || spells) add(periodName, kind, true, starts, ends, spells);
    for (const [opening, closing] of PERIODS) {
      for (const start of all.filter((field) => opening.test(field.name) && !own.includes(field))) {
        const end = all.find(
          ({ name }) => closing.test(name) && name.replace(closing, '') === start.name.replace(opening, ''),
        );
        if (end) add(`${start.name} – ${end.name}`, kind, true, [start], [end]);
      }
    }
  });
  KINDS.forEach((kind, index) => {
    for (const field of usable[index])
      add(field.name, kind, field.type === 'date' || TIME_NAME.test(field.name), [field]);
  });
  return [...tracks.values()].sort((a, b) => Number(b.isTime) - Number(a.isTime));
}

/** Every time that a track names, for one kind of element. */
export function timesOf(fields: Fields, track: Track, kind: ItemKind): unknown[] {
  const { starts = [], ends = [], spells } = track.fields[kind] ?? {};
  const inSpells = (spells ? fields.values(kind, spells.path) : [])
    .flat()
    .flatMap((spell) => (isRecord(spell) ? Object.values(spell) : []));
  return inSpells.concat(...Array.from(new Set([...starts, ...ends]), ({ path }) => fields.values(kind, path)));
}

/** Selects what exists at some time from `from` to `to`. What has no time is always there. */
export function selectorFor(track: Track, kind: ItemKind, from: unknown, to: unknown): string | undefined {
  const own = track.fields[kind];
  if (!own) return undefined;
  const test = (starts: string[], ends: string[]): string[] => [
    ...starts.map((path) => `!(${path} ${path === 'startopen' ? '>=' : '>'} ${literal(to)})`),
    ...ends.map((path) => `!(${path} ${path === 'endopen' ? '<=' : '<'} ${literal(from)})`),
  ];
  const [starts, ends] = [own.starts, own.ends].map((fields) => fields.map(({ path }) => path));
  const inSpell = test(['start', 'startopen', 'timestamp'], ['end', 'endopen', 'timestamp']).join(' && ');
  return [...test(starts, ends), ...(own.spells ? [`(!spells || spells[?${inSpell}])`] : [])].join(' && ');
}
