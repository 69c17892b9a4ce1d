/** A .gan file as it came, with only its allocations and dates changed. */
import { groupBy } from '../../common/collections.js';
import { DAY, toIso, type Span } from '../../common/days.js';
import type { Project } from '../../common/portfolio.js';
import type { AgreedPlan } from '../agreed-plan.js';
import { standInsOf, type FileOrigin } from '../hand-back/origin.js';
import {
  addsAssignments,
  distance,
  matchShares,
  outcomesOf,
  resourceFinder,
  type Outcome,
} from '../hand-back/outcomes.js';
import { unpackSource } from '../hand-back/source.js';
import { childOf, itemsOf, type XmlElement } from '../xml/parse.js';
import { attributesOf, XmlEditor } from '../xml/write.js';
import { dayIn, durationIn, lastDayOf, parseGan, type GanFile, type GanTask } from './file.js';

function daysOf(element: XmlElement, file: GanFile): Span {
  const [from, duration] = [dayIn(element, 'start') ?? 0, durationIn(element)];
  return { from, to: duration === 0 ? from : lastDayOf(file, from, duration) };
}

/** Days off at either end are no move. */
function hasMoved(outcome: Outcome, { from, to }: Span): boolean {
  const { firstDay, lastDay, isMilestone } = outcome;
  if (isMilestone) return firstDay !== from;
  return (
    distance(outcome, from * DAY, firstDay * DAY) > 0 || distance(outcome, (to + 1) * DAY, (lastDay + 1) * DAY) > 0
  );
}

function writeDates(file: GanFile, outcomes: Map<string | undefined, Outcome>, editor: XmlEditor): void {
  const summaries = new Map<GanTask, Span & { moved: boolean }>();
  for (const task of file.tasks.toReversed()) {
    const { element, parent } = task;
    const [below, outcome, old] = [summaries.get(task), outcomes.get(element.attributes.id), daysOf(element, file)];
    const moved = below?.moved ?? (outcome !== undefined && hasMoved(outcome, old));
    const { from, to } = below ?? (moved && outcome ? { from: outcome.firstDay, to: outcome.lastDay } : old);
    const isMilestone = !below && outcome?.isMilestone === true;
    if (moved) {
      // GanttProject pulls a task back to its links, unless its earliest begin holds it.
      const hold = !below &&
        from !== old.from &&
        !outcome?.followsLink && { thirdDate: toIso(from), 'thirdDate-constraint': 1 };
      editor.setAttributes(element, {
        start: toIso(from),
        ...(!isMilestone && { duration: Math.max(1, file.calendar.count(from, to)) }),
        ...hold,
      });
    }
    const others = parent && summaries.get(parent);
    const last = isMilestone ? to - 1 : to;
    if (parent)
      summaries.set(parent, {
        from: Math.min(from, others?.from ?? from),
        to: Math.max(last, others?.to ?? last),
        moved: moved || others?.moved === true,
      });
  }
}

function writeAllocations(
  { root }: GanFile,
  outcomes: Map<string | undefined, Outcome>,
  origin: FileOrigin,
  editor: XmlEditor,
): void {
  const added = { resources: '', allocations: '' };
  const tasks = childOf(root, 'tasks') ?? root;
  const lineStart = editor.lineStartOf(tasks);
  const line = (name: string, attributes: Record<string, string>): string =>
    `${lineStart && `${lineStart}    `}<${name}${attributesOf(attributes)}/>`;
  const idsInUse = itemsOf(root, 'resources', 'resource').map(({ attributes }) => attributes.id);
  const resourceOf = resourceFinder(origin, idsInUse, (id, name) => {
    added.resources += line('resource', { id, name, function: 'Default:0', contacts: '', phone: '' });
  });

  const standIns = new Set<string | undefined>(standInsOf(origin));
  const allocations = groupBy(itemsOf(root, 'allocations', 'allocation'), ({ attributes }) => attributes['task-id']);
  for (const [task = '', { isReassigned, shares, released }] of outcomes) {
    if (!isReassigned && !shares.some(({ newLoad }) => newLoad)) continue;
    const own = new Map(
      (allocations.get(task) ?? []).map((allocation) => [allocation, allocation.attributes['resource-id']]),
    );
    const { pairs, spare } = matchShares(shares, released, own, origin);
    const replaced = [...own.keys()].filter((one) => addsAssignments(pairs) && standIns.has(own.get(one)));
    for (const allocation of [...spare, ...replaced]) editor.remove(allocation);
    for (const [{ person, load, newLoad }, allocation] of pairs) {
      const resource = {
        'resource-id': resourceOf(person),
        ...(newLoad && { load: (newLoad.overall * 100).toFixed(1) }),
      };
      if (allocation) editor.setAttributes(allocation, resource);
      else
        added.allocations += line('allocation', {
          'task-id': task,
          function: 'Default:0',
          responsible: 'false',
          load: (load * 100).toFixed(1),
          ...resource,
        });
    }
  }
  editor.addToLists(root, tasks, added);
}

export async function handBackGan(plan: AgreedPlan, project: Project, origin: FileOrigin): Promise<string> {
  const text = await unpackSource(origin);
  const [file, outcomes, editor] = [await parseGan(text), outcomesOf(plan, project, origin), new XmlEditor(text)];
  writeDates(file, outcomes, editor);
  writeAllocations(file, outcomes, origin, editor);
  return editor.toString();
}
