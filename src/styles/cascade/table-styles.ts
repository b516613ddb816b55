// Keeps one table's styles up to date, resolving again only what a change can have touched.
import { SlotSet, type Changes } from '../../model/changes.js';
import type { StateMembers } from '../../model/states.js';
import type { Table } from '../../model/table.js';
import { resized } from '../../support/arrays.js';
import type { Layer } from '../layer.js';
import type { Emphasised, NodeCategories, Styled } from '../looks.js';
import { collect, topValue, type Values } from './collect.js';
import { EmphasisedColumns, isEmphasised } from './emphasised-columns.js';
import { ColumnResolver, type BuildLook } from './column-resolver.js';
import { describeCategories } from './node-categories.js';
import { refreshRules, type RuleSet } from './rule-set.js';
import type { StyleContext, Rule } from './rules.js';
import { isDimmed } from './state-looks.js';
import { StateWatch } from './state-watch.js';

/** The styles of one store's nodes, or of its edges, under one palette. Columns are resolved only when asked for. */
export class TableStyles<Look> {
  readonly context: StyleContext;
  readonly table: Table;
  rules: RuleSet;
  readonly #build: BuildLook<Look>;
  #styled: Styled<Look> = { color: new Uint32Array(0), size: new Float32Array(0), look: new Uint32Array(0), looks: [] };
  #resolver: ColumnResolver<Look> | undefined;
  #mostBranches = 0;
  #emphasis: EmphasisedColumns<Look> | undefined;
  #watches: [rule: Rule, state: string, watch: StateWatch][] = [];
  #stale = new SlotSet();
  #restyled = new SlotSet();
  readonly #always = new Set<number>();
  #staleAlways = new SlotSet();
  #staleBoxes = new SlotSet();
  #categories: { version: number; described: NodeCategories | undefined } | undefined;

  constructor(context: StyleContext, build: BuildLook<Look>, layers: readonly Layer[], changes: Changes) {
    this.context = context;
    this.table = context.store.table(context.kind);
    this.#build = build;
    this.rules = refreshRules(undefined, layers, context, changes);
    this.#restyleAll();
  }

  catchUp(layers: readonly Layer[], changes: Changes): void {
    const earlier = this.rules;
    this.rules = refreshRules(earlier, layers, this.context, changes);
    if (this.rules !== earlier) return this.#restyleAll();

    const { data, states, stateNames } = changes[this.context.kind];
    const stale = { add: (slot: number) => this.restyle(slot), addAll: () => this.#restyleAll() };
    if (data.all) return stale.addAll();
    data.slots.forEach(stale.add);
    if (earlier.hasFunctions) this.#noteNeighbors(changes, stale);
    const followsMoves = !changes.moved.empty && earlier.own.some(({ scope }) => scope.readsPositions);
    if (followsMoves) changes.moved.slots.forEach(stale.add);
    const mayRecolor = !data.empty || followsMoves || (earlier.hasFunctions && !changes.edge.data.empty);
    if (mayRecolor) earlier.memberColors?.refresh().forEach(stale.add);
    for (const [rule, state, watch] of this.#watches) {
      const isBuiltIn = rule.layer.origin === 'state';
      if (!stateNames.has(state) && !(isBuiltIn && changes.node.stateNames.has(state))) continue;
      watch.catchUp(stale, this.#membersOf(rule, state), isBuiltIn ? undefined : states);
    }
    this.#emphasis?.noteStates(changes);
    if (this.#emphasis?.isCluttered) this.#emphasis = undefined;
  }

  restyle(slot: number): void {
    for (const stale of [this.#stale, this.#staleAlways, this.#staleBoxes]) stale.add(slot);
    this.#emphasis?.noteRestyled(slot);
  }

  styled(): Styled<Look> {
    const stale = this.#stale;
    if (stale.empty) return this.#styled;
    this.#stale = new SlotSet();
    const { alive, length } = this.table;
    const { color, size, look } = this.#styled;
    // Looks that nothing wears any more go when everything is resolved afresh.
    const resolver =
      this.#resolver && !stale.all && this.#resolver.branches <= this.#mostBranches
        ? this.#resolver
        : this.#resolverOf(this.rules.base);
    const columns =
      color.length < length
        ? { color: resized(color, alive.length), size: resized(size, alive.length), look: resized(look, alive.length) }
        : { color, size, look };
    const { write, isUniform } = resolver.writerFor(columns);

    if (resolver === this.#resolver) {
      for (const slot of stale.slots) {
        if (alive[slot]) write(slot, slot);
        this.#restyled.add(slot);
      }
    } else {
      if (isUniform) {
        write(0, 0);
        for (const column of Object.values(columns)) column.fill(column[0], 0, length);
      } else {
        for (let slot = 0; slot < length; slot++) {
          if (alive[slot]) write(slot, slot);
          // A dead slot still needs a look that exists.
          else columns.look[slot] = 0;
        }
      }
      this.#resolver = resolver;
      this.#mostBranches = 2 * resolver.branches + 1024 + length / 8;
      this.#restyled.addAll();
    }
    return (this.#styled = { ...columns, looks: resolver.looks });
  }

  emphasised(): Emphasised<Look> {
    this.#emphasis ??= new EmphasisedColumns(this.context, this.#resolverOf(this.rules.emphasis));
    return this.#emphasis.resolve();
  }

  alwaysLabelled(): ReadonlySet<number> {
    const [always, stale, rules] = [this.#always, this.#staleAlways, this.rules.always];
    if (stale.empty) return always;
    this.#staleAlways = new SlotSet();
    if (stale.all) always.clear();
    if (rules.length === 0) return always;
    for (const slot of stale.all ? this.table.liveSlots() : stale.slots) {
      if (this.table.alive[slot] && topValue(rules, slot) === true) always.add(slot);
      else always.delete(slot);
    }
    return always;
  }

  /** The slots whose boxes may have changed since the last call. */
  takeStaleBoxes(): SlotSet {
    const stale = this.#staleBoxes;
    if (!stale.empty) this.#staleBoxes = new SlotSet();
    return stale;
  }

  categories(): NodeCategories | undefined {
    const { version } = this.context.store;
    if (this.#categories?.version !== version) {
      this.#categories = { version, described: describeCategories(this.rules, this.context) };
    }
    return this.#categories.described;
  }

  takeRestyled(): SlotSet {
    this.styled();
    const restyled = this.#restyled;
    this.#restyled = new SlotSet();
    return restyled;
  }

  /** Every property of an element as it is shown. */
  valuesOf(slot: number, sources?: Map<string, Layer>): Values {
    return collect(isEmphasised(this.context, slot) ? this.rules.emphasis : this.rules.rest, slot, sources);
  }

  /** A function may well ask the graph about a node's edges and neighbours, or about the nodes at an edge's ends. */
  #noteNeighbors({ node, edge, structure }: Changes, stale: Pick<SlotSet, 'add' | 'addAll'>): void {
    const { store, kind } = this.context;
    const { sources, targets } = store.edges;
    if (node.data.all || edge.data.all) return stale.addAll();
    const endsOf = (slots: Iterable<number>): number[] => [...slots].flatMap((slot) => [sources[slot], targets[slot]]);
    const edgesAt = (slots: Iterable<number>): number[] => [...new Set(slots)].flatMap((slot) => store.edgesAt(slot));
    const affected =
      kind === 'node'
        ? endsOf([...edge.data.slots, ...edgesAt(node.data.slots)])
        : edgesAt([...node.data.slots, ...(structure ? endsOf(edge.data.slots) : [])]);
    for (const slot of affected) stale.add(slot);
  }

  #resolverOf(rules: readonly Rule[]): ColumnResolver<Look> {
    return new ColumnResolver(rules, this.context.kind, this.context, this.#build);
  }

  /** A general `inactive` is the renderer's to draw. */
  #membersOf({ layer }: Rule, state: string): StateMembers | undefined {
    return layer.origin === 'state' && state === 'inactive' && isDimmed(this.context.store)
      ? undefined
      : this.table.states.get(state);
  }

  #restyleAll(): void {
    this.#stale.addAll();
    this.#staleAlways.addAll();
    this.#staleBoxes.addAll();
    this.#categories = undefined;
    this.#emphasis = undefined;
    this.#watches = this.rules.base.flatMap((rule) => {
      const { state } = rule.layer.definition;
      return state === undefined ? [] : [[rule, state, new StateWatch(this.#membersOf(rule, state))]];
    });
  }
}
