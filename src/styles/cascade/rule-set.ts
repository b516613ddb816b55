// Keeps the rules of the nodes or of the edges bound to the data as it changes.
import type { Changes } from '../../model/changes.js';
import type { Grouping } from '../../model/store.js';
import { isFunction, type Layer } from '../layer.js';
import { skippingUnknownColors } from './column-resolver.js';
import { bindFittedDefaults, fitTest } from './fitted-defaults.js';
import { MemberColors } from './member-colors.js';
import { bindOwnLooks } from './own-looks.js';
import { bindLayer, mapBindings, type StyleContext, type Rule } from './rules.js';
import { bindStateLooks, EMPHASES, isDimmed } from './state-looks.js';

/** Of rules that set one property, those that can show: under a constant for all, a scale shows nowhere. */
const uncovered = (rules: readonly Rule[]): Rule[] =>
  rules.slice(rules.findLastIndex(({ test, bindings }) => !test && bindings[0].isConstant) + 1);

/** Few graphs have such nodes, and the others are spared a test of each. */
const hasSigns = ({ store, kind }: StyleContext): boolean => kind === 'node' && store.nodes.states.has('expandable');

/** The rules of the nodes or of the edges, lowest first, in the selections that their readers need. */
export class RuleSet {
  /** From layers, without the built-in looks of states. */
  readonly own: readonly Rule[];
  /** What the whole picture shows. */
  readonly base: readonly Rule[];
  /** What is drawn over it, and is never dimmed. */
  readonly emphasis: readonly Rule[];
  /** For an element that is not drawn over it. */
  readonly rest: readonly Rule[];
  readonly labels: readonly Rule[];
  readonly groups: readonly Rule[];
  /** These two set a single property each: a node's `color`, and `label.always`. */
  readonly colors: readonly Rule[];
  readonly always: readonly Rule[];
  /** All but the built-in looks of states, which leave a fitted node's size alone. */
  readonly boxes: readonly Rule[];
  readonly hasFunctions: boolean;
  /** The highest of `colors` that is a categorical scale. */
  readonly categoryColors: Rule | undefined;
  readonly hasSizeScale: boolean;
  /** Whether it was made with the look of `expandable`. */
  readonly hasSigns: boolean;
  /** The grouping that it was made for, and what follows from that. */
  readonly grouping: Grouping | undefined;
  readonly memberColors: MemberColors | undefined;

  constructor(own: readonly Rule[], context: StyleContext) {
    const builtIns = bindStateLooks(context, own);
    const looksOf = (...states: string[]): Rule[] =>
      builtIns.filter(({ layer }) => states.includes(layer.definition.state ?? ''));
    const [inactive] = looksOf('inactive');
    this.hasSigns = hasSigns(context);
    const signs = this.hasSigns ? looksOf('expandable') : [];
    const only = (paths: RegExp, rules = own) =>
      mapBindings(rules, (binding) =>
        paths.test(binding.path) ? skippingUnknownColors(binding, context.colors) : undefined,
      );
    this.grouping = context.store.grouping;
    this.memberColors =
      this.grouping && context.kind === 'node' ? new MemberColors(only(/^color$/), context) : undefined;
    const isFitted = context.kind === 'node' ? fitTest(only, context) : undefined;
    const fitted = isFitted ? [bindFittedDefaults(isFitted, only, context)] : [];
    // The defaults stay at the bottom, even under a negative priority.
    const among = (builtIn: Rule[]): Rule[] => [
      own[0],
      ...fitted,
      ...[...builtIn, ...own.slice(1)]
        .concat(this.memberColors?.rule ?? [])
        .sort((a, b) => a.layer.priority - b.layer.priority),
    ];
    this.own = own;
    this.hasFunctions = own.some(({ layer }) => layer[context.kind].some(isFunction));
    this.base = among([
      ...signs,
      { ...inactive, test: (slot) => !isDimmed(context.store) && inactive.test?.(slot) === true },
    ]);
    this.emphasis = among([...signs, ...looksOf(...EMPHASES)]);
    this.rest = among([...signs, inactive]);
    this.labels = only(/^label\.|^fit$/, among([]));
    this.boxes = only(/./, among([]));
    this.groups = only(
      /^group\.|^color$/,
      among([]).filter((rule) => rule !== fitted[0]),
    );
    this.colors = only(/^color$/, among([]));
    this.always = only(/^label\.always$/);
    this.categoryColors = uncovered(this.colors).findLast(({ bindings }) => bindings[0].categories);
    this.hasSizeScale = uncovered(only(/^size$/)).some(({ bindings }) => bindings[0].describe);
  }
}

function survives(rule: Rule, changes: Changes): boolean {
  const { kind, readsPositions, readsResults } = rule.scope;
  const {
    moved,
    results,
    [kind]: { data },
  } = changes;
  const lostResults = [...results].some((key) => readsResults === true || readsResults?.has(key));
  if (data.all || lostResults || (readsPositions && moved.all)) return false;
  const slots = readsPositions && !moved.empty ? new Set([...data.slots, ...moved.slots]) : data.slots;
  return slots.size === 0 || rule.update(slots);
}

/** Binds the layers, keeping each earlier rule that the changes leave standing. Returns `earlier` if all are. */
export function refreshRules(
  earlier: RuleSet | undefined,
  layers: readonly Layer[],
  context: StyleContext,
  changes: Changes,
): RuleSet {
  const kept = new Map(earlier?.own.map((rule) => [rule.layer, rule]));
  const rules = layers
    .filter((layer) => layer.origin === 'file' || layer[context.kind].length > 0)
    .map((layer) => {
      const rule = kept.get(layer);
      if (rule && survives(rule, changes)) return rule;
      return layer.origin === 'file' ? bindOwnLooks(layer, context) : bindLayer(layer, context);
    });
  const isSame = earlier?.own.length === rules.length && rules.every((rule, index) => rule === earlier.own[index]);
  const holds = isSame && earlier.grouping === context.store.grouping && earlier.hasSigns === hasSigns(context);
  return holds ? earlier : new RuleSet(rules, context);
}
