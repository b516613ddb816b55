// The progress bar.
import { html, nothing } from 'lit';
import { Component } from './component.js';

const CAPTIONS = { load: 'loading', layout: 'layingOut', algorithm: 'running' } as const;

/** A thin bar and a caption, for as long as a load, layout or algorithm runs. */
export class ProgressBar extends Component {
  protected override connected(): void {
    this.on('graph-progress');
  }

  protected override render(): unknown {
    const [work] = this.status.running.values();
    if (!work) return nothing;
    const caption = this.t(CAPTIONS[work.phase], { name: work.name.replace('builtin:', '') });
    const percent = work.fraction === undefined ? undefined : Math.round(100 * work.fraction);
    return html`<div
        class="progress"
        part="progress"
        role="progressbar"
        aria-label=${caption}
        aria-valuenow=${percent ?? nothing}
      >
        <div .style=${percent === undefined ? '' : `width:${percent}%`}></div>
      </div>
      <div class="card caption" part="status" aria-hidden="true">${caption}</div>`;
  }
}
