/** What a team does to the dates. */
import { html, nothing, type TemplateResult } from 'lit';
import { fullDate } from '../../common/format.js';
import { movableEnds, type StaffedPlan } from '../../state/team/staffed-plan.js';
import type { Team } from '../../state/team/team.js';
import { datesTexts, tasksText } from '../../state/team/wording.js';
import { icon } from '../kit/icons.js';

function causeOf({ members }: Team): string {
  const hasPartTime = members.some(({ capacity = 1 }) => capacity < 1);
  return `Each task now waits until its person has time${hasPartTime ? ', and may take longer at part time' : ''}.`;
}

export function outcomeNote(team: Team, plan: StaffedPlan, movesEnds: boolean, toggle: () => void): TemplateResult {
  const [end, another] = movableEnds(plan);
  const isLater = plan.shifts.some(({ days }) => days > 0);
  const isMissed = plan.shifts.some(({ after, isAssumed }) => after.delay > 0 && !isAssumed);
  const left = team.work.tasks.filter((task) => !plan.holders.has(task)).length;
  const remarks = [
    isLater && causeOf(team),
    left > 0 && `These dates assume that someone is free for the ${tasksText(left)} without a person.`,
  ].filter(Boolean);
  return html`<div class="note first ${isMissed ? 'late' : isLater ? 'warning' : 'good'}" tabindex="-1">
    ${icon(isLater ? 'calendar' : 'check')}
    <div class="grow outcome">
      <div role="status">${datesTexts(plan).map((text) => html`<p>${text}</p>`)}</div>
      <p class="small" ?hidden=${remarks.length === 0}>${remarks.join(' ')}</p>
      ${
        end
          ? html`<label class="check">
              <input type="checkbox" .checked=${movesEnds} @change=${toggle} />
              Measure delays from ${another ? 'these new ends' : fullDate(end.after.finish)}, as nobody stated a
              deadline for the project
            </label>`
          : nothing
      }
    </div>
  </div>`;
}
