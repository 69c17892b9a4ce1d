import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { fullDate } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import { messageOf } from '../../solver/errors.js';
import type { Session } from '../../solver/session.js';
import { chartOf } from '../../state/chart/build.js';
import { findItem } from '../../state/chart/chart.js';
import type { ApplyEdit, PlanView, Subject } from '../../state/view.js';
import { element, fire } from '../kit/define.js';
import { closeDialog } from '../kit/dialog.js';
import { factsStyles } from '../kit/facts-list.js';
import { errorNote } from '../kit/failure.js';
import { Fold } from '../kit/fold.js';
import type { Form, FormContext, Values } from '../kit/form/form.js';
import { icon, type IconName } from '../kit/icons.js';
import { OnDemand } from '../kit/on-demand.js';
import { baseStyles } from '../kit/styles.js';
import { Submission } from '../kit/submission.js';
import { actionButtons, actionStyles } from './action-buttons.js';
import type { Opener } from './actions.js';
import type * as Dialogs from './dialogs.js';
import { type NewsActions, newsList, newsListStyles } from './news-list.js';

export const newsDialogs = new OnDemand(() => import('./dialogs.js'));

type FormChoice = (dialogs: typeof Dialogs) => (context: FormContext) => Form;

const kindsOfNews: [IconName, string, FormChoice][] = [
  ['person', 'Someone is away', ({ awayForm }) => awayForm],
  ['clock', 'Work overruns', ({ overrunForm }) => overrunForm],
  ['calendar', 'A late start', ({ lateStartForm }) => lateStartForm],
  ['check', 'Started or finished', ({ progressForm }) => progressForm],
  ['flag', 'Deadline or priority', ({ deadlineForm }) => deadlineForm],
  ['ban', 'Someone leaves for good', ({ leavingForm }) => leavingForm],
];

/** Older news waits behind a button. */
const newestItems = 6;

const styles = css`
  .subtitle {
    margin-top: -14px;
  }
  :is(unslip-form-dialog, unslip-people, unslip-hand-on) {
    display: contents;
  }
  .today {
    gap: 10px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--unslip-border);
  }
  h3 {
    margin-bottom: -4px;
    padding-top: 12px;
    border-top: 1px solid var(--unslip-border);
  }
`;

/** The "what happened" panel, and the dialogs that edit the portfolio. Fires `unslip-reassign` with an `ActivityRef`. */
@element('unslip-news')
export class News extends LitElement {
  static override styles = [baseStyles, factsStyles, newsListStyles, actionStyles, styles];

  @property({ attribute: false }) view!: PlanView;
  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) applyEdit!: ApplyEdit;
  @property({ type: Boolean }) readonly = false;
  @state() private subject: Subject | null = null;
  @state() private form: Form | null = null;
  /** Whom the people dialog is to look for. Null while it is closed. */
  @state() private who: string | null = null;
  @state() private leaver: string | null = null;
  @state() private loadErrors: string[] = [];

  readonly #fold = new Fold(this, newestItems);
  readonly #removal = new Submission(this);

  /** Opens a dialog with the facts of a bar, a person or a project, and what can be said about it. */
  openFor(subject: Subject): void {
    this.#withDialogs(() => (this.subject = subject));
  }

  openPeople(): void {
    this.#withDialogs(() => (this.who = ''));
  }

  openToday(): void {
    this.#openForm(({ todayForm }) => todayForm);
  }

  #openForm(choose: FormChoice): void {
    this.#withDialogs((dialogs) => this.#open.form(choose(dialogs)));
  }

  #withDialogs(open: (dialogs: typeof Dialogs) => unknown): void {
    newsDialogs.use(open).catch((error: unknown) => (this.loadErrors = [messageOf(error)]));
  }

  get #context(): FormContext {
    return { document: this.view.document, overview: this.view.overview, session: this.session };
  }

  override render(): TemplateResult {
    const { view, readonly } = this;
    const all = view.document.disruptions ?? [];
    const shown = this.#fold.shown(all.toReversed());
    return html`
      <section class="card stack" part="card" aria-labelledby="title">
        <header>
          <h2 id="title" tabindex="-1">What happened</h2>
          <button class="quiet small" aria-label="People and skills" @click=${this.openPeople}>
            ${icon('people')} People
          </button>
        </header>
        ${this.#today(view)} ${all.length === 0 ? html`<p class="muted">No news yet.</p>` : nothing}
        ${newsList(view.document, shown, readonly ? null : this.#newsActions)}
        ${this.#fold.button(all.length, '', 'Show only the newest')}
        ${errorNote([...this.#removal.errors, ...this.loadErrors])}
        ${
          readonly
            ? nothing
            : html`<h3>Add news</h3>
                ${actionButtons(kindsOfNews.map(([icon, label, form]) => ({ icon, label, run: () => this.#openForm(form) })))}`
        }
      </section>
      ${newsDialogs.module ? this.#dialogs(view, newsDialogs.module) : nothing}
    `;
  }

  #today({ overview: { today } }: PlanView): TemplateResult {
    return html`<div class="line today">
      <span class="emblem ${today ? 'good' : ''}">${icon('calendar')}</span>
      <p class="grow">${today ? html`Today is <strong>${fullDate(today)}</strong>.` : 'Today’s date is not set.'}</p>
      <button
        class="small"
        aria-label="${today ? 'Change' : 'Set'} today’s date"
        ?hidden=${this.readonly}
        @click=${this.openToday}
      >
        ${today ? 'Change' : 'Set'}
      </button>
    </div>`;
  }

  #dialogs(view: PlanView, { actionsFor, subjectDialog }: typeof Dialogs): TemplateResult {
    const context = this.#context;
    const item = this.subject && findItem(chartOf(view), this.subject);
    const can = item && !this.readonly ? { report: actionsFor(item, this.#open), news: this.#newsActions } : null;
    return html`
      ${item ? subjectDialog(view.document, item, can, () => (this.subject = null)) : nothing}
      <unslip-form-dialog
        .form=${this.form}
        .context=${context}
        .applyEdit=${this.applyEdit}
        @form-close=${this.#formClosed}
      ></unslip-form-dialog>
      ${
        this.who === null
          ? nothing
          : html`<unslip-people
              .context=${context}
              .applyEdit=${this.applyEdit}
              .who=${this.who}
              .readonly=${this.readonly}
              @people-close=${() => (this.who = null)}
            ></unslip-people>`
      }
      ${
        this.leaver === null
          ? nothing
          : html`<unslip-hand-on
              .person=${this.leaver}
              .session=${context.session}
              .applyEdit=${this.applyEdit}
              @hand-on-skills=${this.openPeople}
              @hand-on-close=${() => (this.leaver = null)}
            ></unslip-hand-on>`
      }
    `;
  }

  #formClosed({ detail: saved }: CustomEvent<Values | null>): void {
    this.leaver = (saved && this.form?.leaver?.(saved)) ?? null;
    this.form = null;
  }

  readonly #open: Opener = {
    form: (make) => {
      if (!this.readonly) this.form = make(this.#context);
    },
    people: (person) => (this.who = namesOf(this.view.document).person(person)),
    reassign: (bar) => fire(this, 'unslip-reassign', bar.ref),
  };

  readonly #newsActions: NewsActions = {
    edit: (news, event) => {
      closeDialog(event);
      this.#withDialogs(({ formToEdit }) => this.#open.form((context) => formToEdit(context, news)));
    },
    handOn: (person, event) => {
      closeDialog(event);
      this.#withDialogs(() => (this.leaver = person));
    },
    remove: (news, event) => {
      closeDialog(event);
      if (this.shadowRoot?.activeElement) this.renderRoot.querySelector('h2')?.focus();
      void this.#removal.run(() => newsDialogs.use(({ removal }) => this.applyEdit(removal(this.view.document, news))));
    },
  };
}
