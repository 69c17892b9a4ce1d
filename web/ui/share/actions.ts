/** The ways to take a plan away. Each answers with what it has done. */
import { portfolioToSave } from '../../state/file-rules.js';
import { type Handout, handoutOf } from '../../state/handout.js';
import type { Store } from '../../state/store.js';
import type { PlanView } from '../../state/view.js';
import { download } from '../kit/download.js';
import { showInPrint } from './summary.js';
import { changesCsv, messageByPerson } from './wording.js';

/** The proposal on the screen, or else the one that was just accepted, or else the forecast. */
export function shownHandout({ view, history: { current } }: Store): Handout | undefined {
  if (!view || !current) return undefined;
  return (view.proposal ? undefined : current.accepted) ?? handoutOf(view, current.source.name);
}

export function saveFile(store: Store, ending: string, content: BlobPart, type: string): string {
  const title = store.history.current?.source.name ?? '';
  const stem = title.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
  const name = (stem.slice(0, 80) || 'portfolio') + ending;
  download(name, content, type);
  return `Saved ${name}.`;
}

export function savePortfolio(store: Store, { document }: PlanView): string {
  const portfolio = portfolioToSave(document, store.history.current?.choices ?? {});
  return saveFile(store, '.json', `${JSON.stringify(portfolio, null, 2)}\n`, 'application/json');
}

export function saveCsv(store: Store, handout: Handout): string {
  return saveFile(store, '-changes.csv', changesCsv(handout), 'text/csv');
}

/** Frames and pages without HTTPS may have no clipboard. The message is then saved as a file. */
export async function copyMessage(store: Store, handout: Handout): Promise<string> {
  const message = messageByPerson(handout);
  try {
    await navigator.clipboard.writeText(message);
    return 'Copied. Paste it into a chat or a mail.';
  } catch {
    return `The clipboard is not available here. ${saveFile(store, '-changes.txt', message, 'text/plain')}`;
  }
}

export function printSummary(handout: Handout): string {
  showInPrint(handout);
  print();
  return '';
}
