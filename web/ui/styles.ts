/** Styles that all panels share. A panel adopts `baseStyles` and adds its own layout. */
import { css } from 'lit';

const text = css`
  :host {
    display: block;
    color: var(--unslip-text);
    font: var(--unslip-font-size) / 1.5 var(--unslip-font);
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :is(h1, h2, h3, h4, p, ul, ol, dl, dd, figure) {
    margin: 0;
  }
  :where(h1, h2, h3, h4, p, li, dd) {
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.143em;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  h3,
  h4 {
    font-size: 1em;
    font-weight: 600;
  }
  strong {
    font-weight: 600;
  }
  a {
    color: var(--unslip-accent);
  }
  :focus-visible {
    outline: 2px solid var(--unslip-accent);
    outline-offset: 2px;
  }
  [tabindex='-1']:focus-visible {
    outline: none;
  }
  .muted {
    color: var(--unslip-text-muted);
  }
  .small {
    font-size: 0.893em;
  }
  .icon {
    flex: none;
    width: 1.143em;
    height: 1.143em;
    vertical-align: -0.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .plain {
    padding: 0;
    list-style: none;
  }
`;

const controls = css`
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 34px;
    padding: 4px 12px;
    border: 1px solid var(--unslip-border-strong);
    border-radius: var(--unslip-radius);
    background: var(--unslip-surface);
    font-weight: 500;
    line-height: 1.25;
    cursor: pointer;
  }
  button:hover {
    background: var(--unslip-surface-muted);
  }
  button:disabled {
    opacity: 0.45;
    pointer-events: none;
  }
  button.primary {
    border-color: transparent;
    background: var(--unslip-accent);
    color: var(--unslip-on-accent);
    font-weight: 600;
  }
  button.primary:hover {
    background: color-mix(in srgb, var(--unslip-accent) 86%, var(--unslip-text));
  }
  button.quiet {
    padding-inline: 8px;
    border-color: transparent;
  }
  button.quiet:not(:hover) {
    background: none;
  }
  button.danger {
    color: var(--unslip-late);
  }
  button.small {
    min-height: 28px;
    padding: 2px 9px;
  }
  button.link {
    display: inline;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 2px;
    background: none;
    color: var(--unslip-accent);
    line-height: inherit;
    text-align: start;
  }
  button.link:hover {
    text-decoration: underline;
  }
  .segmented {
    display: inline-flex;
    padding: 2px;
    border-radius: var(--unslip-radius);
    background: var(--unslip-surface-muted);
  }
  .segmented button {
    min-height: 28px;
    border-color: transparent;
    background: none;
    color: var(--unslip-text-muted);
  }
  .segmented button:is([aria-pressed='true'], [aria-selected='true']) {
    border-color: var(--unslip-border);
    background: var(--unslip-surface);
    box-shadow: var(--unslip-shadow);
    color: var(--unslip-text);
  }
  :where(input:not([type='checkbox'], [type='radio'], [type='range']), select, textarea) {
    min-width: 0;
    max-width: 100%;
    min-height: 34px;
    padding: 5px 10px;
    border: 1px solid var(--unslip-border-strong);
    border-radius: var(--unslip-radius);
    background: var(--unslip-surface);
  }
  :is(input, select, textarea):focus-visible {
    outline-offset: -1px;
  }
  input,
  progress {
    accent-color: var(--unslip-accent);
  }
  ::placeholder {
    color: var(--unslip-text-muted);
  }
  [aria-invalid='true'] {
    border-color: var(--unslip-late);
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 4px;
  }
  .field > :first-child {
    font-weight: 500;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 12px;
  }
  .check {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .hint,
  .error {
    color: var(--unslip-text-muted);
    font-size: 0.893em;
  }
  .error {
    color: var(--unslip-late);
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  summary {
    border-radius: 2px;
    font-weight: 500;
    cursor: pointer;
  }
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    appearance: none;
    background: var(--unslip-border);
  }
  progress::-webkit-progress-bar {
    background: var(--unslip-border);
  }
  progress::-webkit-progress-value {
    background: var(--unslip-accent);
  }
  progress::-moz-progress-bar {
    background: var(--unslip-accent);
  }
`;

const surfaces = css`
  .card {
    min-width: 0;
    padding: 18px 20px;
    border: 1px solid var(--unslip-border);
    border-radius: calc(var(--unslip-radius) * 1.5);
    background: var(--unslip-surface);
    box-shadow: var(--unslip-shadow);
  }
  .card > header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }
  .card:not(.stack) > header {
    margin-bottom: 12px;
  }
  .badge,
  .note {
    background: var(--tone-soft, var(--unslip-surface-muted));
  }
  .badge {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    padding: 1px 8px;
    border-radius: 99px;
    color: var(--tone, var(--unslip-text-muted));
    font-size: 0.893em;
    font-weight: 600;
    white-space: nowrap;
  }
  .note {
    display: flex;
    gap: 10px;
    padding: 10px 14px;
    border-radius: var(--unslip-radius);
  }
  .note > .icon {
    margin-top: 0.18em;
    color: var(--tone, var(--unslip-text-muted));
  }
  .badge,
  .note {
    --tone: initial;
    --tone-soft: initial;
  }
  .late {
    --tone: var(--unslip-late);
    --tone-soft: var(--unslip-late-soft);
  }
  .good {
    --tone: var(--unslip-good);
    --tone-soft: var(--unslip-good-soft);
  }
  .warning {
    --tone: var(--unslip-warning);
    --tone-soft: var(--unslip-warning-soft);
  }
  .accent {
    --tone: var(--unslip-accent);
    --tone-soft: var(--unslip-accent-soft);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 7px 10px;
    border-bottom: 1px solid var(--unslip-border);
    font-weight: inherit;
    text-align: start;
  }
  thead th {
    color: var(--unslip-text-muted);
    font-size: 0.893em;
    font-weight: 500;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  .number {
    text-align: end;
  }
  dialog {
    width: min(520px, 100vw - 24px);
    max-width: none;
    max-height: calc(100dvh - 32px);
    padding: 20px 24px;
    border: 1px solid var(--unslip-border);
    border-radius: calc(var(--unslip-radius) * 1.75);
    background: var(--unslip-surface);
    box-shadow: var(--unslip-shadow-raised);
    color: inherit;
  }
  dialog.wide {
    width: min(960px, 100vw - 24px);
  }
  dialog::backdrop {
    background: rgb(12 15 24 / 50%);
  }
  dialog header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
  dialog footer {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    margin-top: 8px;
  }
`;

export const baseStyles = [text, controls, surfaces];
