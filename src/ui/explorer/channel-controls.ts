// The controls for colours, sizes and labels.
import { html, nothing, type TemplateResult } from 'lit';
import type { ItemKind } from '../../model/types.js';
import { isQualitative, PALETTES } from '../../styles/scales/palettes.js';
import type { LegendItem } from '../../styles/legend-types.js';
import type { StyleScale } from '../../styles/property-types.js';
import { isLarge } from '../../support/pause.js';
import { clipped } from '../clipped.js';
import {
  addException,
  CHANNELS,
  exceptionsOf,
  removeExceptions,
  setChannel,
  settingOf,
  stylesFor,
  type Channel,
} from './channels.js';
import type { ExplorerContext } from './context.js';
import { ownField, type Field } from './fields.js';
import { among } from './filters.js';
import { highest } from './findings.js';
import { degreesOf } from './structure.js';
import { sentence } from './text.js';
import { dropdown, evenStops, row, slider, valueOf } from './widgets.js';

/** Whole numbers with no more distinct values than this are taken for groups. */
const MOST_GROUPS = 12;
const DEGREE = 'builtin:degree';
/** What the sliders of each size can take, and what it is when nothing sets it. */
const SIZES = {
  nodeSize: { stops: evenStops(0.2, 6, 0.1), usual: 1 },
  edgeWidth: { stops: evenStops(0.25, 12, 0.25), usual: 1 },
  labelSize: { stops: evenStops(8, 32, 1), usual: 12 },
};
const LABELS = 'labels';
/** Every label is offered up to this many nodes. Past that they would be a blot, and slow to draw. */
const MOST_LABELLED = 2000;

function areGroups(values: readonly unknown[]): boolean {
  const seen = new Set();
  return values.every(
    (value) => value === undefined || (Number.isInteger(value) && seen.add(value).size <= MOST_GROUPS),
  );
}

function scaleOf(explorer: ExplorerContext, channel: Channel): StyleScale | undefined {
  const setting = settingOf(explorer.graph, channel);
  return typeof setting === 'object' ? setting : undefined;
}

function set(explorer: ExplorerContext, channel: Channel, setting: StyleScale | string | number | undefined): void {
  const title = typeof setting === 'object' ? `: ${setting.title ?? setting.field}` : '';
  setChannel(explorer.graph, channel, explorer.t(channel) + title, setting);
}

/** Which field a channel follows. */
export function renderField(explorer: ExplorerContext, channel: Channel): TemplateResult {
  const { graph } = explorer;
  const { keys, types, scale } = CHANNELS[channel];
  const kind = keys[0] as ItemKind;
  const usable = (): Field[] =>
    [...(channel === 'nodeLabel' ? [ownField('id')] : []), ...explorer.fields.of(kind)].filter(
      ({ type }) => type !== 'json' && types.test(type),
    );
  const fields = usable();
  // Size by connections is the commonest wish, and should not need a visit to another panel first.
  const offersDegree = channel.endsWith('Size') && !fields.some(({ algorithm }) => algorithm === DEGREE);
  const choices = [
    ['', explorer.t('automatic')],
    ...(offersDegree ? [[DEGREE, explorer.t('byConnections')]] : []),
    ...fields.map(({ path, name }) => [path, name]),
  ];
  const choose = async (path: string): Promise<void> => {
    if (path === DEGREE) await graph.runAlgorithm(DEGREE);
    const field = usable().find((each) => each.path === path || each.algorithm === path);
    const isCategorical =
      field && channel === 'nodeColor' && (field.isGrouping || areGroups(explorer.fields.values('node', field.path)));
    removeExceptions(graph, channel);
    set(
      explorer,
      channel,
      field &&
        ({
          field: field.path,
          title: field.name,
          ...scale,
          ...(isCategorical && { scale: 'categorical' }),
        } as StyleScale),
    );
  };
  const chosen = fields.find(({ path }) => path === scaleOf(explorer, channel)?.field)?.path ?? '';
  return row(
    explorer.t(channel),
    dropdown(choices, chosen, (path) => explorer.attempt(() => choose(path))),
  );
}

function colorInput(explorer: ExplorerContext, color: string, change: (color: string) => void): TemplateResult {
  const picked = (event: Event): unknown =>
    (event.type === 'change' || !isLarge(explorer.graph)) && change(valueOf(event));
  return html`<input type="color" .value=${color.slice(0, 7)} @input=${picked} @change=${picked} />`;
}

/** A palette and the colour of each category or, where no field is followed, one colour for all. */
export function renderColors(explorer: ExplorerContext, channel: 'nodeColor' | 'edgeColor'): TemplateResult {
  const { graph } = explorer;
  const scale = scaleOf(explorer, channel);
  const kind = CHANNELS[channel].keys[0] as ItemKind;
  if (!scale) {
    const [id] = explorer.fields.values(kind, 'id') as string[];
    const { styleManager } = graph;
    const usual =
      id === undefined
        ? '#888888'
        : kind === 'node'
          ? styleManager.getNodeStyle(id).color
          : styleManager.getEdgeStyle(id).line.color;
    return row(
      explorer.t('oneColor'),
      colorInput(explorer, usual, (color) => set(explorer, channel, color)),
    );
  }
  const entry = graph.styleManager
    .legend()
    .findLast(({ target, field, property }) => target === kind && field === scale.field && property.endsWith('color'));
  const isCategorical = entry?.kind === 'categorical';
  const names = Object.keys(PALETTES).filter((name) => (isCategorical ? name !== 'categorical' : !isQualitative(name)));
  const choosePalette = (palette: string): void => {
    removeExceptions(graph, channel);
    set(explorer, channel, { ...scale, range: undefined, palette: palette || undefined });
  };
  const category = ({ label, color, selector }: LegendItem): unknown => {
    const recolor = (chosen: string): void =>
      addException(graph, channel, selector!, {
        name: `${explorer.t(channel)}: ${label}`,
        selector,
        styles: stylesFor(channel, chosen),
      });
    return color && selector
      ? html`<label class="check" title=${label}>${colorInput(explorer, color, recolor)}${clipped(label)}</label>`
      : nothing;
  };
  const palettes = [['', explorer.t('automatic')], ...names.map((name) => [name, sentence(name)])];
  return html`${row(explorer.t('palette'), dropdown(palettes, typeof scale.palette === 'string' ? scale.palette : '', choosePalette))}
  ${isCategorical ? html`<div class="categories">${entry.items.map(category)}</div>` : nothing}`;
}

/** The two ends of the range or, where no field is followed, one size for all. */
export function renderSizes(explorer: ExplorerContext, channel: keyof typeof SIZES): unknown {
  const { stops, usual } = SIZES[channel];
  const setting = settingOf(explorer.graph, channel) ?? usual;
  const pace = { waits: isLarge(explorer.graph) };
  if (typeof setting !== 'object')
    return slider(explorer.t('oneSize'), stops, Number(setting), (size) => set(explorer, channel, size), pace);
  const given = (setting.range ?? CHANNELS[channel].scale.range) as number[];
  const range = [given[0], given[given.length - 1]];
  return (['smallest', 'largestSize'] as const).map((word, end) =>
    slider(
      explorer.t(word),
      stops,
      range[end],
      (size) => set(explorer, channel, { ...setting, range: end ? [range[0], size] : [size, range[1]] }),
      pace,
    ),
  );
}

/** The largest of the shown nodes or, if they are all alike, the best connected. */
async function leaders(explorer: ExplorerContext, count: number): Promise<string[]> {
  const part = await explorer.partLeft();
  const field = scaleOf(explorer, 'nodeSize')?.field;
  const values = field
    ? explorer.fields.values('node', field).map((value, node) => (part.nodes[node] ? value : undefined))
    : degreesOf(part);
  return highest(values, count).map((node) => part.ids[node]);
}

export function renderLabelChoice(explorer: ExplorerContext): TemplateResult {
  const { graph } = explorer;
  const [chosen = 'fitting'] = exceptionsOf(graph, LABELS);
  const choices = [
    ['fitting', explorer.t('labelsThatFit')],
    ...(graph.visibleNodeCount <= MOST_LABELLED || chosen === 'all' ? [['all', explorer.t('allLabels')]] : []),
    ...[10, 30].map((count) => [String(count), explorer.t('topLabels', { count })]),
    ...(explorer.selection.nodes.length > 0 || chosen === 'selected'
      ? [['selected', explorer.t('selectedLabels')]]
      : []),
    ['none', explorer.t('none')],
  ];
  const choose = async (choice: string): Promise<void> => {
    const ids =
      choice === 'selected'
        ? explorer.selection.nodes
        : Number(choice)
          ? await leaders(explorer, Number(choice))
          : undefined;
    const name = `${explorer.t('labels')}: ${choices.find(([value]) => value === choice)?.[1]}`;
    const add = (key: string, selector: string, label: object): void =>
      addException(graph, LABELS, key, { name, selector, styles: { node: { label } } });
    removeExceptions(graph, LABELS);
    if (choice === 'fitting') return;
    add(choice, ids ? among(ids) : '*', choice === 'none' ? { text: false } : { always: true });
    if (ids) add('others', `!${among(ids)}`, { text: false });
  };
  return row(
    explorer.t('whichLabels'),
    dropdown(choices, chosen, (choice) => explorer.attempt(() => choose(choice))),
  );
}
