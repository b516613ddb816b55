// The Open panel.
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icon.js';
import { ICONS } from './icons.js';
import { hasFiles, ownFile } from './file-opener.js';
import { Panel } from './panel.js';
import { button, picked } from './widgets.js';

type Role = 'nodes' | 'edges';

/** Invites files, in its own panel or in the middle of an empty viewer. */
export class OpenPanel extends Panel {
  #tables: Partial<Record<Role, File>> = {};

  protected override render(): unknown {
    const { opener } = this.explorer;
    const { nodes, edges } = this.#tables;
    return html`<div class="group">
      <label class="dropzone">
        ${icon(ICONS.upload)}<b>${this.t('dropFiles')}</b><small>${this.t('formats')}</small>
        <span class="button primary" part="button">${this.t('chooseFiles')}</span>
        <input
          type="file"
          multiple
          aria-label=${this.t('chooseFiles')}
          @change=${picked((files) => opener.openFiles(files))}
        />
      </label>
      ${opener.table ? button(this.t('chooseColumns'), () => opener.askAgain()) : nothing}
      <h3>${this.t('twoTables')}</h3>
      <div class="pair">${this.#renderSlot('nodes')}${this.#renderSlot('edges')}</div>
      ${edges && !nodes ? button(this.t('edgesAlone'), () => this.#openTables()) : nothing}
      <small class="centred">${this.t('privacy')}</small>
    </div>`;
  }

  #renderSlot(role: Role): TemplateResult {
    const take = (files: FileList): void => {
      this.#tables[role] = ownFile(files[0]);
      if (this.#tables.nodes && this.#tables.edges) this.#openTables();
      this.requestUpdate();
    };
    const drop = (event: DragEvent): void => {
      // The viewer pairs two files by name.
      if (!hasFiles(event) || event.dataTransfer?.files.length !== 1) return;
      event.preventDefault();
      take(event.dataTransfer.files);
    };
    const file = this.#tables[role];
    return html`<label class="dropzone slot ${file ? 'filled' : ''}" @drop=${drop}>
      <b>${this.t(role)}</b><small>${file?.name ?? this.t('chooseTable')}</small
      ><input type="file" @change=${picked(take)} />
    </label>`;
  }

  #openTables(): void {
    void this.explorer.opener.open(this.#tables);
    this.#tables = {};
  }
}
