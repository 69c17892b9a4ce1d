/** What the engine makes of an import, before the user takes it. */
import type { Portfolio } from '../../common/portfolio.js';
import { withSession } from '../../solver/open.js';
import type { Overview } from '../../solver/result.js';

export interface Preview {
  document: Portfolio;
  overview: Overview;
}

export function previewOf(portfolio: Portfolio): Promise<Preview> {
  return withSession(portfolio, ({ document, overview }) => ({ document, overview }));
}
