import { css } from 'lit';
import { clipped } from '../kit/styles.js';

const frame = css`
  :host {
    display: contents;
  }
  /* Held at the top, so that the text box stays where it is while the answer grows. */
  dialog {
    width: min(680px, 100vw - 24px);
    max-height: calc(100dvh - 2 * var(--top));
    margin-top: var(--top);
    --top: clamp(12px, 7vh, 72px);
  }
  dialog[open],
  dialog > .stack {
    display: flex;
    flex-direction: column;
  }
  dialog > .stack {
    min-height: 0;
  }
  .body {
    min-height: min(120px, 20vh);
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
    border-radius: var(--unslip-radius);
    outline-offset: -2px;
  }
  .body:not(:has(*)) {
    display: none;
  }
  footer .back {
    margin-right: auto;
  }
  [aria-busy='true'] {
    cursor: progress;
  }
  .figure {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .note .row > p {
    flex: 1 1 260px;
  }
`;

const naming = css`
  textarea {
    resize: vertical;
  }
  .hints {
    gap: 6px;
  }
  .hints button {
    min-height: 26px;
    border-color: var(--unslip-border);
    border-radius: 99px;
  }
  .members > li {
    display: grid;
    grid-template-columns: 150px minmax(0, 1fr);
    gap: 4px 12px;
    align-items: center;
    padding: 8px 12px;
  }
  .members > li + li,
  .lists > section + section {
    border-top: 1px solid var(--unslip-border);
  }
  .who,
  .duties {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .duties {
    gap: 4px;
  }
  .duty {
    display: flex;
    align-items: baseline;
    gap: 8px;
  }
  .duty .badge {
    display: block;
    flex: none;
    max-width: 60%;
    ${clipped}
  }
  .lack {
    color: var(--unslip-warning);
  }
  .examples {
    ${clipped}
  }
`;

const review = css`
  .outcome {
    display: grid;
    gap: 4px;
  }
  .outcome [role='status'] > :first-child {
    font-weight: 600;
  }
  .outcome .check {
    align-items: start;
    margin-top: 4px;
  }
  .outcome input {
    margin: 4px 2px 0 0;
  }
  button.load {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) 150px 140px;
    gap: 4px 10px;
    width: 100%;
    min-height: 42px;
    padding-inline: 10px 12px;
    outline-offset: -2px;
    font-weight: 600;
    text-align: start;
  }
  .load .small {
    font-weight: 400;
  }
  .load .figure {
    text-align: end;
  }
  .nobody {
    color: var(--unslip-warning);
  }
  .nobody progress {
    visibility: hidden;
  }
  .tasks {
    padding-bottom: 6px;
  }
  .tasks > li {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 5px 12px 5px 37px;
  }
  .tasks .small bdi:last-child {
    white-space: nowrap;
  }
  .tasks select {
    flex: none;
    width: 140px;
    text-overflow: ellipsis;
  }
  .given-away {
    background: var(--unslip-accent-soft);
  }
`;

const narrow = css`
  @media (max-width: 560px) {
    dialog {
      padding: 14px 16px;
      --top: 12px;
    }
    .members > li {
      grid-template-columns: minmax(0, 1fr);
    }
    .who {
      display: block;
    }
    button.load {
      grid-template-columns: auto minmax(0, 1fr) auto;
    }
    .load progress {
      display: none;
    }
    .tasks > li {
      padding-left: 12px;
    }
    .tasks select {
      width: 104px;
    }
  }
`;

export const teamStyles = [frame, naming, review, narrow];
