import { css } from 'lit';
import { axisHeight, rowHeight } from './paint/scale.js';

export const plotStyles = css`
  :host {
    position: relative;
    isolation: isolate;
    direction: ltr;
  }
  .scroller {
    max-height: clamp(320px, 80vh, 900px);
    overflow: auto;
    overflow-anchor: none;
    overscroll-behavior-x: contain;
    border-block: 1px solid var(--unslip-border);
    background: var(--unslip-surface);
    scrollbar-width: thin;
  }
  .scroller:has(table:focus-visible) {
    border-color: var(--unslip-accent);
  }
  /* The rows scroll up and down natively. Sideways they stand still, and the canvases are painted again. */
  .sheet {
    position: sticky;
    left: 0;
    height: 100%;
  }
  /* Over the table, which then needs no layer of its own. */
  canvas {
    position: absolute;
    z-index: 1;
    top: 0;
    left: var(--names);
    pointer-events: none;
  }
  .axis {
    position: sticky;
    z-index: 3;
    top: 0;
    height: 0;
  }
  table,
  thead,
  tbody {
    display: block;
  }
  table {
    position: relative;
    height: 100%;
    font-size: 0.929em;
    user-select: none;
  }
  table:focus-visible {
    outline: none;
  }
  thead {
    position: sticky;
    z-index: 2;
    top: 0;
    background: var(--unslip-surface);
    box-shadow: 0 1px var(--unslip-border);
  }
  tbody {
    position: absolute;
    inset: ${axisHeight}px 0 auto;
  }
  tr {
    display: flex;
    height: ${rowHeight}px;
    contain: strict;
  }
  tbody tr {
    position: absolute;
    inset-inline: 0;
  }
  thead tr {
    height: ${axisHeight}px;
  }
  th,
  td {
    display: flex;
    flex: none;
    align-items: center;
    padding: 0 8px 0 0;
    border: 0;
    white-space: nowrap;
  }
  thead th {
    align-items: end;
    padding-bottom: 4px;
    font-size: 0.96em;
  }
  .name {
    width: calc(var(--names) - var(--aside));
    padding-left: 8px;
  }
  tbody .name {
    padding-left: calc(8px + var(--indent) * 12px);
  }
  thead .name {
    padding-left: 20px;
  }
  .aside {
    width: var(--aside);
    overflow: hidden;
    color: var(--unslip-text-muted);
  }
  .aside,
  .narrow .name {
    border-right: 1px solid var(--unslip-border);
  }
  .narrow .aside {
    padding: 0;
    border: 0;
  }
  .narrow tbody .name {
    padding-inline: min(var(--indent) * 6px, 30px) 4px;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 100%;
    color: var(--tone, var(--unslip-text-muted));
  }
  .toggle:hover {
    color: var(--unslip-accent);
  }
  .aside .badge {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .others {
    margin-left: 4px;
    font-weight: 600;
  }
  :is(.group, .inner-group) .name {
    font-weight: 600;
  }
  .busy .name {
    overflow: hidden;
    font-size: 0.92em;
  }
  .group:not([aria-rowindex='2']) > :is(.name, .aside) {
    box-shadow: inset 0 1px var(--unslip-border);
  }
  .faded .name {
    color: var(--unslip-text-muted);
  }
  tbody :is(.name, .aside),
  .pointing {
    cursor: pointer;
  }
  @media (hover: hover) {
    tbody tr:hover {
      background: color-mix(in srgb, var(--unslip-text) 4%, transparent);
    }
  }
  tbody tr[aria-selected='true'] {
    background: color-mix(in srgb, var(--unslip-accent) 9%, transparent);
    box-shadow: inset 3px 0 var(--unslip-accent);
  }
  table:focus-visible .active {
    outline: 2px solid var(--unslip-accent);
    outline-offset: -2px;
  }
`;
