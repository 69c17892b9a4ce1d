import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isolated } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import { isAbort, messageOf } from '../../solver/errors.js';
import { OpenWork, type Task } from '../../state/team/open-work.js';
import { type StaffedPlan, staffPlan, withEndsMoved } from '../../state/team/staffed-plan.js';
import { readTeam, type Team } from '../../state/team/team.js';
import { daysText, staffedText, tasksText } from '../../state/team/wording.js';
import { element, valueIn } from '../kit/define.js';
import { closeDialog, modal } from '../kit/dialog.js';
import { errorNote } from '../kit/failure.js';
import type { PanelContext } from '../kit/panel.js';
import { baseStyles } from '../kit/styles.js';
import { outcomeNote } from './outcome.js';
import { hintRow, readingOf, summaryOf } from './reading.js';
import { teamStyles } from './styles.js';
import { Workloads } from './workloads.js';

/** What was typed outlasts the dialog, for a second try after Escape or undo. */
const typedIn = new WeakMap<ParentNode, string>();

/** Two steps: the manager names a team, and corrects the plan that it makes. Only the end is an edit. */
@element('unslip-team')
export class TeamDialog extends LitElement {
  static override styles = [baseStyles, teamStyles];

  @state() text = '';
  @state() private team!: Team;
  @state() private plan?: StaffedPlan;
  @state() private movesEnds = true;
  @state() private errors: string[] = [];
  @state() private busy = false;

  #context!: PanelContext;
  #work!: OpenWork;
  #workloads = new Workloads(this);
  /** The manager's corrections. They outlast a step back to the text. */
  readonly #picks = new Map<string, string | null>();
  /** The engine's calls take turns, so that each starts from the plan of the one before. */
  #turns = Promise.resolve();
  #isApplied = false;
  #resolve?: (isApplied: boolean) => void;

  open(context: PanelContext, text: string): Promise<boolean> {
    this.#context = context;
    this.#work = new OpenWork(context.view.document, context.store.choices);
    this.#type(text);
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#closed();
  }

  protected override render(): TemplateResult {
    const { plan } = this;
    const content = plan ? this.#review(plan) : this.#naming();
    return modal(plan ? 'Check who does what' : 'Name the team', this.#closed, content);
  }

  protected override updated(changed: PropertyValues): void {
    const isNewStep = changed.has('plan') && !changed.get('plan') !== !this.plan;
    // The dialog opens in a microtask of its own, and would take the focus back.
    if (isNewStep || (changed.has('team') && !changed.get('team'))) queueMicrotask(this.#focusStep);
  }

  #naming(): TemplateResult {
    const { team, text } = this;
    const { tasks, document } = this.#work;
    const edit = (edited: string): void => {
      this.#type(edited);
      void this.updateComplete.then(this.#focusStep);
    };
    const draftOnEnter = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.#draft();
    };
    return html`<div class="field">
        <label for="team"
          >Who does the ${tasksText(tasks.length)} (${daysText(tasks)}) that ${tasks.length === 1 ? 'has' : 'have'}
          nobody?</label
        >
        <textarea
          id="team"
          class="first"
          rows="3"
          dir="auto"
          spellcheck="false"
          aria-describedby="how"
          placeholder="Ana and Ben do backend, Cy tests (half time), Dee does the rest"
          .value=${live(text)}
          @input=${(event: Event) => this.#type(valueIn(event))}
          @keydown=${draftOnEnter}
        ></textarea>
        <p id="how" class="hint">
          Names alone will do, or “3 developers and a tester”.
          ${document.people.length > 0 ? 'Leave it empty for the people who are in the plan.' : nothing}
        </p>
      </div>
      ${hintRow(team, text, edit)}
      <div class="stack body" role="region" aria-label="How it is read" tabindex="0">
        ${readingOf(team, text, edit)}
      </div>
      <p class="visually-hidden" role="status">${summaryOf(team)}</p>
      ${errorNote(this.errors)}
      <footer>
        <button @click=${closeDialog}>Cancel</button>
        <button class="primary" aria-busy=${this.busy} @click=${this.#draft}>Share out the work</button>
      </footer>`;
  }

  #review(plan: StaffedPlan): TemplateResult {
    const back = (): void => this.#inTurn(() => (this.plan = undefined));
    return html`<div class="stack body">
        ${outcomeNote(this.team, plan, this.movesEnds, () => (this.movesEnds = !this.movesEnds))}
        ${this.#workloads.render({ team: this.team, plan, picks: this.#picks, give: this.#give })}
      </div>
      ${errorNote(this.errors)}
      <footer>
        <button class="back" @click=${back}>Change the team</button>
        <button class="primary" aria-busy=${this.busy} @click=${this.#apply}>Use this plan</button>
      </footer>`;
  }

  #type(text: string): void {
    this.text = text;
    this.team = readTeam(text, this.#work);
    this.errors = [];
  }

  readonly #draft = (): void =>
    this.#inTurn(async () => {
      const { team } = this;
      if (team.problems.length > 0) throw new Error('Put right what is marked in red first.');
      if (team.members.length === 0) throw new Error('Type at least one name.');
      const people = new Set([...team.members, ...team.work.document.people].map(({ id }) => id));
      for (const [key, person] of this.#picks) if (person !== null && !people.has(person)) this.#picks.delete(key);
      const plan = await staffPlan(team, this.#context.view.overview.forecast, this.#picks);
      if (team !== this.team) return;
      this.#workloads = new Workloads(this);
      this.plan = plan;
    });

  /** Only this task changes hands: all others are held with the people that they have. */
  readonly #give = (task: Task, person: string | null): void => {
    this.#picks.set(task.key, person);
    this.#inTurn(async () => {
      const { team, plan } = this;
      if (!plan || this.#picks.get(task.key) !== person) return;
      const held = new Map(team.work.tasks.map((one) => [one.key, plan.holders.get(one) ?? null]));
      try {
        const next = await staffPlan(team, this.#context.view.overview.forecast, new Map([...held, ...this.#picks]));
        if ((next.holders.get(task) ?? null) === person) return void (this.plan = next);
        const name = isolated(namesOf(plan.document).person(person ?? ''));
        throw new Error(`The plan or your rules keep ${name} from “${isolated(task.name)}”.`);
      } catch (error) {
        this.#picks.set(task.key, plan.holders.get(task) ?? null);
        throw error;
      }
    });
  };

  readonly #apply = (): void =>
    this.#inTurn(async () => {
      const { plan } = this;
      if (!plan || this.#isApplied) return;
      const document = this.movesEnds ? withEndsMoved(plan) : plan.document;
      await this.#context.store.applyEdit({ label: staffedText(plan), document });
      this.#isApplied = true;
      this.renderRoot.querySelector('dialog')?.close();
    });

  #inTurn(task: () => unknown): void {
    this.#turns = this.#turns.then(async () => {
      [this.busy, this.errors] = [true, []];
      try {
        await task();
      } catch (error) {
        if (!isAbort(error)) this.errors = [messageOf(error)];
      }
      this.busy = false;
    });
  }

  readonly #focusStep = (): void => this.renderRoot.querySelector<HTMLElement>('.first')?.focus();

  readonly #closed = (): void => this.#resolve?.(this.#isApplied);
}

/** True once the plan is staffed, and false if the user gives up. */
export async function showTeamDialog(root: ParentNode, context: PanelContext): Promise<boolean> {
  // A second click may come while this file loads.
  if (root.querySelector('unslip-team')) return false;
  const dialog = document.createElement('unslip-team') as TeamDialog;
  const closed = dialog.open(context, typedIn.get(root) ?? '');
  root.append(dialog);
  const isApplied = await closed;
  typedIn.set(root, dialog.text);
  dialog.remove();
  return isApplied;
}
