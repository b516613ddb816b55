// The Overview panel.
import { html, nothing, type TemplateResult } from 'lit';
import { pauseIfLarge } from '../../support/pause.js';
import { analyse, IMPORTANCE } from './analysis.js';
import { rankedTable, topTen } from './findings.js';
import { axisOf, barsOf, numbersIn, stopAt, toHeights, type Axis } from './histogram.js';
import { Panel } from './panel.js';
import { componentsIn, degreesOf, type Part } from './structure.js';
import { show } from './text.js';
import { button, dropdown, facts, group, link, note } from './widgets.js';

/** Bars wide enough to press. */
const MOST_BARS = 16;
const [DEGREE, STRENGTH] = ['builtin:degree', 'strength'];

interface Counts {
  part: Part;
  nodeCount: number;
  density: number;
  components: string[][];
  degrees: Float64Array;
  axis: Axis;
  bars: ReturnType<typeof barsOf>;
}

/** What the graph, or the part of it that is shown, amounts to. Each figure selects the nodes that it counts. */
export class OverviewPanel extends Panel {
  #counts: Counts | undefined;
  /** A field's path, an algorithm's name, or one of the two measures that are counted here. */
  #measure: string = DEGREE;
  /** The filter under which the measure's algorithm ran. */
  #ranUnder: unknown;

  protected override connected(): void {
    this.followData(({ view }) => view);
  }

  protected override refresh(): void {
    this.whenLatest(this.#count(), (counts) => (this.#counts = counts));
  }

  async #count(): Promise<Counts> {
    const part = await this.explorer.partLeft();
    const components = componentsIn(part);
    await pauseIfLarge(this.graph);
    const degrees = degreesOf(part);
    const numbers = numbersIn(degrees);
    const nodeCount = numbers.length;
    // An undirected edge fills the room of two directed ones.
    const arcs = 2 * part.edgeCount - part.directed.reduce((sum, isDirected) => sum + isDirected, 0);
    const axis = axisOf(numbers, { mayBeLog: true });
    const bars = barsOf(axis, numbers, MOST_BARS);
    await pauseIfLarge(this.graph);
    return { part, nodeCount, density: arcs / (nodeCount * (nodeCount - 1)) || 0, components, degrees, axis, bars };
  }

  protected override render(): unknown {
    const counts = this.#counts;
    if (!counts) return html`<p class="group muted">${this.t('loading')}</p>`;
    const { part, nodeCount, density, components } = counts;
    const select = (name: 'largestComponent' | 'otherComponents' | 'isolatedNodes', members: string[][]): unknown => {
      const count = members.reduce((sum, ids) => sum + ids.length, 0);
      return count > 0
        ? link(this.t(name), () => this.#select(members.flat()), this.t('nodeCount', { count }))
        : nothing;
    };
    const [largest = [], ...rest] = components;
    return html`<div class="group">
        ${this.graph.filter ? note(this.t('ofShown', { remaining: this.explorer.remaining() })) : nothing}
        <div class="figures">
          ${facts([
            [this.t('nodes'), nodeCount.toLocaleString()],
            [this.t('edges'), part.edgeCount.toLocaleString()],
            [this.t('density'), Number.isFinite(density) ? show(Number(density.toPrecision(3))) : '–'],
            [this.t('averageDegree'), show(Number(((2 * part.edgeCount) / (nodeCount || 1)).toFixed(2)))],
            [this.t('components'), components.length.toLocaleString()],
          ])}
        </div>
        ${
          rest.length > 0
            ? html`<div>
                ${select('largestComponent', [largest])}${select(
                  'otherComponents',
                  rest.filter((ids) => ids.length > 1),
                )}
                ${select(
                  'isolatedNodes',
                  rest.filter((ids) => ids.length === 1),
                )}
              </div>`
            : nothing
        }
      </div>
      ${nodeCount > 0 ? [group(this.t('degreeDistribution'), this.#renderDegrees(counts)), this.#renderTopTen(counts)] : nothing}`;
  }

  async #select(ids: string[]): Promise<void> {
    await pauseIfLarge(this.graph);
    this.explorer.select(
      'node',
      ids.filter((id) => this.graph.hasNode(id)),
    );
  }

  #renderDegrees({ part, degrees, axis, bars: { counts, width } }: Counts): TemplateResult {
    const { stops } = axis;
    const most = stops[stops.length - 1];
    const bar = (height: number, index: number): unknown => {
      const [from, to] = [stops[index * width], (stops[(index + 1) * width] ?? most + 1) - 1];
      const label = this.t('degreeBar', { count: counts[index], range: from < to ? `${from}–${to}` : from });
      const isInBar = (_: string, node: number): boolean =>
        part.nodes[node] === 1 && Math.floor(stopAt(axis, degrees[node]) / width) === index;
      return html`<button
        title=${label}
        aria-label=${label}
        ?disabled=${height === 0}
        .style=${`--share:${100 * height}%`}
        @click=${() => this.#select(part.ids.filter(isInBar))}
      ></button>`;
    };
    return html`<div>
      <div class="bars">${toHeights(counts).map(bar)}</div>
      <div class="heading">
        ${[stops[0].toLocaleString(), this.t(axis.isLog ? 'logDegreeAxis' : 'degreeAxis'), most.toLocaleString()].map(note)}
      </div>
    </div>`;
  }

  #renderTopTen({ part, degrees }: Counts): TemplateResult {
    const { explorer, graph } = this;
    const { fields } = explorer;
    const numbers = fields.of('node').filter(({ type, isGrouping }) => type === 'number' && !isGrouping);
    const choices = [
      [DEGREE, this.t('byConnections')],
      ...(fields.hasWeights ? [[STRENGTH, this.t('byStrength')]] : []),
      ...Object.entries(IMPORTANCE).flatMap(([name, words]) => (name === DEGREE ? [] : [[name, this.t(words)]])),
      ...numbers.filter(({ algorithm = '' }) => !(algorithm in IMPORTANCE)).map(({ path, name }) => [path, name]),
    ];
    const measure = choices.some(([value]) => value === this.#measure) ? this.#measure : DEGREE;
    const isRun = (name: string): boolean => name !== DEGREE && name in IMPORTANCE;
    const choose = this.changing((chosen: string) => {
      this.#measure = chosen;
      this.#ranUnder = graph.filter;
      if (isRun(chosen)) void explorer.attempt(() => analyse(explorer, chosen));
    });
    const field = numbers.find(({ path, algorithm }) => path === measure || algorithm === measure);
    const values =
      measure === DEGREE
        ? degrees
        : measure === STRENGTH
          ? degreesOf(part, fields.values('edge', 'weight'))
          : (field ? fields.values('node', field.path) : []).map((value, node) =>
              part.nodes[node] ? value : undefined,
            );
    const isOutdated = isRun(measure) && (graph.filter !== this.#ranUnder || graph.getAlgorithmResult(measure)?.stale);
    return group(
      this.t('topTen'),
      html`${dropdown(choices, measure, choose, this.t('rankBy'))}
      ${isOutdated ? button(this.t('runAgain'), () => choose(measure)) : nothing}
      ${rankedTable(this.t('topTen'), topTen(explorer, 'node', part.ids, values))}`,
    );
  }
}
