import { css } from 'lit';
import { clipped } from '../kit/styles.js';

export const gridStyles = css`
  .grid {
    --who: min(230px, 42vw);
    max-height: max(200px, 94dvh - 360px);
    overflow: auto;
    scroll-padding: 130px 0 0 var(--who);
    scrollbar-width: thin;
  }
  table {
    border-collapse: separate;
    border-spacing: 0;
  }
  .grid :is(td, th) {
    padding: 0;
    border: solid var(--unslip-border);
    border-width: 0 1px 1px 0;
  }
  th {
    position: sticky;
    background: var(--unslip-surface);
  }
  thead th {
    z-index: 1;
    top: 0;
    text-align: center;
    vertical-align: bottom;
  }
  .grid th:first-child {
    left: 0;
    width: var(--who);
    min-width: var(--who);
    max-width: var(--who);
    padding-inline: 10px 6px;
    text-align: start;
  }
  .grid thead th:first-child {
    z-index: 2;
    padding-bottom: 8px;
  }
  .grid button.link {
    ${clipped}
    color: var(--unslip-text);
  }
  thead button.link {
    display: block;
    max-width: 130px;
    max-height: 130px;
    margin: auto;
    padding: 8px 4px;
  }
  .many thead button.link {
    rotate: 180deg;
    writing-mode: vertical-rl;
  }
  .held {
    margin: -4px 0 3px;
    ${clipped}
  }
  td {
    height: 1px;
  }
  .who {
    gap: 6px;
  }
  .who button.link {
    padding-block: 3px;
  }
  .who .badge {
    flex: none;
    min-height: 24px;
    border: 0;
  }
  tbody tr:is(:hover, :focus-within) > * {
    background: var(--unslip-surface-muted);
  }
  button.level {
    display: flex;
    width: 100%;
    height: 100%;
    min-width: 38px;
    min-height: 31px;
    padding: 0 2px;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--unslip-accent);
    font-size: 0.857em;
  }
  button.level:hover {
    background: var(--unslip-accent-soft);
  }
  button.level .icon {
    color: var(--unslip-text-muted);
    font-size: 1.1em;
  }
  .guessed {
    display: inline-flex;
    padding: 3px 5px;
    border: 1px dashed;
    border-radius: 5px;
    background: var(--unslip-warning-soft);
    color: var(--unslip-warning);
    vertical-align: middle;
  }
  .grid button:focus-visible {
    outline: 2px solid var(--unslip-accent);
    outline-offset: -2px;
  }
  .meter {
    display: inline-flex;
    align-items: end;
    gap: 2px;
  }
  .meter i {
    width: 4px;
    height: 14px;
    border-radius: 1px;
    background: currentColor;
    forced-color-adjust: none;
  }
  .meter i:nth-child(1) {
    height: 6px;
  }
  .meter i:nth-child(2) {
    height: 10px;
  }
  .low i:nth-child(n + 2),
  .medium i:nth-child(3) {
    opacity: 0.2;
  }
`;
