// A form made from a schema.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { AlgorithmOptionInfo as Option } from '../../algorithms/public.js';
import { ICONS } from './icons.js';
import { lengthChoices, MEASURES_PATHS, weightFor, type Length } from './lengths.js';
import { Panel } from './panel.js';
import { fold, optionTitleOf, resultTitleOf, show, showExactly } from './text.js';
import { disclosure, option as choice, tool } from './widgets.js';

/** These tune a method without changing the question that it answers. */
const FINE_TUNING =
  /^(seed|directed|limit|tolerance|threshold|maxIterations|normalized|hierarchy|iterations|gravity|strongGravityMode|linLogMode|outbound\w+|edgeWeightInfluence|adjustSizes|slowDown|barnesHut\w+|startAngle|clockwise|l(at|ong)itude)$/;
/** The rest are folded away, so that the button stays in sight. */
const MOST_PLAIN_OPTIONS = 4;

type Control = HTMLInputElement | HTMLSelectElement;

/** The fields for an algorithm's or a layout's options. The inputs hold the values. */
export class OptionsForm extends Panel {
  static override properties = { name: {}, options: { attribute: false } };

  /** The inputs start afresh when it changes. */
  declare name: string;
  declare options: Option[];
  #picking: Option | undefined;

  /** The options that differ from their defaults. Undefined, after pointing at the fault, if one is invalid. */
  read(): Record<string, unknown> | undefined {
    const values: Record<string, unknown> = {};
    for (const option of this.options) {
      const control = this.#controlOf(option);
      control.setCustomValidity('');
      try {
        const value = this.#parse(option, control);
        if (value !== undefined && value !== option.default)
          values[option.name] = this.#isLength(option) ? weightFor(value as Length) : value;
      } catch {
        control.setCustomValidity(this.t('invalidJson'));
      }
      if (control.checkValidity()) continue;
      control.closest('details')?.toggleAttribute('open', true);
      return void control.reportValidity();
    }
    return values;
  }

  protected override connected(): void {
    this.followData();
    // A node may be picked by the pointer, or selected by the keyboard, the search or the table.
    this.on('selection-change', ({ nodes }) => nodes.length === 1 && this.#pick(nodes[0]));
    this.signal.addEventListener('abort', () => this.#startPicking(undefined));
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('name')) this.#startPicking(undefined);
  }

  protected override render(): unknown {
    const candidates = this.options.filter(({ name, kind }) => kind !== 'json' && !FINE_TUNING.test(name));
    const isPlain = (option: Option): boolean =>
      option.required || candidates.slice(0, MOST_PLAIN_OPTIONS).includes(option);
    const rows = (options: Option[]): unknown => options.map((option) => this.#renderOption(option));
    const rest = this.options.filter((option) => !isPlain(option));
    return keyed(
      this.name,
      html`${rows(this.options.filter(isPlain))}${this.#picking ? html`<small role="status">${this.t('picking')}</small>` : nothing}
      ${rest.length > 0 ? disclosure(this.t('moreOptions'), rows(rest)) : nothing}`,
    );
  }

  #renderOption(option: Option): TemplateResult {
    const { name, kind, description } = option;
    const label = optionTitleOf(name);
    if (kind === 'boolean' && option.default !== undefined) {
      return html`<label class="check" title=${description ?? nothing}
        ><input type="checkbox" name=${name} ?checked=${option.default === true} /><span>${label}</span></label
      >`;
    }
    const isPicking = this.#picking?.name === name;
    const picker = (): void => this.#startPicking(isPicking ? undefined : option);
    return html`<div class="option" title=${description ?? nothing}>
      <label class="row"><span>${label}</span>${this.#renderControl(option)}</label>
      ${kind.startsWith('node') ? tool(ICONS.pick, this.t('pickNode', { name: label }), picker, isPicking) : nothing}
    </div>`;
  }

  #renderControl(option: Option): TemplateResult {
    const { name, kind, required, min, max } = option;
    const choices = this.#choicesOf(option);
    if (choices) {
      const unset = option.default === undefined && !required ? choice('', this.t('automatic'), '') : nothing;
      // The selection is set as a default, so that rendering again leaves the user's choice alone.
      const entry = ([value, label]: [unknown, string]): unknown =>
        html`<option
          value=${JSON.stringify(value)}
          ?selected=${value === (this.#isLength(option) ? null : option.default)}
        >
          ${label}
        </option>`;
      return html`<select name=${name}>
        ${unset}${choices.map(entry)}
      </select>`;
    }
    const isNumber = kind === 'number' || kind === 'integer';
    const given =
      option.default == null ? '' : kind === 'json' ? JSON.stringify(option.default) : showExactly(option.default);
    const hint = kind.startsWith('node')
      ? this.t('nodeHint')
      : kind === 'json'
        ? 'JSON'
        : required
          ? ''
          : this.t('automatic');
    return html`<input
      name=${name}
      type=${isNumber ? 'number' : 'text'}
      autocomplete="off"
      value=${given}
      placeholder=${hint}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${kind === 'integer' ? 1 : 'any'}
      ?required=${required}
    />`;
  }

  #choicesOf(option: Option): [value: unknown, label: string][] | undefined {
    if (option.kind === 'boolean')
      return [
        [true, this.t('yes')],
        [false, this.t('no')],
      ];
    if (this.#isLength(option)) return lengthChoices(this.explorer);
    if (option.kind !== 'attribute') return option.choices?.map((value) => [value, optionTitleOf(show(value))]);
    const kind = option.of ?? 'edge';
    const names = [
      option.default,
      kind === 'edge' && 'weight',
      ...this.explorer.fields.attributes(kind).map(({ name }) => name),
      ...(option.choices ?? []),
    ];
    const choices = [...new Set(names)]
      .filter((name) => typeof name === 'string')
      .map((name): [unknown, string] => [name, name.includes(':') ? resultTitleOf(name) : name]);
    return option.default === null || option.name === 'weight' ? [[null, this.t('none')], ...choices] : choices;
  }

  #isLength({ name }: Option): boolean {
    return name === 'weight' && MEASURES_PATHS.test(this.name);
  }

  #controlOf({ name }: Option): Control {
    return this.querySelector(`[name="${CSS.escape(name)}"]`) as Control;
  }

  #parse({ kind }: Option, control: Control): unknown {
    const text = control.value;
    if (control.type === 'checkbox') return control.checked;
    if (text.trim() === '') return undefined;
    if (kind === 'json' || control.localName === 'select') return JSON.parse(text);
    if (kind === 'node') return this.#idOf(text);
    if (kind === 'nodes')
      return (text.startsWith('[') ? (JSON.parse(text) as string[]) : text.split(',')).map((each) =>
        this.#idOf(String(each)),
      );
    return kind === 'string' ? text : Number(text);
  }

  /** An id, or else the first node with that label. Anything else is left for the algorithm to refuse. */
  #idOf(text: string): string {
    const { fields } = this.explorer;
    const wanted = fold(text.trim());
    if (this.graph.hasNode(text)) return text;
    if (this.graph.hasNode(text.trim())) return text.trim();
    const position = fields.values('node', 'label').findIndex((label) => fold(show(label)) === wanted);
    return (fields.values('node', 'id')[position] as string | undefined) ?? text;
  }

  #startPicking(option: Option | undefined): void {
    if (option === this.#picking) return;
    this.#picking = option;
    this.explorer.isPicking = option !== undefined;
    // The node that is selected now could otherwise not be picked.
    if (option) this.explorer.select('node', []);
    this.requestUpdate();
  }

  #pick(id: string): void {
    const option = this.#picking;
    if (!option) return;
    const control = this.#controlOf(option);
    const label = this.graph.getNode(id)?.label;
    const name = label && this.#idOf(label) === id ? label : id;
    if (option.kind === 'node') control.value = name;
    else {
      const ids = [...((this.#parse(option, control) as string[] | undefined) ?? []), id];
      control.value = ids.some((each) => /[,[]/.test(each)) ? JSON.stringify(ids) : ids.join(', ');
    }
    this.#startPicking(undefined);
    this.explorer.select('node', []);
  }
}
