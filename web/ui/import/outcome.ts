/** What an import comes to. */
import { html, nothing, type TemplateResult } from 'lit';
import { count, fullDate, lateness } from '../../common/format.js';
import { nameOf, namesOf } from '../../common/names.js';
import type { FileReport } from '../../formats/types.js';
import type { DeadlineRow, ProjectRow } from '../../solver/result.js';
import { valueIn } from '../kit/define.js';
import { icon } from '../kit/icons.js';
import type { Preview, Staffing } from './preview.js';

const mostProjectsShown = 8;
const mostDeadlinesShown = 3;

function datesLine(name: string, { due, finish, delay }: ProjectRow, isAssumed = false): TemplateResult {
  const stated = `due ${fullDate(due)}${finish === due ? '' : `, ends ${fullDate(finish)}`}`;
  const planned = delay > 0 ? `planned to end ${fullDate(due)}, ends ${fullDate(finish)}` : `ends ${fullDate(finish)}`;
  const verdict = !isAssumed ? lateness(delay) : delay > 0 ? `${count(delay, 'day')} later` : 'As planned';
  return html`<div class="dates">
    <bdi class="grow">${name}</bdi>
    <span class="muted">${isAssumed ? planned : stated}</span>
    <span class="badge ${delay > 0 ? 'late' : 'good'}">${verdict}</span>
  </div>`;
}

/** A project can end on time although dates within it are missed. The worst come first. */
function missedWithin(project: string, { document, overview }: Preview): TemplateResult | typeof nothing {
  const names = namesOf(document);
  const missed = (overview.forecast.deadlines ?? [])
    .filter((row) => row.project === project && row.delay > 0)
    .sort((a, b) => b.delay - a.delay);
  if (missed.length === 0) return nothing;
  const nameIn = ({ group, activity = '' }: DeadlineRow): string =>
    group === undefined
      ? names.activity({ project, activity })
      : nameOf(
          names.findProject(project)?.groups?.find(({ id }) => id === group),
          group,
        );
  const shown = missed.length > mostDeadlinesShown + 1 ? missed.slice(0, mostDeadlinesShown) : missed;
  return html`<ul class="plain within small">
    ${shown.map((row) => html`<li>${datesLine(nameIn(row), row)}</li>`)}
    ${shown.length < missed.length ? html`<li class="muted">and ${missed.length - shown.length} more missed deadlines</li>` : nothing}
  </ul>`;
}

export function projectList(preview: Preview): TemplateResult {
  const names = namesOf(preview.document);
  const { projects } = preview.overview.forecast;
  return html`<ul class="plain boxed projects">
    ${projects.slice(0, mostProjectsShown).map((row) => {
      const { deadline, deadlineAssumed = deadline === undefined } = names.findProject(row.project) ?? {};
      return html`<li>
        ${datesLine(names.project(row.project), row, deadlineAssumed)} ${missedWithin(row.project, preview)}
      </li>`;
    })}
    ${projects.length > mostProjectsShown ? html`<li class="muted">and ${count(projects.length - mostProjectsShown, 'more project')}</li>` : nothing}
  </ul>`;
}

export function staffingOffer(
  { unstaffed, staffed }: Preview,
  hasPeople: boolean,
  staffing: Staffing,
  change: (staffing: Staffing) => void,
): TemplateResult | typeof nothing {
  if (!unstaffed) return nothing;
  const offer = hasPeople
    ? html`<label class="check">
        <input
          type="checkbox"
          .checked=${staffing.wanted}
          @change=${() => change({ ...staffing, wanted: !staffing.wanted })}
        />
        <strong>Staff it by skill</strong>
      </label>`
    : html`<label class="field">
        <span>Who works on this plan?</span>
        <input
          placeholder="Ada, Mia, Tom"
          .value=${staffing.team}
          @change=${(event: Event) => change({ ...staffing, team: valueIn(event) })}
        />
      </label>`;
  return html`<div class="note">
    ${icon('person')}
    <div class="grow stack offer">
      <p>${unstaffed}</p>
      ${offer} ${staffed ? html`<p class="hint">${staffed}</p>` : nothing}
    </div>
  </div>`;
}

export function fileReport({ file, format, read, assumed, leftOut }: FileReport, isOpen: boolean): TemplateResult {
  const part = (title: string, lines: string[]): TemplateResult | typeof nothing =>
    lines.length > 0
      ? html`<dt>${title}</dt>
          <dd>
            <ul class="plain">
              ${lines.map((line) => html`<li>${line}</li>`)}
            </ul>
          </dd>`
      : nothing;
  return html`<details class="report" ?open=${isOpen}>
    <summary>Report on <bdi>${file}</bdi> <span class="hint">${format}</span></summary>
    <dl class="small">${part('Read', read)} ${part('Assumed', assumed)} ${part('Left out', leftOut)}</dl>
  </details>`;
}
