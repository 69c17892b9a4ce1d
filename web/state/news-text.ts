import { toDay, toIso } from '../common/days.js';
import { dateRange } from '../common/format.js';
import { namesOf } from '../common/names.js';
import type { Disruption, IsoDate, Portfolio } from '../common/portfolio.js';
import { presentOf } from '../common/progress.js';
import { overrunInWords } from './chart/remarks.js';

/** A sentence in two parts, so that the page can set the user's own words apart. */
export interface Sentence {
  name: string;
  rest: string;
}

export function sentenceOf(document: Portfolio, news: Disruption): Sentence {
  const names = namesOf(document);
  const when = (from: IsoDate, to = from): string => dateRange(from, to, presentOf(document));
  if (news.type === 'absence') {
    const { from, to = from } = news;
    const away = to === from ? `is away on ${when(from)}` : `is away ${when(from, to)}`;
    const gone = `is gone from ${when(from)}, and is replaced on ${when(toIso(toDay(to) + 1))}`;
    return { name: names.person(news.person), rest: news.leaving ? gone : away };
  }
  const { project, activity } = news;
  return {
    name: activity === undefined ? names.project(project) : names.activity({ project, activity }),
    rest: news.type === 'overrun' ? overrunInWords(news.days) : `cannot start before ${when(news.start)}`,
  };
}

export function textOf(document: Portfolio, news: Disruption): string {
  const { name, rest } = sentenceOf(document, news);
  return `${name} ${rest}`;
}
