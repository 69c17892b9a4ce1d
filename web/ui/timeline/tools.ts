/** The timeline's heading and its controls. */
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { amount, count } from '../../common/format.js';
import { valueIn } from '../kit/define.js';
import { icon } from '../kit/icons.js';
import { type Camera, zoomStep } from './camera.js';
import type { Grouping, Outline, OutlineSettings } from './outline.js';

export interface Tools {
  settings: OutlineSettings;
  outline: Outline;
  activities: number;
  camera: Camera | undefined;
  /** For a change that makes another list. */
  relist: (change: Partial<OutlineSettings>) => void;
  openAll: (open: boolean) => void;
  /** Null fits the listed work. */
  zoom: (factor: number | null) => void;
}

export function tools({ settings, outline, activities, camera, relist, openAll, zoom }: Tools): TemplateResult {
  const anyOpen = outline.rows.some((row) => row.depth > 0);
  const listed = `${amount(outline.listed)} of ${count(activities, 'activity', 'activities')}`;
  const by = (grouping: Grouping) => html`
    <button aria-pressed=${settings.grouping === grouping} @click=${() => relist({ grouping, allOpen: null })}>
      By ${grouping}
    </button>
  `;
  const zoomBy = (factor: number, label: string, possible = true) => html`
    <button class="quiet" aria-label=${label} title=${label} aria-disabled=${!possible} @click=${() => zoom(factor)}>
      ${icon(factor > 1 ? 'plus' : 'minus')}
    </button>
  `;
  return html`
    <div class="row">
      <h2 id="title">Timeline</h2>
      <div class="segmented" role="group" aria-label="Group the timeline">${by('project')}${by('person')}</div>
      <p class="small muted" role="status">${outline.listed < activities ? listed : nothing}</p>
    </div>
    <div class="row">
      <div class="search">
        ${icon('search')}
        <input
          type="search"
          aria-label="Search the timeline"
          placeholder="Search"
          title="By activity, group, project, person or skill"
          .value=${live(settings.query)}
          @input=${(event: Event) => relist({ query: valueIn(event), opened: new Map(), allOpen: null })}
        />
      </div>
      <label class="check">
        <input
          type="checkbox"
          .checked=${live(outline.filtered)}
          @change=${() => relist({ onlyLateOrChanged: !outline.filtered })}
        />
        Only late or changed
      </label>
      <div class="row tools">
        <button class="quiet" @click=${() => openAll(!anyOpen)}>${anyOpen ? 'Collapse all' : 'Expand all'}</button>
        ${zoomBy(1 / zoomStep, 'Zoom out', camera?.canZoomOut)} ${zoomBy(zoomStep, 'Zoom in', camera?.canZoomIn)}
        <button class="quiet" title="Fit the listed work" @click=${() => zoom(null)}>Fit</button>
      </div>
    </div>
  `;
}

export const toolStyles = css`
  header .row {
    gap: 8px 14px;
  }
  header > .row + .row {
    flex: 1 1 560px;
    justify-content: end;
  }
  .search {
    position: relative;
    flex: 1 1 130px;
    max-width: 240px;
  }
  .search .icon {
    position: absolute;
    top: 9px;
    left: 9px;
    color: var(--unslip-text-muted);
  }
  .search input {
    width: 100%;
    padding-left: 31px;
  }
  button[aria-disabled='true'] {
    cursor: default;
  }
  header .tools {
    gap: 0;
  }
`;
