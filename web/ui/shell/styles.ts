/** Every style of the widget's own shadow root. */
import { css } from 'lit';
import { advancedStyles } from '../advanced/advanced.js';
import { changesStyles } from '../answer/changes.js';
import { ladderStyles } from '../answer/ladder.js';
import { lendersStyles } from '../answer/lenders.js';
import { noticesStyles } from '../answer/notices.js';
import { projectsStyles } from '../answer/projects.js';
import { questionsStyles } from '../answer/questions-styles.js';
import { replyStyles } from '../answer/reply.js';
import { verdictStyles } from '../answer/verdict.js';
import { whyStyles } from '../answer/why.js';
import { failureStyles } from '../kit/failure.js';
import { optionStyles } from '../kit/option.js';
import { baseStyles } from '../kit/styles.js';
import { tokens } from '../kit/theme.js';
import { welcomeStyles } from '../opening/welcome.js';
import { rulesStyles } from '../overrule/rules-panel.js';
import { acceptedStyles } from '../share/accepted.js';
import { shareStyles } from '../share/share-styles.js';
import { boardStyles } from './board.js';
import { footerStyles } from './footer.js';
import { tileStyles } from './tile.js';
import { toolbarStyles } from './toolbar.js';

const frame = css`
  :host {
    flex: auto;
    min-width: 0;
  }
  unslip-shell {
    /* The host's inherited text styles stop here. */
    all: initial;
    display: block;
    container-type: inline-size;
    contain-intrinsic-inline-size: 280px;
    color: var(--unslip-text);
    color-scheme: inherit;
    direction: ltr;
    font: var(--unslip-font-size) / 1.5 var(--unslip-font);
    visibility: inherit;
  }
  .frame {
    --gutter: max(clamp(12px, 2cqi, 24px), 50cqi - 760px);
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: clip;
    border: 1px solid var(--unslip-border);
    border-radius: calc(var(--unslip-radius) * 1.5);
    background: var(--unslip-background);
  }
  :host([fullpage]) .frame,
  .expanded .frame {
    min-height: 100dvh;
    border: 0;
    border-radius: 0;
  }
  .content {
    position: relative;
    flex: 1;
    padding: clamp(12px, 2cqi, 20px) var(--gutter);
  }
  dialog.expanded {
    width: min(1400px, 100vw - 24px);
    padding: 0;
    container-type: inline-size;
  }
  .expanded .frame {
    min-height: 0;
  }
  dialog.medium {
    width: min(600px, 100vw - 24px);
    /* Its content grows and shrinks, and its top stays put. */
    max-height: 88dvh;
    margin-top: 9dvh;
  }
  dialog.opener {
    width: min(760px, 100vw - 24px);
  }
  @container (min-width: 641px) {
    :host([fullpage]) .toolbar,
    .expanded .toolbar {
      position: sticky;
      top: 0;
      z-index: 5;
    }
  }
`;

const passing = css`
  .toasts {
    position: sticky;
    bottom: 0;
    z-index: 6;
    height: 0;
  }
  .toast {
    position: absolute;
    inset: auto 12px 20px;
    gap: 16px;
    width: fit-content;
    max-width: min(100% - 24px, 720px);
    margin: auto;
    padding: 10px 16px;
    border-radius: var(--unslip-radius);
    background: var(--unslip-text);
    box-shadow: var(--unslip-shadow-raised);
    color: var(--unslip-surface);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .toast p {
    opacity: 0.8;
    white-space: pre-line;
    font-size: 0.893em;
  }
  .toast button.link {
    flex: none;
    outline-color: currentColor;
    color: inherit;
    font-weight: 600;
    text-decoration: underline;
    pointer-events: auto;
  }
  .busy {
    justify-content: center;
    gap: 10px;
    /* Most files open before this would be read. */
    animation: appear 0.25s step-end;
  }
  @keyframes appear {
    from {
      height: 0;
      margin-bottom: -16px;
      visibility: hidden;
    }
  }
  .content > .busy:only-child {
    margin: 15vh 0;
  }
  .spinner {
    flex: none;
    width: 16px;
    height: 16px;
    border: 2px solid var(--unslip-border);
    border-top-color: var(--unslip-accent);
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .spinner {
      animation: spin 0.8s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  .drop-veil {
    position: absolute;
    inset: 0;
    z-index: 7;
    border: 2px dashed var(--unslip-accent);
    border-radius: inherit;
    background: color-mix(in srgb, var(--unslip-accent-soft) 90%, transparent);
    pointer-events: none;
  }
  .drop-veil p {
    position: sticky;
    top: 40vh;
    padding: 24px;
    color: var(--unslip-accent);
    font-size: 1.6em;
    font-weight: 600;
    text-align: center;
  }
`;

export const shellStyles = [
  tokens,
  baseStyles,
  frame,
  optionStyles,
  passing,
  toolbarStyles,
  footerStyles,
  failureStyles,
  welcomeStyles,
  boardStyles,
  verdictStyles,
  questionsStyles,
  replyStyles,
  noticesStyles,
  ladderStyles,
  changesStyles,
  lendersStyles,
  whyStyles,
  projectsStyles,
  rulesStyles,
  advancedStyles,
  acceptedStyles,
  shareStyles,
  tileStyles,
];
