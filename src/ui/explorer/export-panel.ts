// The Export panel.
import { html, nothing } from 'lit';
import { windowOf } from '../../render/surroundings.js';
import { listFormats, type ExportOptions, type FileContent } from '../../sources/public.js';
import { toHtml } from './embed.js';
import { Panel } from './panel.js';
import { button, checkbox, dropdown, group, note, row } from './widgets.js';

/** A text box with more than this would stall the page. */
const LONGEST_PREVIEW = 200_000;
/** Sharp on a dense screen and in print. */
const PNG_SCALE = 2;

function save(page: Document, blob: Blob, name: string): void {
  const link = Object.assign(page.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  // Safari reads the address a moment after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 500);
}

/** Saves the picture or the data, or copies the view as HTML. */
export class ExportPanel extends Panel {
  readonly #settings = { wholeGraph: false, withLegend: true, visibleOnly: true, styled: true };
  #choice = '0';
  #embed: { html: string; status: string } | undefined;

  protected override connected(): void {
    this.#embed = undefined;
    this.on('graph-change', ({ view }) => view && this.requestUpdate());
  }

  protected override render(): unknown {
    const { viewer, graph, explorer } = this;
    const settings = this.#settings;
    const setting = (name: keyof typeof settings): unknown =>
      checkbox(this.t(name), settings[name], (on) => (settings[name] = on));
    const picture = (type: 'png' | 'svg') => () =>
      explorer.attempt(async () => {
        const area = settings.wholeGraph ? 'graph' : 'view';
        save(
          this.ownerDocument,
          await viewer.toImage({ type, area, legend: settings.withLegend, scale: type === 'png' ? PNG_SCALE : 1 }),
          `${explorer.opener.name ?? 'graph'}.${type}`,
        );
      });
    const choices = this.#dataChoices();
    const { format, options, file, type } = choices[Number(this.#choice)];
    // Our own document keeps the layers themselves, which go on following the data and the theme.
    const holdsLayers = options.dialect === 'graph-viewer';
    const download = (): unknown =>
      explorer.attempt(async () => {
        const content = await graph.export<BlobPart & FileContent>(format, {
          ...(options as ExportOptions),
          visibleOnly: settings.visibleOnly,
          styled: settings.styled && !holdsLayers,
        });
        save(this.ownerDocument, new Blob([content], { type }), file);
      });
    const savePage = (): unknown =>
      explorer.attempt(async () => {
        const { name } = explorer.opener;
        const page = await viewer.toHTML({ title: viewer.figureTitle || viewer.alt || name });
        save(this.ownerDocument, new Blob([page], { type: 'text/html' }), `${name ?? 'graph'}.html`);
      });
    const embed = this.#embed;
    return html`${group(
      this.t('picture'),
      html`<div>${setting('wholeGraph')}${setting('withLegend')}</div>
        <div class="pair">${button('PNG', picture('png'))}${button('SVG', picture('svg'))}</div>`,
    )}
    ${group(
      this.t('data'),
      html`${row(
        this.t('format'),
        dropdown(
          choices.map(({ title }, index) => [String(index), title]),
          this.#choice,
          (value) => {
            this.#choice = value;
            this.requestUpdate();
          },
        ),
      )}
      ${holdsLayers ? nothing : setting('styled')}${graph.filter ? setting('visibleOnly') : nothing}${button(this.t('download'), download)}`,
    )}
    ${group(
      this.t('embed'),
      html`${button(this.t('savePage'), savePage)}${note(this.t('savePageHint'))}${button(this.t('copyHtml'), () => explorer.attempt(() => this.#copy()))}
        ${embed && embed.html.length <= LONGEST_PREVIEW ? html`<textarea class="code" rows="6" wrap="off" readonly aria-label="HTML" .value=${embed.html}></textarea>` : nothing}
        <small role="status">${embed?.status}</small>`,
    )}`;
  }

  #dataChoices(): {
    title: string;
    format: string;
    options: { dialect?: string; table?: string };
    file: string;
    type: string;
  }[] {
    const { name } = this.explorer.opener;
    return listFormats().flatMap(
      ({ name: format, title, extensions: [extension = format], mediaType: type, dialects }) => {
        const plain = { title, format, type, options: {}, file: `${name ?? 'graph'}.${extension}` };
        if (dialects)
          return dialects.map((dialect) => ({ ...plain, title: `${title} (${dialect})`, options: { dialect } }));
        if (format !== 'csv' && format !== 'tsv') return plain;
        return (['edges', 'nodes'] as const).map((table) => ({
          ...plain,
          title: `${title}: ${this.t(table)}`,
          options: { table },
          file: `${name ? `${name}-` : ''}${table}.${extension}`,
        }));
      },
    );
  }

  async #copy(): Promise<void> {
    const { html, leftOut } = await toHtml(this.explorer);
    let status = this.t('copied');
    try {
      // Only the window that has the focus may write to the clipboard.
      await windowOf(this).navigator.clipboard.writeText(html);
    } catch {
      // Insecure pages and some frames have no clipboard.
      const isShown = html.length <= LONGEST_PREVIEW;
      if (!isShown)
        save(
          this.ownerDocument,
          new Blob([html], { type: 'text/html' }),
          `${this.explorer.opener.name ?? 'graph'}.html`,
        );
      status = isShown ? this.t('copyByHand') : '';
    }
    this.#embed = { html, status: leftOut > 0 ? `${status} ${this.t('leftOut', { count: leftOut })}` : status };
    this.requestUpdate();
  }
}
