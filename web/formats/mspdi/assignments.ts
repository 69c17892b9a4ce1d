/** The assignments of a Microsoft Project XML file that goes back. */
import { latest } from '../../common/days.js';
import type { Person } from '../../common/portfolio.js';
import { standInsOf, type FileOrigin } from '../hand-back/origin.js';
import { addsAssignments, matchShares, resourceFinder, type Outcome, type Share } from '../hand-back/outcomes.js';
import { childOf, childrenOf, textOf, type XmlElement } from '../xml/parse.js';
import { elementsOf, type XmlEditor, type XmlFields } from '../xml/write.js';
import type { Clock } from './clock.js';
import type { MspdiFile } from './file.js';
import { hasMoved, type Dates } from './moved.js';
import { durationText, minutesOf, numberOf, stampOf, stampText, type Stamp } from './values.js';

/** The resources of an assignment that has none. */
const NOBODY = ['-65535', '0'];
/** The type of `TimephasedData` that spreads an assignment's remaining work over its old dates. */
const REMAINING_WORK = 1;

export class AssignmentEditor {
  private readonly added = { Resources: [] as XmlFields[], Assignments: [] as XmlFields[] };
  private readonly resourceOf: (person: Person) => string;
  private readonly standIns: Set<string | undefined>;
  private readonly people: Set<string | undefined>;
  private readonly clocks: Map<string | undefined, Clock | undefined>;
  private lastUid: number;

  constructor(
    private readonly editor: XmlEditor,
    private readonly file: MspdiFile,
    private readonly origin: FileOrigin,
  ) {
    const { resources, assignments, calendars } = file;
    let lastId = latest(resources.map((resource) => Number(textOf(resource, 'ID')) || 0)) ?? 0;
    const uidsInUse = resources.map((resource) => textOf(resource, 'UID'));
    this.resourceOf = resourceFinder(origin, uidsInUse, (uid, name) => {
      this.added.Resources.push({ UID: uid, ID: ++lastId, Name: name, Type: 1, IsNull: 0, MaxUnits: 1 });
    });
    this.standIns = new Set([...NOBODY, ...standInsOf(origin)]);
    this.people = new Set([...this.standIns, ...origin.people.map(([resource]) => resource)]);
    this.clocks = new Map(
      resources.map((resource) => [textOf(resource, 'UID'), calendars.find(textOf(resource, 'CalendarUID'))]),
    );
    this.lastUid = latest(assignments.map((assignment) => Number(textOf(assignment, 'UID')) || 0)) ?? 0;
  }

  /** The calendar by which Microsoft Project counts this task's duration. */
  clockOf(task: XmlElement, { shares: [only, another] }: Outcome): Clock {
    const { calendars } = this.file;
    const own = only && !another ? this.origin.people.find(([, person]) => person === only.person.id)?.[0] : undefined;
    return calendars.find(textOf(task, 'CalendarUID')) ?? this.clocks.get(own) ?? calendars.project;
  }

  /** Materials, and people who only sit on a summary task, take the task's dates. */
  write(
    task: XmlElement,
    assignments: XmlElement[],
    outcome: Outcome | undefined,
    dates: Dates,
    isSummary: boolean,
  ): void {
    const ofPeople = assignments.filter((assignment) => this.people.has(textOf(assignment, 'ResourceUID')));
    const resources = new Map(ofPeople.map((assignment) => [assignment, textOf(assignment, 'ResourceUID')]));
    // People inherited from a summary task need no assignment here, as long as their share is simply the task's dates.
    const isPlain = outcome?.shares.every(({ piece, newLoad }) =>
      piece
        ? piece.start === outcome.start && piece.end === outcome.end && !(piece.isPartTime && dates.moved)
        : !newLoad,
    );
    const standIns = ofPeople.filter((assignment) => this.standIns.has(resources.get(assignment)));
    const blanks = standIns.filter((assignment) => NOBODY.includes(resources.get(assignment) ?? ''));
    for (const standIn of standIns) resources.delete(standIn);
    const match = (shares: Share[]): ReturnType<typeof matchShares<XmlElement>> =>
      matchShares(shares, outcome?.released ?? new Set(), resources, this.origin);
    // Nor do those whom a resource such as “All” stands for.
    const isStoodFor = standIns.length > blanks.length && addsAssignments(match(outcome?.shares ?? []).pairs);
    const isInherited = !outcome?.isReassigned && isPlain && (resources.size === 0 || isStoodFor);
    const shares = isInherited || (isSummary && !outcome?.isReassigned) ? [] : (outcome?.shares ?? []);
    const { pairs, spare } = match(shares);
    const replaced = addsAssignments(pairs) ? standIns : shares.length > 0 ? blanks : [];
    const dropped = [...(isSummary ? [] : spare), ...replaced];
    for (const assignment of dropped) this.editor.remove(assignment);
    for (const [share, assignment] of pairs) if (outcome) this.writeShare(task, share, assignment, outcome, dates);

    const handled = new Set([...dropped, ...pairs.map(([, assignment]) => assignment)]);
    for (const assignment of assignments) {
      if (!handled.has(assignment) && dates.moved && dates.start && dates.finish)
        this.writeDates(assignment, dates.start, dates.finish, dates.start);
    }
  }

  finish(): void {
    const { editor, file } = this;
    const tasks = childOf(file.root, 'Tasks') ?? file.root;
    const lineStart = editor.lineStartOf(tasks);
    const xmlOf = (items: XmlFields): string =>
      elementsOf(items, lineStart && `${lineStart}\t`, editor.prefixOf(tasks));
    editor.addToLists(file.root, tasks, {
      Resources: xmlOf({ Resource: this.added.Resources }),
      Assignments: xmlOf({ Assignment: this.added.Assignments }),
    });
  }

  private writeShare(
    task: XmlElement,
    share: Share,
    assignment: XmlElement | undefined,
    outcome: Outcome,
    dates: Dates,
  ): void {
    const { editor } = this;
    const { project } = this.file.calendars;
    const old = textOf(assignment, 'ResourceUID');
    const isSamePerson = this.origin.people.some(
      ([resource, person]) => person === share.person.id && resource === old,
    );
    const { piece, newLoad } = share;
    const moved = piece ? assignment && hasMoved(assignment, { ...outcome, ...piece }, project) : dates.moved;
    if (isSamePerson && !moved && !newLoad) return;
    const resource = isSamePerson ? old : this.resourceOf(share.person);
    const unitsFor = (load: number): number => Number((load / (piece ? 1 : this.dayShareOf(resource))).toFixed(4));
    const span = piece ?? this.partOf(task, assignment, outcome);
    const begun = outcome.state === 'open' ? undefined : (stampOf(assignment, 'Start') ?? dates.start);
    const [start, finish] = [begun ?? project.stampOf(span.start, 'start'), project.stampOf(span.end, 'finish')];
    if (assignment) {
      const units = numberOf(assignment, 'Units') ?? 1;
      const kept = piece ? share.load : units * this.dayShareOf(old);
      const newUnits = newLoad || !isSamePerson ? unitsFor(newLoad?.own ?? kept) : units;
      editor.setText(childOf(assignment, 'ResourceUID'), resource ?? '');
      if (newUnits !== units) editor.setText(childOf(assignment, 'Units'), newUnits);
      const scale = newLoad && !piece && units > 0 ? newUnits / units : 1;
      if (!piece && !moved) return this.scaleWork(assignment, scale);
      if (!piece?.isPartTime) this.scaleWork(assignment, scale * this.growthOf(assignment, start, finish));
      return this.writeDates(assignment, start, finish, dates.start ?? start);
    }
    const units = unitsFor(newLoad?.own ?? share.load);
    const work = durationText(project.minutesBetween(start, finish) * units);
    this.added.Assignments.push({
      UID: ++this.lastUid,
      TaskUID: textOf(task, 'UID'),
      ResourceUID: resource,
      Finish: stampText(finish),
      RemainingWork: work,
      Start: stampText(start),
      Units: units,
      Work: work,
    });
  }

  /** Microsoft Project takes an assignment's dates from its delay and its work, so those follow. */
  private writeDates(assignment: XmlElement, start: Stamp, finish: Stamp, taskStart: Stamp): void {
    const { editor } = this;
    const clock = this.file.calendars.project;

    editor.setText(childOf(assignment, 'Start'), stampText(start));
    editor.setText(childOf(assignment, 'Finish'), stampText(finish));
    editor.setText(childOf(assignment, 'Delay'), Math.max(0, Math.round(10 * clock.minutesBetween(taskStart, start))));
    for (const spread of childrenOf(assignment, 'TimephasedData'))
      if (numberOf(spread, 'Type') === REMAINING_WORK) editor.remove(spread);
  }

  /** Units count in a resource's own day, which may be a short one. */
  private dayShareOf(resource: string | undefined): number {
    return this.clocks.get(resource)?.shareOf(this.file.calendars.project) ?? 1;
  }

  /** Someone who had only a part of the task's dates keeps that part of the new ones. */
  private partOf(
    task: XmlElement,
    assignment: XmlElement | undefined,
    outcome: Outcome,
  ): { start: number; end: number } {
    const { project } = this.file.calendars;
    const [from, to] = [stampOf(task, 'Start'), stampOf(task, 'Finish')];
    const [calendar] = outcome.calendars;
    const before = from && to ? project.minutesBetween(from, to) : 0;
    const moved = (name: string, otherwise: number): number => {
      const stamp = stampOf(assignment, name);
      const share = from && stamp && before > 0 ? project.minutesBetween(from, stamp) / before : 0;
      if (!calendar || share <= 0 || share >= 1) return otherwise;
      return calendar.after(outcome.start, Math.round(share * calendar.between(outcome.start, outcome.end)));
    };
    const [start, end] = [moved('Start', outcome.start), moved('Finish', outcome.end)];
    return start < end ? { start, end } : outcome;
  }

  private growthOf(assignment: XmlElement, start: Stamp, finish: Stamp): number {
    const clock = this.file.calendars.project;
    const [oldStart, oldFinish] = [stampOf(assignment, 'Start'), stampOf(assignment, 'Finish')];
    const before = oldStart && oldFinish ? clock.minutesBetween(oldStart, oldFinish) : 0;
    const change = clock.minutesBetween(start, finish) - before;
    return before <= 0 || Math.abs(change) < clock.dayMinutes / 4 ? 1 : 1 + change / before;
  }

  private scaleWork(assignment: XmlElement, factor: number): void {
    const work = minutesOf(assignment, 'Work');
    if (!work || factor === 1 || minutesOf(assignment, 'ActualWork')) return;
    for (const name of ['Work', 'RegularWork', 'RemainingWork'])
      this.editor.setText(childOf(assignment, name), durationText(work * factor));
  }
}
