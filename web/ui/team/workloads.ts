/** The staffed plan by person, with a choice of someone else on each task. */
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { append } from '../../common/collections.js';
import { amount, dateRange, percent } from '../../common/format.js';
import { folded, matcher } from '../../common/matching.js';
import { activityKey, namesOf } from '../../common/names.js';
import type { ActivityRow } from '../../solver/result.js';
import type { Task } from '../../state/team/open-work.js';
import type { Picks, StaffedPlan } from '../../state/team/staffed-plan.js';
import type { Team } from '../../state/team/team.js';
import { daysText, tasksText } from '../../state/team/wording.js';
import { valueIn } from '../kit/define.js';
import { icon } from '../kit/icons.js';

export interface WorkloadsView {
  team: Team;
  plan: StaffedPlan;
  picks: Picks;
  give: (task: Task, person: string | null) => void;
}

/** No person has an empty id. */
const NOBODY = '';
const PAGE = 40;
/** So few tasks are all shown at once, and need no search. */
const FEW = 12;

export class Workloads {
  #query = '';
  /** By person whose list is unfolded: how many tasks it shows. */
  readonly #shown = new Map<string, number>();
  /** A task that was given away stays in its list until that is folded, so that the focus is not lost. */
  readonly #givenAway = new Map<string, Task[]>();
  /** By the first plan's dates: rows that followed each correction would jump. */
  #order?: Task[];
  #rows = new Map<string, ActivityRow>();
  #plan?: StaffedPlan;

  constructor(private readonly host: ReactiveControllerHost) {}

  render(view: WorkloadsView): TemplateResult {
    const { team, plan } = view;
    const tasks = this.#tasksOf(view);
    const held = new Map<string, Task[]>([NOBODY, ...team.members.map(({ id }) => id)].map((id) => [id, []]));
    for (const task of tasks) append(held, plan.holders.get(task) ?? NOBODY, task);
    const matches = matcher(this.#query);
    const found = this.#query ? tasks.filter((task) => matches(folded([task.name, ...task.within].join(' ')))) : tasks;
    const most = Math.max(...[...held].map(([id, own]) => (id === NOBODY ? 0 : daysOf(own))));
    const lists = [...held].filter(([id, own]) => id !== NOBODY || own.length > 0 || this.#givenAway.has(id));
    // Last, so that the others stay where they are when it comes and goes.
    lists.sort(([a], [b]) => Number(a === NOBODY) - Number(b === NOBODY));
    const search = (event: Event): void => {
      this.#query = valueIn(event).trim();
      this.#shown.clear();
      this.#givenAway.clear();
      this.host.requestUpdate();
    };
    return html`${tasks.length > FEW ? html`<input type="search" aria-label="Find a task" placeholder="Find a task" @input=${search} />` : nothing}
      <div class="boxed lists" ?hidden=${found.length === 0}>
        ${repeat(
          lists,
          ([id]) => id,
          ([id, own]) => this.#list(view, id, own, found, most),
        )}
      </div>
      ${found.length === 0 ? html`<p class="muted" role="status">No task has these words.</p>` : nothing}`;
  }

  #tasksOf({ team, plan }: WorkloadsView): Task[] {
    if (plan !== this.#plan) this.#rows = new Map(plan.forecast.activities.map((row) => [activityKey(row), row]));
    this.#plan = plan;
    if (this.#order) return this.#order;
    const startOf = ({ key }: Task): string => this.#rows.get(key)?.start ?? '';
    this.#order = [...team.work.tasks, ...team.work.meetings].sort((a, b) => startOf(a).localeCompare(startOf(b)));
    if (this.#order.length <= FEW)
      for (const task of this.#order) this.#shown.set(plan.holders.get(task) ?? NOBODY, PAGE);
    return this.#order;
  }

  #list(view: WorkloadsView, id: string, own: Task[], found: Task[], most: number): TemplateResult | typeof nothing {
    const listed = new Set([...own, ...(this.#givenAway.get(id) ?? [])]);
    const tasks = found.filter((task) => listed.has(task));
    if (this.#query && tasks.length === 0) return nothing;
    const shown = this.#shown.get(id) ?? (this.#query ? PAGE / 4 : 0);
    const show = (length: number): void => {
      this.#shown.set(id, length);
      if (length === 0) this.#givenAway.delete(id);
      this.host.requestUpdate();
    };
    const names = namesOf(view.plan.document);
    const capacity = names.findPerson(id)?.capacity ?? 1;
    const isOpen = shown > 0 && tasks.length > 0;
    return html`<section>
      <h3>
        <button
          class="quiet load ${id === NOBODY ? 'nobody' : ''}"
          aria-expanded=${isOpen}
          @click=${() => show(isOpen ? 0 : PAGE)}
        >
          ${icon(isOpen ? 'down' : 'right')}
          <span class="name"
            ><bdi>${id === NOBODY ? 'Nobody' : names.person(id)}</bdi>
            ${capacity === 1 ? nothing : html`<span class="small muted">${percent(capacity)}</span>`}</span
          >
          <progress aria-hidden="true" max=${most || 1} .value=${daysOf(own)}></progress>
          <span class="small muted figure"
            >${own.length > 0 ? `${tasksText(own.length)}, ${daysText(own)}` : 'no tasks'}</span
          >
        </button>
      </h3>
      <ul class="plain tasks" ?hidden=${!isOpen}>
        ${repeat(
          tasks.slice(0, shown),
          ({ key }) => key,
          (task) => this.#row(view, id, task),
        )}
        ${
          isOpen && tasks.length > PAGE / 4
            ? html`<li ?hidden=${tasks.length <= shown}>
                <button class="link small" @click=${() => show(shown + PAGE)}>
                  Show more of the ${amount(tasks.length)}
                </button>
              </li>`
            : nothing
        }
      </ul>
    </section>`;
  }

  #row({ plan, picks, give }: WorkloadsView, list: string, task: Task): TemplateResult {
    const names = namesOf(plan.document);
    const holder = (picks.has(task.key) ? picks.get(task.key) : plan.holders.get(task)) ?? NOBODY;
    const row = this.#rows.get(task.key);
    const details = [
      task.within[0],
      daysText([task]),
      row && dateRange(row.start, row.finish, plan.forecast.projects[0]?.finish),
    ];
    const choose = (event: Event): void => {
      append(this.#givenAway, list, task);
      give(task, valueIn(event) || null);
    };
    const option = (id: string, name: string): TemplateResult =>
      html`<option value=${id} .selected=${live(id === holder)}>${name}</option>`;
    return html`<li class=${holder === list ? '' : 'given-away'}>
      <div class="grow">
        <p><bdi>${task.name}</bdi></p>
        <p class="small muted">
          ${details.filter(Boolean).map((text, at) => html`${at > 0 ? ' · ' : ''}<bdi>${text}</bdi>`)}
        </p>
      </div>
      <select aria-label="Who does ${task.name}" @change=${choose}>
        ${plan.document.people.map(({ id }) => option(id, names.person(id)))} ${option(NOBODY, 'Nobody')}
      </select>
    </li>`;
  }
}

function daysOf(tasks: Task[]): number {
  return tasks.reduce((sum, { days }) => sum + days, 0);
}
