/** The timeline and the news panel on a page of their own, on the real engine. `window.panels` drives them. */
import { css, html, LitElement } from 'lit';
import { openPortfolio } from '../../../web/solver/open.js';
import '../../../web/ui/news/news.js';
import { tokens } from '../../../web/ui/kit/theme.js';
import { timelineSvg } from '../../../web/ui/timeline/svg.js';
import '../../../web/ui/timeline/timeline.js';

class Panels extends LitElement {
  static styles = [
    tokens,
    css`
      main {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 16px;
        background: var(--unslip-background);
      }
      unslip-news {
        max-width: 340px;
      }
    `,
  ];
  static properties = { view: {}, readonly: {} };

  /** The labels of the edits, and the details of the events, since the last `open`. */
  edits = [];
  events = [];

  get timeline() {
    return this.renderRoot.querySelector('unslip-timeline');
  }

  get news() {
    return this.renderRoot.querySelector('unslip-news');
  }

  svg() {
    return timelineSvg(this.view);
  }

  /** Starts afresh, with new panels. */
  async open(portfolio, changes) {
    this.view = null;
    this.edits = [];
    this.events = [];
    await this.updateComplete;
    await this.#show(portfolio, changes);
  }

  async #show(portfolio, changes) {
    const session = await openPortfolio(portfolio);
    const proposal = changes ? await session.describe(changes) : null;
    this.session?.close();
    this.session = session;
    this.view = { document: session.document, overview: session.overview, proposal };
  }

  applyEdit = async ({ label, document }) => {
    await this.#show(document);
    this.edits.push(label);
  };

  render() {
    const note = (event) => this.events.push(event.detail);
    if (!this.view) return null;
    return html`<main @unslip-pick=${note} @unslip-reassign=${note}>
      <h1>Panels</h1>
      <unslip-timeline .view=${this.view} .session=${this.session} .readonly=${this.readonly}></unslip-timeline>
      <unslip-news
        .view=${this.view}
        .session=${this.session}
        .applyEdit=${this.applyEdit}
        .readonly=${this.readonly}
      ></unslip-news>
    </main>`;
  }
}

customElements.define('test-panels', Panels);
window.panels = document.body.appendChild(new Panels());
