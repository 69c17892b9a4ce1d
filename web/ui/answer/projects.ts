import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import {
  amount,
  count,
  dueWord,
  fullDate,
  inOneYear,
  lateness,
  latenessInBrief,
  shortDate,
} from '../../common/format.js';
import type { DueRef } from '../../common/names.js';
import { presentOf } from '../../common/progress.js';
import { type DueDate, type NamedDue, type NamedProject, namedProjects } from '../../state/handout.js';
import { subjectAt } from '../../state/view.js';
import { element, fire } from '../kit/define.js';
import { Fold } from '../kit/fold.js';
import { icon } from '../kit/icons.js';
import { Panel } from '../kit/panel.js';

const shownAtFirst = 5;
/** So many missed deadlines are shown at first, shared out among the projects. Each shows at least its worst. */
const mostMissed = 4;

/** With `missesWithin` a project that ends on time is not green. */
function standing({ before, after, assumed }: DueDate, missesWithin: boolean): TemplateResult {
  const late = after.delay > 0;
  const badge =
    !late && missesWithin
      ? html`<span class="badge">Ends ${assumed ? 'on plan' : 'on time'}</span>`
      : html`<span class="badge ${late ? 'late' : 'good'}"
          >${icon(late ? 'clock' : 'check')} ${lateness(after.delay, assumed)}</span
        >`;
  return html`<span class="standing">
    ${
      before.delay === after.delay
        ? nothing
        : html`<s class="muted small"
            ><span class="visually-hidden">without the changes </span>${latenessInBrief(before.delay, assumed)}</s
          >`
    }
    ${badge}
  </span>`;
}

/** Each project's due date and finish, the latest first, with the deadlines within it. */
@element('unslip-projects')
export class Projects extends Panel {
  readonly #fold = new Fold(this, shownAtFirst, shownAtFirst + 1);

  protected override render(): unknown {
    const { view } = this.context;
    return guard([view, this.#fold.open], () => {
      const projects = namedProjects(view);
      if (projects.length === 0) return nothing;
      return html`<section class="card" part="card projects" aria-labelledby="projects-title">
        <header>
          <h2 id="projects-title">Projects</h2>
          <span class="hint"
            >${view.proposal ? `with ${count(view.proposal.changes.length, 'change')}` : 'as things stand'}</span
          >
        </header>
        <ul class="plain divided">
          ${this.#fold.shown(projects).map((project) => this.#item(project))}
        </ul>
        ${this.#fold.button(projects.length, 'project')}
      </section>`;
    });
  }

  #item(project: NamedProject): TemplateResult {
    const { id, deadlines = [] } = project;
    const missesWithin = deadlines.some(({ after }) => after.delay > 0);
    return html`<li class="row apart project">
      ${this.#cells(project, { project: id }, missesWithin)} ${deadlines.length > 0 ? this.#within(deadlines) : nothing}
    </li>`;
  }

  /** Deadlines that are met wait behind a line, unless one is all there is to tell. */
  #within(deadlines: NamedDue[]): TemplateResult {
    const missed = deadlines.filter(({ before }) => before.delay > 0).sort((a, b) => b.after.delay - a.after.delay);
    const room = Math.ceil(mostMissed / this.context.view.document.projects.length);
    const shown = deadlines.length === 1 ? deadlines : missed.slice(0, room);
    const rest = [...new Set([...missed, ...deadlines])].slice(shown.length);
    const stillMissed = rest.filter(({ after }) => after.delay > 0).length;
    const list = (items: NamedDue[]) =>
      html`<ul class="plain">
        ${items.map((one) => html`<li class="row apart deadline">${this.#cells(one, one.ref, false)}</li>`)}
      </ul>`;
    const outcome = stillMissed > 0 ? `: ${amount(stillMissed)} missed` : ` ${rest.length > 1 ? 'are' : 'is'} met`;
    return html`<div class="within">
      ${list(shown)}
      <details ?hidden=${rest.length === 0}>
        <summary class="hint">
          ${count(rest.length, shown.length > 0 ? 'more deadline' : 'deadline')} within it${outcome}
        </summary>
        ${list(rest)}
      </details>
    </div>`;
  }

  #cells(item: DueDate, ref: DueRef, missesWithin: boolean): TemplateResult {
    const { due, assumed, after } = item;
    const date = inOneYear(after.finish, due, presentOf(this.context.view.document) ?? due) ? shortDate : fullDate;
    const spare = after.slack > 0 ? ` · ${count(after.slack, 'day')} ${assumed ? 'earlier' : 'to spare'}` : '';
    const ends = assumed && after.finish === due ? '' : ` · ${assumed ? 'now' : 'ends'} ${date(after.finish)}`;
    const show = (): void => fire(this, 'unslip-show', subjectAt(ref));
    return html`<button class="link" title="Show on the timeline" @click=${show}><bdi>${item.name}</bdi></button>
      ${standing(item, missesWithin)}
      <span class="hint">${dueWord(assumed)} ${date(due)}${ends}${spare}</span>`;
  }
}

export const projectsStyles = css`
  .project {
    gap: 2px 8px;
    padding: 9px 0;
  }
  :is(.project, .deadline) > .link {
    flex: 1 1 auto;
    overflow-wrap: anywhere;
    color: inherit;
    font-weight: 600;
  }
  :is(.project, .deadline) > :is(.hint, .within) {
    width: 100%;
  }
  .within {
    margin-top: 6px;
    padding-inline-start: 10px;
    border-inline-start: 2px solid var(--unslip-border);
  }
  .deadline {
    gap: 0 8px;
    padding: 3px 0;
  }
  li.deadline > .link {
    font-weight: 500;
  }
  .standing {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }
  unslip-projects .more {
    margin-top: 10px;
  }
`;
