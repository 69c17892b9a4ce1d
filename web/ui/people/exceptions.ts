/** The answers that are no plain skills, listed under the grid so that each can be taken back. */
import { css, html, nothing, type TemplateResult } from 'lit';
import { amount } from '../../common/format.js';
import { folded, matcher } from '../../common/matching.js';
import { namesOf } from '../../common/names.js';
import type { Portfolio } from '../../common/portfolio.js';
import { type Exception, exceptionsIn, exceptionText } from '../../state/abilities.js';
import { forgetting } from '../../state/edits/activities.js';
import { withActivity } from '../../state/edits/document.js';
import { withoutRefusal } from '../../state/edits/skills.js';

const mostListed = 100;

function without(document: Portfolio, exception: Exception): Portfolio {
  if ('skill' in exception) return withoutRefusal(document, exception.person, exception.skill);
  return withActivity(document, exception.ref, (activity) => forgetting(activity, exception.person));
}

/** Of the people whose names match `who`. Without `change` it is only to be read. */
export function exceptionList(
  document: Portfolio,
  who: string,
  change: ((draft: Portfolio) => void) | null,
): TemplateResult {
  const [names, isWho] = [namesOf(document), matcher(who)];
  const found = exceptionsIn(document).filter(({ person }) => isWho(folded(names.person(person))));
  const item = (exception: Exception): TemplateResult => {
    const text = exceptionText(exception, names);
    const takeBack = ({ target }: Event): void => {
      // This row is about to hold another answer, or to vanish.
      (target as Element).closest('section')?.querySelector('h3')?.focus();
      change?.(without(document, exception));
    };
    return html`<li class="line">
      <span class="grow">${text}</span>
      ${change ? html`<button class="quiet small" aria-label="Take back: ${text}" @click=${takeBack}>Take back</button>` : nothing}
    </li>`;
  };
  return html`<section class="exceptions" aria-labelledby="exceptions-title">
    <h3 id="exceptions-title" tabindex="-1">Answers and exceptions</h3>
    <ul class="plain divided" tabindex=${change || found.length === 0 ? nothing : 0} aria-labelledby="exceptions-title">
      ${found.slice(0, mostListed).map(item)}
    </ul>
    <p class="hint" ?hidden=${found.length > 0}>None.</p>
    <p class="hint" ?hidden=${found.length <= mostListed}>
      ${mostListed} of ${amount(found.length)}: search by person for the others.
    </p>
  </section>`;
}

export const exceptionsStyles = css`
  .grid:has(~ .exceptions) {
    max-height: max(200px, 94dvh - 540px);
  }
  .exceptions ul {
    max-height: 126px;
    margin-top: 6px;
    overflow: auto;
    scrollbar-width: thin;
  }
  .exceptions .divided > li {
    min-height: 36px;
    padding: 3px 4px 3px 0;
  }
  .exceptions button {
    flex: none;
    color: var(--unslip-accent);
  }
`;
