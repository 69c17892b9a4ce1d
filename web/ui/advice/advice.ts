import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { KeyPerson, Remedies, Remedy, Risk } from '../../solver/advice.js';
import { lateWord, noDelayText, standingOf } from '../../state/standing.js';
import type { PlanView } from '../../state/view.js';
import { element, fire } from '../kit/define.js';
import { Fold } from '../kit/fold.js';
import { icon } from '../kit/icons.js';
import { OnDemand } from '../kit/on-demand.js';
import type { PanelContext } from '../kit/panel.js';
import { baseStyles } from '../kit/styles.js';
import { Submission } from '../kit/submission.js';
import { Job } from './job.js';
import { remedyList } from './remedy-list.js';
import { adviceStyles } from './styles.js';

export const riskParts = new OnDemand(() => import('./risk-parts.js'));

const remediesAtFirst = 4;
const projectsAtFirst = 6;

/** The two questions that follow every proposal. After a remedy has been tried it tells `unslip-tried`. */
@element('unslip-advice')
export class Advice extends LitElement {
  static override styles = [baseStyles, adviceStyles];

  @property({ attribute: false }) context!: PanelContext;
  @state() private riskOpen = false;

  readonly #remedyFold = new Fold(this, remediesAtFirst);
  readonly #projectFold = new Fold(this, projectsAtFirst);
  readonly #trial = new Submission(this);
  readonly #remedies = new Job<Remedies>(this);
  /** With the view that it belongs to, because it stays on the screen while the next one is worked out. */
  readonly #risk = new Job<{ view: PlanView; risk: Risk }>(this);
  readonly #keyPeople = new Job<KeyPerson[]>(this);

  get #staysLate(): boolean {
    const { store, view } = this.context;
    const ladder = store.run?.ladder;
    return !store.searching && !!ladder && (ladder.rungs.at(-1) ?? view.overview.forecast).delay > 0;
  }

  protected override willUpdate(): void {
    const { store, session, view } = this.context;
    const { choices, searching } = store;
    const ladder = store.run?.ladder;
    const changes = view.proposal?.changes ?? [];
    if (this.#staysLate) {
      this.#remedies.ask([session, ladder], (watch) => {
        this.#trial.errors = [];
        return session.remedies(ladder?.rungs.at(-1)?.changes ?? [], choices, watch);
      });
    } else this.#remedies.rest();

    if (this.riskOpen) {
      // A search swaps its proposal often. The first one is simulated, so that a new spread shows at once.
      this.#risk.ask([session, searching ? !view.proposal : view.proposal], async (watch) => ({
        view,
        risk: await session.risk(view.proposal ? [changes] : [], watch),
      }));
    } else this.#risk.rest();

    if (this.riskOpen && !searching) {
      this.#keyPeople.ask([session, view.proposal], (watch) => session.keyPeople(changes, choices, watch));
    } else this.#keyPeople.rest();
  }

  protected override render(): TemplateResult {
    const hasWork = this.context.view.overview.forecast.activities.length > 0;
    return html`${this.#staysLate ? this.#remediesCard() : nothing} ${hasWork ? this.#riskCard() : nothing}`;
  }

  #remediesCard(): TemplateResult {
    const remedies = this.#remedies.state === 'done' ? this.#remedies.value : null;
    const options = remedies?.options ?? [];
    const shown = this.#remedyFold.shown(options);
    const standing = standingOf(this.context.view.document, this.context.view.overview.forecast);
    const onTry = this.context.readonly
      ? null
      : (remedy: Remedy): void => void this.#trial.run(() => this.#try(remedy));
    return html`<section
      class="card stack"
      part="card"
      aria-labelledby="remedies-title"
      data-remedies=${this.#remedies.state}
    >
      <h2 id="remedies-title">It is still ${lateWord(standing)}. What would fix it?</h2>
      ${this.#remedies.status('Trying new people, new skills, lifted locks and later due dates')}
      <p role="status" class=${options.length > 0 ? 'muted' : ''} ?hidden=${!remedies}>${remedies?.text}</p>
      ${shown.length > 0 ? remedyList(shown, noDelayText(standing), onTry) : nothing}
      ${this.#trial.errors.map((error) => html`<p class="note late" role="alert">${error}</p>`)}
      ${this.#remedyFold.button(options.length, 'option')}
    </section>`;
  }

  #riskCard(): TemplateResult {
    const toggle = (): void => this.context.attempt(riskParts.use(() => (this.riskOpen = !this.riskOpen)));
    return html`<section class="card stack" part="card" aria-labelledby="risk-title" data-risk=${this.#risk.state}>
      <h2>
        <button class="disclosure" aria-expanded=${this.riskOpen} @click=${toggle}>
          <span id="risk-title">Will it hold?</span>
          <span class="hint grow">The chance of each due date, and who can least be spared</span>
          ${icon('down')}
        </button>
      </h2>
      ${this.riskOpen ? [this.#simulation(), this.#absences()] : nothing}
    </section>`;
  }

  #simulation(): TemplateResult {
    const answer = this.#risk.value;
    const [projects, deadlines] = [answer?.risk.forecast.length ?? 0, answer?.risk.deadlines?.length ?? 0];
    const warnings = answer?.risk.proposals[0]?.warnings ?? [];
    return html`<unslip-spread-field .context=${this.context}></unslip-spread-field>
      ${this.#risk.status('Simulating overruns')}
      <div class="stack" aria-busy=${this.#risk.state !== 'done'} ?hidden=${!answer}>
        ${warnings.map(({ text }) => html`<p class="note warning">${icon('alert')}<span>${text}</span></p>`)}
        ${answer ? riskParts.module?.riskChart(answer.view, answer.risk, this.#projectFold) : nothing}
        ${this.#projectFold.button(projects + deadlines, deadlines > 0 ? 'due date' : 'project')}
        <p class="hint">${answer?.risk.assumption}</p>
      </div>`;
  }

  #absences(): TemplateResult {
    const people = this.#keyPeople.state === 'done' && !this.context.store.searching ? this.#keyPeople.value : null;
    return html`<h3>Who can least be spared</h3>
      ${this.context.store.searching ? html`<p class="muted">This follows when the search has ended.</p>` : this.#keyPeople.status('Trying absences')}
      ${people ? riskParts.module?.keyPeopleTable(this.context.view, people) : nothing}`;
  }

  async #try({ idea, proposal }: Remedy): Promise<void> {
    const { document, text } = await this.context.session.applyRemedy(idea);
    await this.context.store.applyEdit({ label: text, document, startFrom: [proposal] });
    fire(this, 'unslip-tried');
  }
}
