// Mermaid's flowcharts.
import { plainText, type Diagram } from './diagram.js';
import type { Scanner } from './scanner.js';
import { ARROWS, BRACKETS, shapeCalled } from './shapes.js';

const ID = /[ \t]*((?:[^\s[\](){}<>|;"@:=~&%-]|-(?![-.>])|=(?!=)|:(?!::)|%(?!%)|(?<=\w)&(?=\w))+)/y;
const PROPERTIES = /@\{((?:"[^"]*"|[^"}])*)\}/y;
const STATEMENT_END = /[ \t\r]*(?=[;\n]|%%|$)/y;
/** A line with the mark at its end, such as `-->`, `==x` or `-..-`. */
const LINE = String.raw`(--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?|~~~+)`;
/** A link may go on from the line before, but an x or an o that starts a line is a node. */
const LINK_START = String.raw`(?:[ \t]*(?:(\w+)@)?([<xo])?|\s*)`;
const LINK = new RegExp(String.raw`${LINK_START}${LINE}(?:[ \t]*\|((?:"[^"]*"|[^|"])*)\|)?`, 'y');
const LINK_AROUND_TEXT = new RegExp(String.raw`${LINK_START}(?:--|==|-\.)(\s*"[^"]*"\s*|[^\n]+?)${LINE}`, 'y');
const THICK_WIDTH = 3;
const FLOW_SPEED = 30;

const escaped = (text: string): string => text.replace(/./g, '\\$&');
/** Bare text holds no bracket of its own kind, so one that is left open cannot swallow the next node. */
const SHAPES = BRACKETS.map(([open, close, shape]) => {
  const bare = String.raw`[^"${escaped(open[0] === '>' ? '[]' : open[0] + close.slice(-1))}]`;
  const pattern = String.raw`[ \t]*${escaped(open)}(\s*"[^"]*"\s*|(?:"[^"\n]*"|${bare})*?)${escaped(close)}`;
  return { shape, pattern: new RegExp(pattern, 'y') };
});

interface Link {
  id: string | undefined;
  tail: string | undefined;
  line: string;
  text: string | undefined;
}

export class FlowchartParser {
  readonly #scanner: Scanner;
  readonly #diagram: Diagram;
  /** Edges are numbered from here by `linkStyle`. */
  readonly #firstEdge: number;
  #styleOfAllLinks = '';
  readonly #linkStyles = new Map<number, string>();

  constructor(scanner: Scanner, diagram: Diagram) {
    this.#scanner = scanner;
    this.#diagram = diagram;
    this.#firstEdge = diagram.builder.store.edges.length;
  }

  statement(): void {
    const scanner = this.#scanner;
    const linkStyle = scanner.take(/linkStyle[ \t]+(default|\d[\d, ]*)([^;\n]*)/y);
    if (linkStyle?.[1] === 'default') this.#styleOfAllLinks += `,${linkStyle[2]}`;
    else if (linkStyle) for (const [index] of linkStyle[1].matchAll(/\d+/g)) this.#linkStyles.set(+index, linkStyle[2]);
    else if (scanner.take(/subgraph(?=[\s;])/y)) this.#subgraph();
    else if (scanner.take(/end(?=[ \t\r]*([;\n]|%%|$))/y)) this.#diagram.closeGroup('end');
    else this.#chain();
  }

  finish(): void {
    const { edges } = this.#diagram.builder.store;
    for (let slot = this.#firstEdge; slot < edges.length; slot++) {
      this.#diagram.style(
        edges,
        slot,
        `${this.#styleOfAllLinks},${this.#linkStyles.get(slot - this.#firstEdge) ?? ''}`,
      );
    }
  }

  #subgraph(): void {
    const { nodes } = this.#diagram.builder.store;
    const [, name, title, className] =
      this.#scanner.take(
        /((?:"[^"]*"|[^[;\n"])*?)(?:\[((?:"[^"]*"|[^\]"])*)\])?(?::::([\w-]+))?(?=[ \t\r]*([;\n]|%%|$))/y,
      ) ?? this.#scanner.expect(STATEMENT_END, "the subgraph's title");
    const id = plainText(name) || `subgraph ${nodes.length}`;
    const slot = this.#diagram.node(id, 'square');
    if (title !== undefined || !name.trim()) this.#setLabel(slot, title ?? '');
    if (className) this.#diagram.addClass(id, className);
    this.#diagram.openGroup(slot);
  }

  #chain(): void {
    const { builder } = this.#diagram;
    for (let sources = this.#nodes(), link; (link = this.#link());) {
      this.#scanner.take(/\s*/y);
      const targets = this.#nodes();
      builder.check('edges', builder.store.edges.length + sources.length * targets.length);
      for (const source of sources) {
        for (const target of targets) {
          this.#connect(source, target, link);
          link.id = undefined;
        }
      }
      sources = targets;
    }
    this.#scanner.expect(STATEMENT_END, 'a link or the end of the line');
  }

  #nodes(): number[] {
    const slots: number[] = [];
    do {
      const id = this.#scanner.expect(ID, 'a node')[1];
      if (!this.#describesEdge(id)) slots.push(this.#node(id));
    } while (this.#scanner.take(/[ \t]*&/y));
    return slots;
  }

  /** As in `e1@{ animate: true }`. */
  #describesEdge(id: string): boolean {
    const { edges } = this.#diagram.builder.store;
    const slot = edges.slotOfGivenId(id);
    const properties = slot >= 0 && this.#scanner.take(PROPERTIES)?.[1];
    if (properties && /animate:\s*true|animation:/.test(properties)) {
      edges.looks.write('line.type', slot, 'dash');
      edges.looks.write('line.flow', slot, FLOW_SPEED);
    }
    return typeof properties === 'string';
  }

  #node(id: string): number {
    const [scanner, { nodes }] = [this.#scanner, this.#diagram.builder.store];
    const slot = this.#diagram.node(id, 'square');
    for (const { shape, pattern } of SHAPES) {
      const found = scanner.take(pattern);
      if (!found) continue;
      this.#setLabel(slot, found[1]);
      nodes.looks.write('shape', slot, shape);
      break;
    }
    const takeClass = (): void => {
      const name = scanner.take(/:::(\w+(?:-\w+)*)/y)?.[1];
      if (name) this.#diagram.addClass(id, name);
    };
    takeClass();
    for (const [, name, value] of scanner.take(PROPERTIES)?.[1].matchAll(/(\w+)\s*:\s*("[^"]*"|[^,\n]*)/g) ?? []) {
      if (name === 'label') this.#setLabel(slot, value);
      if (name === 'shape') nodes.looks.write('shape', slot, shapeCalled(plainText(value)));
    }
    takeClass();
    return slot;
  }

  #setLabel(slot: number, written: string): void {
    const { nodes } = this.#diagram.builder.store;
    const text = plainText(written);
    nodes.labels[slot] = text || undefined;
    nodes.looks.write('label.text', slot, text ? undefined : '');
  }

  #link(): Link | undefined {
    const plain = this.#scanner.take(LINK);
    if (plain) return { id: plain[1], tail: plain[2], line: plain[3], text: plain[4] };
    const around = this.#scanner.take(LINK_AROUND_TEXT);
    return around ? { id: around[1], tail: around[2], line: around[4], text: around[3] } : undefined;
  }

  #connect(source: number, target: number, { id, tail, line, text }: Link): void {
    const { builder } = this.#diagram;
    const { edges } = builder.store;
    const head = ARROWS[line[line.length - 1]];
    // With a mark at both ends or at neither, it leads both ways.
    const slot = builder.edge(source, target, head && !tail ? undefined : false, id);
    const look = (path: string, value: unknown): void => builder.look(edges, path, slot, value);
    const label = plainText(text ?? '');
    if (label) edges.labels[slot] = label;
    if (head && (tail || head !== 'normal')) look('arrowHead.type', head);
    if (tail) look('arrowTail.type', ARROWS[tail]);
    if (line[0] === '=') look('line.width', THICK_WIDTH);
    if (line[0] === '~') look('line.opacity', 0);
    const dots = line.split('.').length - 1;
    if (dots) look('line.type', 'dash');
    // Each further stroke asks for one more layer.
    const length = dots || line.length - 2;
    if (length > 1) builder.set(edges, 'minlen', slot, length);
  }
}
