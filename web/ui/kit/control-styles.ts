/** Buttons and fields. They are part of `baseStyles`. */
import { css } from 'lit';

export const controls = css`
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
  button[aria-disabled='true'] {
    opacity: 0.45;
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
    flex-wrap: wrap;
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
  .segmented button[aria-pressed='true'] {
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
  legend {
    margin-bottom: 4px;
    padding: 0;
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
