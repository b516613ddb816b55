// Binds a layer to a store: its selector becomes a test of slots, and each value a reader of slots.
import { communitiesOf, type Communities } from '../../model/communities.js';
import type { Store } from '../../model/store.js';
import type { ItemKind } from '../../model/types.js';
import type { Syntax } from '../../support/jmespath/syntax.js';
import type { CardSizes } from '../boxes/card-sizes.js';
import type { Layer, Setting, StyleFunction } from '../layer.js';
import type { ValueReader } from '../scales/fit.js';
import { fitScale } from '../scales/scale.js';
import type { ReadSlot, Scope } from '../selectors/fields.js';
import { bindField, bindPredicate, type SlotTest } from '../selectors/selector.js';
import type { Palette } from '../theme.js';
import { BoundFunction, type ReportFault } from './style-function.js';

/** A property of a rule. `read` gives undefined to leave the lower value, or a function to change it. */
export interface Binding extends ValueReader {
  path: string;
  isColor: boolean;
  isConstant?: boolean;
  /** For a function, makes a second reader that shares its calls with the first. */
  readerAside?: () => ReadSlot;
}

/** A layer, bound to the nodes or the edges of one store. */
export interface Rule {
  layer: Layer;
  scope: Scope;
  /** Its selector and its state. Undefined if it applies to everything. */
  test: SlotTest | undefined;
  bindings: Binding[];
  /** Takes in changes to these slots. Returns false if the rule must be bound again. */
  update(slots: Set<number>): boolean;
}

export interface StyleContext extends Palette {
  store: Store;
  kind: ItemKind;
  reportFault: ReportFault;
  cards: CardSizes | undefined;
}

/** For a field such as `algorithmResults."builtin:louvain"`, and no expression of one. */
function communitiesAt({ type, children }: Syntax, { store, kind }: Scope): Communities | undefined {
  if (kind !== 'node' || type !== 'Subexpression' || children.some((child) => child.type !== 'Field')) return undefined;
  return children[0].name === 'algorithmResults' ? communitiesOf(store, children[1].name) : undefined;
}

function bindValue(setting: Setting, scope: Scope, context: StyleContext, matches?: SlotTest): ValueReader {
  const { path, property, value, scale } = setting;
  if (!scale) return { read: () => value };
  const table = scope.store.table(scope.kind);
  const field = bindField(scale.syntax, scope);
  const read: ReadSlot = (slot) => (table.alive[slot] && (!matches || matches(slot)) ? field(slot) : undefined);
  const communities = communitiesAt(scale.syntax, scope);
  return fitScale(
    { scale, property, read, table, colors: context.colors, dark: context.theme.dark, communities },
    path,
  );
}

export function bindLayer(layer: Layer, context: StyleContext): Rule {
  const { store, kind } = context;
  const scope: Scope = { store, kind };
  const { states } = store.table(kind);
  const { state } = layer.definition;
  const matches = layer.predicate && bindPredicate(layer.predicate, scope);
  const functions = new Map<StyleFunction, BoundFunction>();
  const bindFunction = (given: StyleFunction, path: string): Pick<Binding, 'read' | 'readerAside'> => {
    const bound = functions.get(given) ?? new BoundFunction(given, layer.name, scope, context.reportFault);
    functions.set(given, bound);
    return { read: bound.readerOf(path), readerAside: () => bound.readerOf(path) };
  };
  const bindings = layer[kind].map((setting): Binding => ({
    path: setting.path,
    isColor: setting.property.type === 'color',
    isConstant: !setting.scale && !setting.function,
    ...(setting.function ? bindFunction(setting.function, setting.path) : bindValue(setting, scope, context, matches)),
  }));
  return {
    layer,
    scope,
    test: state === undefined ? matches : (slot) => states.holds(state, slot) && (!matches || matches(slot)),
    bindings,
    update(slots) {
      for (const bound of functions.values()) bound.forget();
      return bindings.every(({ update }) => update?.(slots) ?? true);
    },
  };
}

/** The same rules with only what `change` returns for their bindings. */
export function mapBindings(rules: readonly Rule[], change: (binding: Binding) => Binding | undefined): Rule[] {
  return rules
    .map((rule) => ({ ...rule, bindings: rule.bindings.flatMap((binding) => change(binding) ?? []) }))
    .filter(({ bindings }) => bindings.length > 0);
}
