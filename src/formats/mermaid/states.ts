// Mermaid's state diagrams.
import { plainText, type Diagram } from './diagram.js';
import type { Scanner } from './scanner.js';

const NAME = String.raw`(\[\*\]|(?:[^\s:;{}<"%-]|-(?!->))+)(?::::([\w-]+))?`;
const STATE = new RegExp(String.raw`[ \t]*${NAME}`, 'y');
const DECLARATION = new RegExp(
  String.raw`state[ \t]+(?:"([^"]*)"[ \t]+as[ \t]+)?${NAME}[ \t]*(?:(?:<<|\[\[)(fork|join|choice)(?:>>|\]\]))?(\s*\{)?`,
  'y',
);
const NOTE = /note[ \t]+(?:left|right)[ \t]+of[ \t]+([^\s:]+)[ \t]*(?::(.*)|\r?\n([^]*?)\bend note)/y;
/** Parallel regions are drawn side by side in their state, without a line between. */
const WITHOUT_EFFECT = /--(?=\s)|hide empty description|scale \d.*|note[ \t]+"[^"]*"[ \t]+as[ \t]+\S+/y;

/** A grey that shows on both white and black. */
const INK = '#64748b';
const MARK = { 'label.text': '', 'padding.x': 0, 'padding.y': 0 };
const BAR = { ...MARK, shape: 'square', color: INK, 'border.width': 0 };
const PSEUDOSTATES: Record<string, Record<string, unknown>> = {
  start: { ...BAR, shape: 'circle', minWidth: 16 },
  end: { ...MARK, shape: 'double-circle', 'border.color': INK, minWidth: 22 },
  choice: { ...MARK, shape: 'diamond', minWidth: 28, minHeight: 28 },
  fork: BAR,
  join: BAR,
};
const BAR_SIZE = [72, 8];

export class StateParser {
  readonly #scanner: Scanner;
  readonly #diagram: Diagram;
  readonly #bars: number[] = [];
  /** By state, which of its parallel regions is being read. Each has a start and an end of its own. */
  readonly #regions = new Map<string | undefined, number>();

  constructor(scanner: Scanner, diagram: Diagram) {
    this.#scanner = scanner;
    this.#diagram = diagram;
  }

  statement(): void {
    const [scanner, diagram] = [this.#scanner, this.#diagram];
    const { builder, scope } = diagram;
    const passed = scanner.take(WITHOUT_EFFECT);
    if (passed?.[0] === '--') this.#regions.set(scope, (this.#regions.get(scope) ?? 1) + 1);
    if (passed) return;
    if (scanner.take(/\}/y)) return diagram.closeGroup('}');
    const note = scanner.take(NOTE);
    if (note) return builder.set(builder.store.nodes, 'note', this.#state(note[1]), plainText(note[2] ?? note[3]));
    const declared = scanner.take(DECLARATION);
    if (declared) {
      const [, description, id, className, kind, opens] = declared;
      const slot = this.#state(id, className);
      if (description) this.#describe(slot, description);
      if (kind) this.#mark(slot, kind);
      if (opens) return diagram.openGroup(slot);
      return this.#describe(slot, this.#text());
    }

    const [, id, className] = scanner.expect(STATE, 'a state');
    const source = this.#state(id, className, 'start');
    if (!scanner.take(/[ \t]*-->/y)) return this.#describe(source, this.#text());
    const [, targetId, targetClass] = scanner.expect(STATE, 'a state');
    const slot = builder.edge(source, this.#state(targetId, targetClass, 'end'));
    const label = plainText(this.#text());
    if (label) builder.store.edges.labels[slot] = label;
  }

  /** A fork's bar lies across the flow. */
  finish(): void {
    const { looks } = this.#diagram.builder.store.nodes;
    const sides = /LR|RL/.test(this.#diagram.direction) ? ['minHeight', 'minWidth'] : ['minWidth', 'minHeight'];
    for (const slot of this.#bars) sides.forEach((side, at) => looks.write(side, slot, BAR_SIZE[at]));
  }

  /** What follows a colon, up to the end of the line. */
  #text(): string {
    return this.#scanner.expect(/[ \t\r]*(?::(.*)|(?=[;\n}]|%%|$))/y, '"-->", ":" or the end of the line')[1] ?? '';
  }

  #state(written: string, className?: string, end = 'start'): number {
    const { scope } = this.#diagram;
    const id = written === '[*]' ? `${scope ?? 'root'}_${end}${this.#regions.get(scope) ?? ''}` : written;
    const slot = this.#diagram.node(id, 'rounded-rectangle');
    if (written === '[*]') this.#mark(slot, end);
    if (className) this.#diagram.addClass(id, className);
    return slot;
  }

  /** Each description is a further line. */
  #describe(slot: number, written: string): void {
    const { labels } = this.#diagram.builder.store.nodes;
    const text = plainText(written);
    if (text) labels[slot] = labels[slot] ? `${labels[slot]}\n${text}` : text;
  }

  #mark(slot: number, kind: string): void {
    const { builder } = this.#diagram;
    const { nodes } = builder.store;
    builder.set(nodes, 'pseudostate', slot, kind);
    for (const [path, value] of Object.entries(PSEUDOSTATES[kind])) nodes.looks.write(path, slot, value);
    if (PSEUDOSTATES[kind] === BAR) this.#bars.push(slot);
  }
}
