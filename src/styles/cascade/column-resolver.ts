// Resolves rules into the columns that the renderer reads: a colour, a size and the index of a shared look.
import type { ItemKind } from '../../model/types.js';
import { isTint, type Colors } from '../colors.js';
import type { Styled } from '../looks.js';
import type { SlotTest } from '../selectors/selector.js';
import type { Palette } from '../theme.js';
import { collect, type Values } from './collect.js';
import { mapBindings, type Binding, type Rule } from './rules.js';

export const COLUMN_PATHS: Record<ItemKind, [color: string, size: string]> = {
  node: ['color', 'size'],
  edge: ['line.color', 'line.width'],
};

export type Columns = Omit<Styled<never>, 'looks'>;
export type BuildLook<Look> = (values: Values, palette: Palette) => Look;

/** One rule, sorted by where its properties go. */
interface Step {
  rule: Rule;
  test: SlotTest | undefined;
  color: Binding | undefined;
  size: Binding | undefined;
  colorShapesLook: boolean;
  /** Whether matching the rule is enough to change the look. */
  shapesLook: boolean;
  /** The properties of the look that differ between elements. */
  varying: Binding[];
}

/** Elements that match the same rules with the same values come down the same branch, and share its look. */
interface Branch {
  look: number;
  next?: Map<unknown, Branch>;
}

/** A colour that cannot be resolved leaves the lower one. */
export function skippingUnknownColors(binding: Binding, colors: Colors): Binding {
  if (!binding.isColor) return binding;
  const read = (slot: number): unknown => {
    const color = binding.read(slot) as string | undefined;
    return color !== undefined && (isTint(color) || colors.resolve(color) !== undefined) ? color : undefined;
  };
  return { ...binding, read };
}

/** Finer steps than these cannot be seen, and would give each element a look of its own. */
function rounded(binding: Binding): Binding {
  const read = (slot: number): unknown => {
    const value = binding.read(slot);
    return typeof value === 'number' ? Math.round(value * 100) / 100 : value;
  };
  return binding.isConstant ? binding : { ...binding, read };
}

export class ColumnResolver<Look> {
  readonly looks: Look[] = [];
  /** Grows with every look ever needed. */
  branches = 0;
  readonly #root: Branch = { look: -1 };
  readonly #lookIndices = new Map<string, number>();
  readonly #rules: Rule[];
  readonly #steps: Step[];
  readonly #palette: Palette;
  readonly #build: BuildLook<Look>;

  constructor(rules: readonly Rule[], kind: ItemKind, palette: Palette, build: BuildLook<Look>) {
    const [colorPath, sizePath] = COLUMN_PATHS[kind];
    this.#palette = palette;
    this.#build = build;
    const shapes = mapBindings(rules, (binding) =>
      /^(label\.|group\.|padding\.|min|fields)/.test(binding.path) ? undefined : binding,
    );
    // An edge's look says where its colour came from, and a chosen colour is opaque.
    const colorShapesLook = ({ layer }: Rule): boolean => kind === 'edge' && layer.origin !== 'default';
    this.#rules = shapes.map((rule) => ({
      ...rule,
      bindings: rule.bindings
        .filter(({ path }) => path !== sizePath && (path !== colorPath || colorShapesLook(rule)))
        .map((binding) => rounded(skippingUnknownColors(binding, palette.colors))),
    }));
    this.#steps = shapes.map((rule, index) => {
      const ofLook = this.#rules[index].bindings.filter(({ path }) => path !== colorPath);
      return {
        rule,
        test: rule.test,
        color: rule.bindings.find(({ path }) => path === colorPath),
        size: rule.bindings.find(({ path }) => path === sizePath),
        colorShapesLook: colorShapesLook(rule),
        shapesLook: rule.test !== undefined && ofLook.some(({ isConstant }) => isConstant),
        varying: ofLook.filter(({ isConstant }) => !isConstant),
      };
    });
  }

  /** Returns a function that resolves a slot into one place of `columns`, for as long as no state changes. */
  writerFor(columns: Columns): { write: (slot: number, place: number) => void; isUniform: boolean } {
    const { colors } = this.#palette;
    const steps = this.#steps.filter(({ rule: { layer, scope } }) => {
      const { state } = layer.definition;
      return state === undefined || scope.store.table(scope.kind).states.has(state);
    });
    // Neighbouring slots mostly agree, which spares looking the colour up.
    const lastTexts = steps.map((): unknown => undefined);
    const lastColors = steps.map((): number | undefined => undefined);

    const write = (slot: number, place: number): void => {
      let color = 0;
      let size = 1;
      let branch = this.#root;
      for (let i = 0; i < steps.length; i++) {
        const step = steps[i];
        if (step.test && !step.test(slot)) continue;
        const text = step.color?.read(slot);
        if (text !== undefined) {
          if (text !== lastTexts[i]) {
            lastTexts[i] = text;
            lastColors[i] = isTint(text) ? undefined : colors.resolve(text as string);
          }
          color = lastColors[i] ?? color;
          if (lastColors[i] === undefined) {
            if (isTint(text)) branch = this.#follow(this.#follow(branch, step.color), text);
          } else if (step.colorShapesLook) branch = this.#follow(branch, step.color);
        }
        const given = step.size?.read(slot) as number | ((lower: number) => number) | undefined;
        if (given !== undefined) size = typeof given === 'number' ? given : given(size);
        if (step.shapesLook) branch = this.#follow(branch, step);
        for (const binding of step.varying) {
          const value = binding.read(slot);
          if (value === undefined) continue;
          // A scale gives the same object for the same value; a function need not.
          const key = typeof value === 'object' && !binding.describe ? JSON.stringify(value) : value;
          branch = this.#follow(this.#follow(branch, binding), key);
        }
      }
      if (branch.look < 0) branch.look = this.#intern(slot);
      columns.color[place] = color;
      columns.size[place] = size;
      columns.look[place] = branch.look;
    };
    return {
      write,
      isUniform: steps.every(({ test, rule }) => !test && rule.bindings.every(({ isConstant }) => isConstant)),
    };
  }

  #follow(from: Branch, key: unknown): Branch {
    let branch = (from.next ??= new Map<unknown, Branch>()).get(key);
    if (!branch) {
      from.next.set(key, (branch = { look: -1, next: undefined }));
      this.branches++;
    }
    return branch;
  }

  #intern(slot: number): number {
    const look = this.#build(collect(this.#rules, slot), this.#palette);
    const key = JSON.stringify(look);
    let index = this.#lookIndices.get(key);
    if (index === undefined) this.#lookIndices.set(key, (index = this.looks.push(look) - 1));
    return index;
  }
}
