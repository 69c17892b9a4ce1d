/** A Microsoft Project XML file as it came, with only its assignments and dates changed. */
import { groupBy } from '../../common/collections.js';
import { DAY } from '../../common/days.js';
import type { Project } from '../../common/portfolio.js';
import type { AgreedPlan } from '../agreed-plan.js';
import type { FileOrigin } from '../hand-back/origin.js';
import { outcomesOf, type Outcome } from '../hand-back/outcomes.js';
import { unpackSource } from '../hand-back/source.js';
import { childOf, textOf, type XmlElement } from '../xml/parse.js';
import { elementsOf, XmlEditor } from '../xml/write.js';
import { AssignmentEditor } from './assignments.js';
import type { Clock } from './clock.js';
import { levelOf, parseMspdi } from './file.js';
import { hasMoved, type Dates } from './moved.js';
import {
  CONSTRAINT,
  durationText,
  flagOf,
  isElapsedFormat,
  limitsFinish,
  minutesOf,
  numberOf,
  stampOf,
  stampText,
  type Stamp,
} from './values.js';

const EDITED =
  'ManualStart ManualFinish ManualDuration RegularWork RemainingWork ActualWork Delay TimephasedData'.split(' ');

const minuteOf = ({ day, minute }: Stamp): number => day * 1440 + minute;
const pick = (a: Stamp | undefined, b: Stamp | undefined, sign: number): Stamp | undefined =>
  !a || (b && sign * (minuteOf(b) - minuteOf(a)) > 0) ? b : a;

class TaskEditor {
  constructor(
    private readonly editor: XmlEditor,
    private readonly project: Clock,
  ) {}

  writeSummary(task: XmlElement, { start, finish }: Dates): void {
    if (!start || !finish) return;
    this.writeDates(task, start, finish);
    this.writeDuration(task, this.project.minutesBetween(start, finish) - (minutesOf(task, 'Duration') ?? 0));
  }

  writeTask(task: XmlElement, outcome: Outcome, clock: Clock): Dates {
    const { project } = this;
    const oldStart = stampOf(task, 'Start');
    const keepsStart = oldStart && outcome.state !== 'open' && oldStart.day === outcome.firstDay;
    const finish = project.stampOf(outcome.end, outcome.end > outcome.lastDay * DAY ? 'finish' : 'start');
    const start = outcome.isMilestone ? finish : keepsStart ? oldStart : project.stampOf(outcome.start, 'start');
    this.writeDates(task, start, finish);

    const oldResume = outcome.state === 'underway' ? stampOf(task, 'Resume') : undefined;
    const resume = oldResume && pick(oldResume, project.stampOf(outcome.resumes, 'start'), 1);
    if (resume) this.set(task, ['Resume'], stampText(resume));
    const from = resume ?? start;
    const minutes = isElapsedFormat(numberOf(task, 'DurationFormat'))
      ? this.elapsedMinutes(outcome, from, finish)
      : clock.minutesBetween(from, finish);
    const change = minutes - (minutesOf(task, resume ? 'RemainingDuration' : 'Duration') ?? 0);
    // A short Friday, or an hour taken in at the import, is no reason to change what the planner typed.
    if (Math.abs(change) >= project.dayMinutes / 4) this.writeDuration(task, change);
    if (outcome.state === 'open' && (!oldStart || minuteOf(oldStart) !== minuteOf(start)))
      this.hold(task, start, outcome);
    return { start, finish, moved: true };
  }

  /** A whole day runs from morning to evening here, but counts 24 hours. */
  private elapsedMinutes({ shares }: Outcome, from: Stamp, finish: Stamp): number {
    if (shares.length > 0) return minuteOf(finish) - minuteOf(from);
    return ((this.project.momentOf(finish) - this.project.momentOf(from)) / DAY) * 1440;
  }

  private set(task: XmlElement, names: string[], value: string): void {
    for (const name of names) if (textOf(task, name)) this.editor.setText(childOf(task, name), value);
  }

  private writeDates(task: XmlElement, start: Stamp, finish: Stamp): void {
    this.set(task, ['Start', 'ManualStart'], stampText(start));
    this.set(task, ['Finish', 'ManualFinish'], stampText(finish));
  }

  private writeDuration(task: XmlElement, change: number): void {
    for (const name of ['Duration', 'ManualDuration', 'RemainingDuration']) {
      this.set(task, [name], durationText((minutesOf(task, name) ?? 0) + change));
    }
  }

  /** Microsoft Project works a task's dates out afresh, and knows nothing of queues. A constraint keeps it where it is. */
  private hold(task: XmlElement, start: Stamp, { followsLink, isMilestone }: Outcome): void {
    const type = numberOf(task, 'ConstraintType') ?? CONSTRAINT.asSoonAsPossible;
    const isFixed = type === CONSTRAINT.mustStartOn || type === CONSTRAINT.mustFinishOn;
    if (followsLink && !isFixed) return;
    const [typeElement, dateElement] = [childOf(task, 'ConstraintType'), childOf(task, 'ConstraintDate')];
    const fields = {
      ConstraintType: type === CONSTRAINT.mustStartOn && !isMilestone ? type : CONSTRAINT.startNoEarlierThan,
      ConstraintDate: stampText(start),
    };
    if (dateElement && limitsFinish(type, isMilestone)) this.keepAsDeadline(task, dateElement);
    this.editor.setText(typeElement, fields.ConstraintType);
    this.editor.setText(dateElement, fields.ConstraintDate);
    const later = ['ConstraintDate', 'Deadline', 'PredecessorLink', 'ExtendedAttribute', 'TimephasedData', 'Active'];
    const anchor =
      childOf(task, 'CalendarUID') ?? typeElement ?? task.children.findLast(({ name }) => !later.includes(name));
    const missing = {
      ConstraintType: typeElement ? undefined : fields.ConstraintType,
      ConstraintDate: dateElement ? undefined : fields.ConstraintDate,
    };
    if (anchor)
      this.editor.insertAfter(
        anchor,
        elementsOf(missing, this.editor.lineStartOf(anchor), this.editor.prefixOf(anchor)),
      );
  }

  /** A task has only one constraint, so a limit that it loses becomes its deadline. */
  private keepAsDeadline(task: XmlElement, limit: XmlElement): void {
    const [own, date] = [childOf(task, 'Deadline'), stampOf(task, 'ConstraintDate')];
    const Deadline = date && stampText(pick(stampOf(task, 'Deadline'), date, -1) ?? date);
    if (own && Deadline) this.editor.setText(own, Deadline);
    else
      this.editor.insertAfter(
        limit,
        elementsOf({ Deadline }, this.editor.lineStartOf(limit), this.editor.prefixOf(limit)),
      );
  }
}

const together = (a: Dates | undefined, b: Dates): Dates => ({
  start: pick(a?.start, b.start, -1),
  finish: pick(a?.finish, b.finish, 1),
  moved: b.moved || a?.moved === true,
});

export async function handBackMspdi(plan: AgreedPlan, project: Project, origin: FileOrigin): Promise<string> {
  const text = await unpackSource(origin);
  const file = await parseMspdi(text, EDITED);
  const outcomes = outcomesOf(plan, project, origin);
  const editor = new XmlEditor(text);
  const [tasks, people] = [new TaskEditor(editor, file.calendars.project), new AssignmentEditor(editor, file, origin)];
  const assignmentsOf = groupBy(file.assignments, (assignment) => textOf(assignment, 'TaskUID'));

  // From the bottom up, so that a summary task follows the tasks under it.
  const pending: (Dates & { level: number })[] = [];
  for (const task of file.tasks.toReversed()) {
    if (flagOf(task, 'IsNull') || flagOf(task, 'Active') === false) continue;
    const [uid = '', level] = [textOf(task, 'UID'), levelOf(task)];
    const [outcome, assignments = []] = [outcomes.get(uid), assignmentsOf.get(uid)];
    let below: Dates | undefined;
    while ((pending.at(-1)?.level ?? -Infinity) > level) below = together(below, pending.pop() as Dates);

    let dates: Dates = below ?? { start: stampOf(task, 'Start'), finish: stampOf(task, 'Finish'), moved: false };
    if (below?.moved) tasks.writeSummary(task, below);
    if (outcome && !below && hasMoved(task, outcome, file.calendars.project))
      dates = tasks.writeTask(task, outcome, people.clockOf(task, outcome));
    if (outcome?.isReassigned || dates.moved || outcome?.shares.some(({ newLoad }, at) => newLoad ?? at > 0))
      people.write(task, assignments, outcome, dates, !!below);
    pending.push({ ...dates, level });
  }
  people.finish();
  const whole = pending.reduce<Dates | undefined>(together, undefined);
  if (whole?.moved && whole.finish) editor.setText(childOf(file.root, 'FinishDate'), stampText(whole.finish));
  return editor.toString();
}
