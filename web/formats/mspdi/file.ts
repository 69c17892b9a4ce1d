import { earliest, latest, type Span } from '../../common/days.js';
import { LIMITS, refuseOver } from '../support/limits.js';
import { forEachInSlices } from '../support/pause.js';
import { itemsOf, parseXml, skimXml, textOf, type XmlElement } from '../xml/parse.js';
import { Calendars } from './calendars.js';
import { numberOf, stampOf } from './values.js';

const READ = new Set(
  `Name Title StartDate FinishDate ScheduleFromStart StatusDate CalendarUID ExtendedAttributes ExtendedAttribute FieldID Alias Value
  Calendars Calendar UID IsBaseCalendar BaseCalendarUID WeekDays WeekDay DayType DayWorking TimePeriod FromDate ToDate
  WorkingTimes WorkingTime FromTime ToTime WorkWeeks WorkWeek Exceptions Exception Type Period DaysOfWeek MonthItem
  MonthPosition Month MonthDay Tasks Task ID Active IsNull OutlineLevel OutlineNumber Summary Start Finish Duration
  DurationFormat Milestone ExternalTask PercentComplete ActualStart ActualFinish RemainingDuration Resume ConstraintType
  ConstraintDate Deadline PredecessorLink PredecessorUID CrossProject LinkLag LagFormat Resources Resource Group MaxUnits
  IsCostResource IsBudget IsInactive IsGeneric EmailAddress NTAccount AvailabilityPeriods AvailabilityPeriod AvailableUnits
  AvailableFrom AvailableTo Assignments Assignment TaskUID ResourceUID Units Work`.split(/\s+/),
);

/** Holidays and leave are kept from a year before the plan until it could be years late. */
const [DAYS_BEFORE, DAYS_AFTER] = [366, 3 * 366];

export interface MspdiFile {
  root: XmlElement;
  tasks: XmlElement[];
  resources: XmlElement[];
  assignments: XmlElement[];
  calendars: Calendars;
  horizon: Span;
}

/** To edit the text, name the elements that are needed beyond those that are read. */
export async function parseMspdi(text: string, toEdit?: string[]): Promise<MspdiFile> {
  const root = await (toEdit ? parseXml(text, new Set([...READ, ...toEdit])) : skimXml(text, READ));
  const tasks = itemsOf(root, 'Tasks', 'Task');
  const resources = itemsOf(root, 'Resources', 'Resource');
  refuseOver(tasks.length, LIMITS.tasks, 'tasks');
  refuseOver(resources.length, LIMITS.people, 'resources');
  const days = [stampOf(root, 'StartDate')?.day, stampOf(root, 'FinishDate')?.day, stampOf(root, 'StatusDate')?.day];
  await forEachInSlices(tasks, (task) => days.push(stampOf(task, 'Start')?.day, stampOf(task, 'Finish')?.day));
  const horizon = { from: (earliest(days) ?? 0) - DAYS_BEFORE, to: (latest(days) ?? 40_000) + DAYS_AFTER };
  const assignments = itemsOf(root, 'Assignments', 'Assignment');
  return { root, tasks, resources, assignments, horizon, calendars: new Calendars(root, horizon) };
}

export const levelOf = (task: XmlElement): number =>
  numberOf(task, 'OutlineLevel') ?? textOf(task, 'OutlineNumber')?.split('.').length ?? 1;
