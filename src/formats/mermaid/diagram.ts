// What flowcharts and state diagrams have in common: text, nested groups, directions, classes and styles.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { presentAsDiagram } from '../diagram.js';
import { decodeEntities, latinEntity } from '../entities.js';
import type { Scanner } from './scanner.js';

const DIRECTIONS: Record<string, string | undefined> = { TD: 'TB', v: 'TB', '^': 'BT', '>': 'LR', '<': 'RL' };
const TAGS = /<\/?(a|b|i|u|s|p|em|strong|small|big|su[bp]|code|span|div|font|center|img|h\d|[uo]l|li)\b[^<>]*>/gi;

/** CSS properties, and the style paths that they set on a node, an open group and an edge. */
const PROPERTIES: Record<string, (string | undefined)[] | undefined> = {
  fill: ['color', 'group.fill'],
  stroke: ['border.color', 'group.border.color', 'line.color'],
  'stroke-width': ['border.width', 'group.border.width', 'line.width'],
  'stroke-dasharray': ['border.type', 'group.border.type', 'line.type'],
  color: Array<string>(3).fill('label.fontColor'),
  'font-size': Array<string>(3).fill('label.fontSize'),
  'font-weight': Array<string>(3).fill('label.fontWeight'),
  'font-style': Array<string>(3).fill('label.fontStyle'),
  'font-family': Array<string>(3).fill('label.fontFamily'),
  opacity: ['opacity', undefined, 'line.opacity'],
};

/** A label as it reads: without its quotes, markup and icons, and with its line breaks and entities worked out. */
export function plainText(written: string): string {
  const text = written.trim().replace(/^"([^]*)"$/, '$1');
  const markdown = /^`([^]*)`$/.exec(text)?.[1].replace(/(?<!\w)(\*\*?|__?)(\S(?:.*?\S)?)\1(?!\w)/g, '$2');
  const lines = (markdown ?? text)
    .replace(/<br\s*\/?>|\\n/gi, '\n')
    .replace(TAGS, '')
    .replace(/\bfa[bklrs]?:fa-[\w-]+/g, '')
    .split('\n');
  const joined = lines.map((line) => line.trim()).join('\n');
  return decodeEntities(
    joined.replace(/&?#(\w+);/g, (_, name: string) => `&${/^(\d+|x[\da-f]+)$/.test(name) ? '#' : ''}${name};`),
    latinEntity,
  );
}

export class Diagram {
  direction = 'TB';
  readonly builder: Builder;
  /** The groups that are open, each with the nodes that have been named in it. */
  readonly #open: { slot: number; members: Set<number> }[] = [];
  readonly #classes = new Map<string, string>();
  /** By the id of a node or an edge. They wait for the end, since either may come later. */
  readonly #classNames = new Map<string, string[]>();
  readonly #styles = new Map<string, string>();

  constructor(builder: Builder) {
    this.builder = builder;
  }

  /** The id of the innermost open group. */
  get scope(): string | undefined {
    return this.builder.store.nodes.ids[this.#open.at(-1)?.slot ?? -1];
  }

  node(id: string, shape: string): number {
    const { builder } = this;
    let slot = builder.slotOf(id);
    if (slot < 0) builder.look(builder.store.nodes, 'shape', (slot = builder.node(id)), shape);
    this.#open.at(-1)?.members.add(slot);
    return slot;
  }

  setDirection(written: string): void {
    const direction = DIRECTIONS[written] ?? written;
    const group = this.#open.at(-1);
    if (group) this.builder.set(this.builder.store.nodes, 'direction', group.slot, direction);
    else this.direction = direction;
  }

  openGroup(slot: number): void {
    this.builder.check('depth', this.#open.push({ slot, members: new Set() }));
  }

  /** Inner groups close first, so a node is in the first to close that has named it. */
  closeGroup(closer: string): void {
    const { store } = this.builder;
    const group = this.#open.pop();
    if (!group) throw this.builder.error(`this "${closer}" closes nothing.`);
    const around = new Set(this.#open.map(({ slot }) => slot));
    for (let at = group.slot; at >= 0; at = store.nodes.parents[at]) around.add(at);
    for (const slot of group.members) {
      if (store.nodes.parents[slot] < 0 && !around.has(slot)) store.setParent(slot, group.slot);
    }
  }

  addClass(id: string, name: string): void {
    this.#classNames.set(id, [...(this.#classNames.get(id) ?? []), name]);
  }

  /** Reads one of the statements that both kinds have, if one is next. */
  takeStatement(scanner: Scanner): boolean {
    const { attributes } = this.builder.store;
    const direction = scanner.take(/direction[ \t]+(T[BD]|BT|LR|RL)\b/y);
    if (direction) this.setDirection(direction[1]);
    const about = scanner.take(/(accTitle|accDescr)[ \t]*(?::(.*)|\{([^}]*)\})/y);
    if (about) attributes[about[1]] = (about[2] ?? about[3]).trim();
    const styling = scanner.take(
      /(classDef|class|style)[ \t]+(?![-=&~])([^\s,;]+(?:[ \t]*,[ \t]*[^\s,;]+)*)[ \t]+([^;\n]+)/y,
    );
    const [, keyword, names, value] = styling ?? [];
    for (const name of names?.split(/[\s,]+/) ?? []) {
      const lists = keyword === 'style' ? this.#styles : this.#classes;
      if (keyword === 'class') for (const each of value.trim().split(/[\s,]+/)) this.addClass(name, each);
      else lists.set(name, `${lists.get(name) ?? ''},${value}`);
    }
    // A click would run a script or leave the page, which no file may ask for.
    return Boolean(direction ?? about ?? styling ?? scanner.take(/click[ \t]+[^\s&=.~-].*/y));
  }

  /** Sets looks from a list such as `fill:#f9f,stroke-width:2px`. */
  style(table: Table, slot: number, list: string): void {
    const { nodes } = this.builder.store;
    const columns = table !== nodes ? [2] : nodes.childCounts[slot] > 0 ? [0, 1] : [0];
    for (const [, name, written] of list.matchAll(/([\w-]+)\s*:((?:\([^()]*\)|\\,|[^,])*)/g)) {
      const text = written.replace(/!important/, '').trim();
      const amount = /^[\d.]+(px|pt)?$/.test(text) ? parseFloat(text) : undefined;
      const value = name === 'stroke-dasharray' ? (parseFloat(text) ? 'dash' : 'solid') : (amount ?? text);
      for (const path of Object.hasOwn(PROPERTIES, name) ? columns.map((column) => PROPERTIES[name]?.[column]) : []) {
        if (path) this.builder.look(table, path, slot, value === 'none' ? 'transparent' : value);
      }
    }
  }

  finish(): void {
    const { builder } = this;
    const { nodes, edges } = builder.store;
    if (this.#open.length > 0) throw builder.truncated(`inside "${this.scope}"`);
    for (const table of [nodes, edges]) {
      for (let slot = 0; slot < table.length; slot++) {
        const id = table.idOf(slot);
        const names = this.#classNames.get(id) ?? [];
        if (names.length > 0) builder.set(table, 'class', slot, names.join(' '));
        const isPlain = table === nodes && nodes.childCounts[slot] === 0;
        const lists = [...(isPlain ? ['default'] : []), ...names].map((name) => this.#classes.get(name));
        this.style(table, slot, [...lists, this.#styles.get(id)].join());
      }
    }
    presentAsDiagram(builder, { direction: this.direction });
  }
}
