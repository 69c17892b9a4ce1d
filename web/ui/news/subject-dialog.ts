import { html, nothing, type TemplateResult } from 'lit';
import type { Disruption, Portfolio } from '../../common/portfolio.js';
import type { Bar, Group } from '../../state/chart/chart.js';
import { factsOf } from '../../state/chart/facts.js';
import { isAbout } from '../../state/edits/news.js';
import { closeDialog, modal } from '../kit/dialog.js';
import { factsList } from '../kit/facts-list.js';
import { type Action, actionButtons } from './action-buttons.js';
import { type NewsActions, newsList } from './news-list.js';

function concerns(news: Disruption, item: Bar | Group): boolean {
  if (item.kind === 'activity') return isAbout(news, item.ref);
  if (item.kind === 'person') return news.type === 'absence' && news.person === item.person?.id;
  return (
    item.kind === 'project' &&
    news.type === 'late-start' &&
    news.project === item.project.id &&
    news.activity === undefined
  );
}

/** What is known of a bar, a group, a person or a project, and what can be said about it. */
export function subjectDialog(
  document: Portfolio,
  item: Bar | Group,
  can: { report: Action[]; news: NewsActions } | null,
  onClose: () => void,
): TemplateResult {
  const facts = factsOf(item);
  const news = document.disruptions?.filter((one) => concerns(one, item)) ?? [];
  const content = html`
    <p class="muted subtitle"><bdi>${facts.subtitle}</bdi></p>
    ${factsList(facts)} ${newsList(document, news, can?.news ?? null)}
    ${can ? actionButtons(can.report, closeDialog) : nothing}
  `;
  return modal(facts.title, onClose, content);
}
