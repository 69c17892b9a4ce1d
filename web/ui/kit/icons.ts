import { html, type TemplateResult } from 'lit';

const circle = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0';

/** Strokes on a grid of 24. */
const paths = {
  alert: 'M12 4 2.5 20h19zM12 10v4m0 3v.01',
  arrow: 'M5 12h14m-6-6 6 6-6 6',
  ban: `${circle}M5.7 5.7l12.6 12.6`,
  bulb: 'M9 18h6m-5 3h4M9 15c0-2-3-3-3-6a6 6 0 0 1 12 0c0 3-3 4-3 6z',
  calendar: 'M4 6h16v14H4zM4 10h16M8 3v4m8-4v4',
  check: 'm5 12.5 4.5 4.5L19 7',
  clock: `${circle}M12 7v5l3 2`,
  close: 'm6 6 12 12M18 6 6 18',
  copy: 'M9 9h11v11H9zM15 5V4H4v11h1',
  down: 'm6 9 6 6 6-6',
  download: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  edit: 'm4 20 1-4L16 5l3 3L8 19zM14 7l3 3',
  expand: 'M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6',
  file: 'M6 3h8l5 5v13H6zM14 3v5h5',
  flag: 'M5 21V4h13l-3 4.5 3 4.5H5',
  info: `${circle}M12 11v5m0-8v.01`,
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  minus: 'M5 12h14',
  people: 'M12.5 8a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0M3 20a6 6 0 0 1 12 0M16 5a3.5 3.5 0 0 1 0 6m2 4a6 6 0 0 1 3 5',
  person: 'M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M5 21a7 6.5 0 0 1 14 0',
  pin: 'M12 16v5M8 3h8l-1 7 3 6H6l3-6z',
  plus: 'M12 5v14M5 12h14',
  print: 'M7 8V3h10v5M7 17H4V8h16v9h-3M7 14h10v7H7z',
  question: `${circle}M9.3 9.5a2.7 2.7 0 1 1 4.2 2.3c-.9.6-1.5 1-1.5 2m0 3v.01`,
  redo: 'm15 4 5 5-5 5M20 9H10a5.5 5.5 0 0 0 0 11h3',
  right: 'm9 6 6 6-6 6',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M20 20l-4.8-4.8',
  shield: 'M12 3 5 6v6c0 4 3 7.5 7 9 4-1.5 7-5 7-9V6zM9 12l2 2 4-4',
  stop: 'M7 7h10v10H7z',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  undo: 'M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  upload: 'M12 15V4M7 9l5-5 5 5M5 20h14',
};

export type IconName = keyof typeof paths;

/** Decoration only: a button that holds nothing else needs an `aria-label`. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${paths[name]} /></svg>`;
}
