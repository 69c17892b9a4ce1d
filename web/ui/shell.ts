import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import type { App } from './app.js';
import './board.js';
import type { Board } from './board.js';
import { element } from './define.js';
import { closeDialog, modal, showModal } from './dialog.js';
import { failurePanel, type Failure } from './failure.js';
import { footer, forgetDialog, storageNote } from './footer.js';
import { icon } from './icons.js';
import { waysIn, welcome } from './opening/ways-in.js';
import { tile } from './panels/tile.js';
import { shownVerdict } from './share/handout.js';
import type { Stage } from './stage.js';
import { toolbar } from './toolbar.js';

/** The widget makes a new one whenever anything changes. */
export interface Frame {
  app: App;
  readonly: boolean;
  compact: boolean;
  dragging: boolean;
}

/** All that surrounds the board: the toolbar, the welcome screen, failures, and the compact view. */
@element('unslip-shell')
export class Shell extends LitElement {
  @property({ attribute: false }) frame!: Frame;
  @state() private dialog: 'open' | 'forget' | null = null;
  @state() private expanded = false;
  #shownFailure: Failure | null = null;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  get #stage(): Stage | null {
    const { app, readonly } = this.frame;
    const { planner, attempt, say } = app;
    return planner.view && { planner, view: planner.view, readonly, attempt, say };
  }

  protected override render(): TemplateResult {
    const stage = this.#stage;
    if (!this.frame.compact) return this.#full(stage);
    const expand = (): boolean => (this.expanded = true);
    return html`<div class="compact column">
        ${this.expanded ? nothing : this.#failure()} ${stage ? tile(stage, expand) : this.#emptyTile(expand)}
      </div>
      ${
        this.expanded
          ? html`<dialog
              class="expanded"
              part="dialog"
              aria-label="unslip"
              @close=${() => (this.expanded = false)}
              ${ref(showModal)}
            >
              ${this.#full(stage)}
            </dialog>`
          : nothing
      }`;
  }

  protected override updated(): void {
    const { failure, loader } = this.frame.app;
    // Only after the user's own act: a tile that fails to load must not scroll its host.
    if (failure && failure !== this.#shownFailure && navigator.userActivation?.hasBeenActive && !this.frame.compact) {
      this.querySelector('.failure')?.scrollIntoView({ block: 'nearest' });
    }
    this.#shownFailure = failure;
    if (loader.busy && this.dialog === 'open') this.querySelector<HTMLDialogElement>('dialog.opener')?.close();
  }

  #full(stage: Stage | null): TemplateResult {
    const { app, readonly, compact, dragging } = this.frame;
    const bar = toolbar(app, {
      readonly,
      open: () => (this.dialog = 'open'),
      share: () => this.querySelector<Board>('unslip-board')?.share(),
      collapse: compact ? closeDialog : undefined,
    });
    const close = (): null => (this.dialog = null);
    return html`<div class="frame" part="frame">
      ${bar}
      <div class="content column">${this.#failure()} ${this.#busy()} ${storageNote(app)} ${this.#content(stage)}</div>
      ${footer(app, () => (this.dialog = 'forget'))} ${this.#toast()}
      <div class="drop-veil" ?hidden=${!dragging}><p>${icon('upload')} Drop to open</p></div>
      ${this.dialog === 'open' ? modal('Open a plan', close, waysIn(app), 'opener') : nothing}
      ${this.dialog === 'forget' ? forgetDialog(app, close) : nothing}
    </div>`;
  }

  #content(stage: Stage | null): unknown {
    const { app, readonly } = this.frame;
    // Another portfolio starts with fresh panels: nothing stays selected, unfolded or dismissed.
    if (stage)
      return keyed(
        app.planner.history.current?.source,
        html`<unslip-board .stage=${stage} .takesFocus=${app.lastCause === 'open'}></unslip-board>`,
      );
    if (app.loader.busy) return nothing;
    return readonly ? html`<p class="muted" ?hidden=${!!app.failure}>There is no portfolio to show.</p>` : welcome(app);
  }

  #emptyTile(expand: () => void): TemplateResult | typeof nothing {
    const { app, readonly } = this.frame;
    if (app.failure) return nothing;
    return html`<div class="card tile stack" part="card tile">
      ${
        app.loader.busy
          ? this.#busy()
          : html`<p class="muted">There is no portfolio to show.</p>
              <div ?hidden=${readonly}><button @click=${expand}>Open a plan</button></div>`
      }
    </div>`;
  }

  #failure(): TemplateResult | typeof nothing {
    const { failure, dismissFailure } = this.frame.app;
    return failure ? failurePanel(failure, dismissFailure) : nothing;
  }

  #busy(): TemplateResult | typeof nothing {
    const { busy } = this.frame.app.loader;
    return busy ? html`<p class="busy muted" role="status"><span class="spinner"></span>Opening ${busy}…</p>` : nothing;
  }

  #toast(): TemplateResult {
    const { toast, planner, attempt, lastCause } = this.frame.app;
    // The step may have been made far below the verdict.
    const verdict = planner.view && shownVerdict(planner.view);
    const undoable = toast?.isStep && (lastCause === 'edit' || lastCause === 'choices');
    return html`<div class="toasts" role="status">
      ${
        toast
          ? html`<div class="toast">
              <div>
                <strong>${toast.text}</strong>${toast.isStep ? html`<p aria-hidden="true">${verdict}</p>` : nothing}
              </div>
              <button class="link" ?hidden=${!undoable} @click=${() => attempt(planner.travel(-1))}>Undo this</button>
            </div>`
          : nothing
      }
    </div>`;
  }
}
