/** `--team`: what the page's dialog does, with its reading on standard error. */
import { fullDate } from '../common/format.js';
import { namesOf } from '../common/names.js';
import type { Portfolio } from '../common/portfolio.js';
import type { Session } from '../solver/session.js';
import { hintsFor } from '../state/team/hints.js';
import type { Member } from '../state/team/members.js';
import { OpenWork } from '../state/team/open-work.js';
import { movableEnds, type StaffedPlan, staffPlan, withEndsMoved } from '../state/team/staffed-plan.js';
import { readTeam, type Team, unmatchedIn } from '../state/team/team.js';
import * as say from '../state/team/wording.js';
import { BadCall } from './command.js';
import { note } from './terminal.js';

function memberLine(team: Team, plan: StaffedPlan, member: Member): string {
  const duties = say
    .dutiesOf(team, member)
    .map(({ label, tasks, lack }) => `${label} (${lack ?? say.tasksText(tasks.length)})`);
  const given = [...plan.holders].flatMap(([task, holder]) => (holder === member.id ? [task] : []));
  const outcome = given.length > 0 ? `${say.tasksText(given.length)}, ${say.daysText(given)}` : 'no task';
  return `${member.name}, ${say.capacityText(team, member)}: ${duties.join(', ')}. Gets ${outcome}.`;
}

export async function withTeam({ document, overview }: Session, text: string): Promise<Portfolio> {
  const team = readTeam(text, new OpenWork(document));
  if (team.problems.length > 0) throw new BadCall(`--team: ${team.problems.join(' ')}`);
  if (team.members.length === 0)
    throw new BadCall('--team names nobody. Try --team "Ana and Ben do backend, Cy tests".');
  if (team.work.tasks.length === 0) note('No open task is without a person, so the team gets no work.');
  const plan = await staffPlan(team, overview.forecast);
  const left = team.work.tasks.filter((task) => !plan.holders.has(task));
  const hints = left.length > 0 || unmatchedIn(team).length > 0 ? hintsFor(team) : [];
  const lines = [
    ...team.members.map((member) => memberLine(team, plan, member)),
    ...team.remarks,
    say.meetingsText(team),
    left.length > 0 ? say.leftText(left) : '',
    hints.length > 0 ? `Work that no trade covers: ${hints.join(', ')}.` : '',
    ...say.datesTexts(plan),
    ...movableEnds(plan).map(
      ({ after }) =>
        `Nobody stated a deadline for ${namesOf(document).due(after)}, so delays now count from ${fullDate(after.finish)}.`,
    ),
  ];
  note(...lines.filter(Boolean));
  return withEndsMoved(plan);
}
