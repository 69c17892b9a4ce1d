/** The portfolio file in its tidy form, as the engine hands it back. docs/format.md has the rules. */

/** `YYYY-MM-DD`, without a time zone. */
export type IsoDate = string;
export type Weekday = 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun';
export type SkillLevel = 'high' | 'medium' | 'low' | number;
export type LinkType = 'FS' | 'SS' | 'FF' | 'SF';

/** Where an imported item came from, so that it can be handed back. The engine never reads it. */
export type Origin = Record<string, unknown>;

export interface ActivityRef {
  project: string;
  activity: string;
}

export interface DateRange {
  from: IsoDate;
  to?: IsoDate;
}

/** A skill that nobody has confirmed. */
export interface Guess {
  skill: string;
  /** What it rests on, in words that follow the person's name: `has closed 4 “Billing” issues`. */
  evidence?: string;
}

export interface Person {
  id: string;
  name?: string;
  skills?: string[] | Record<string, SkillLevel>;
  /** The skills are an importer's guess that nobody has confirmed yet. */
  skillsGuessed?: boolean;
  /** Which of them, if `skillsGuessed`. Without it, all are. */
  guesses?: Guess[];
  /** Kinds of work that they are known not to do, and so are not asked about. */
  cannot?: string[];
  /** 0.5 is half time; 3 is a pool of three. Default 1. */
  capacity?: number;
  workdays?: Weekday[];
  extraWorkdays?: IsoDate[];
  absences?: DateRange[];
  queue?: ActivityRef[];
  origin?: Origin;
}

export interface Link {
  activity: string;
  project?: string;
  type?: LinkType;
  lag?: number;
  /** The lag counts every day. */
  elapsed?: boolean;
}

/** A person's place on an activity, beside its assignee. */
export interface Seat {
  person: string;
  load?: number;
}

/** A phase, an epic, or a story with sub-tasks. */
export interface Group {
  id: string;
  name?: string;
  parent?: string;
  deadline?: IsoDate;
  weight?: number;
  origin?: Origin;
}

export interface Activity {
  id: string;
  name?: string;
  skill?: string;
  assignee?: string;
  /** The share of a full-time person that it takes of its assignee. Default 1. */
  load?: number;
  with?: (string | Seat)[];
  /** Its loads are only how its people divide their time: they put in more to end by then. */
  catchUpBy?: IsoDate;
  /** It takes its duration whoever is there, and occupies nobody. */
  meeting?: boolean;
  /** It runs on every day. Only for work that occupies nobody. */
  elapsed?: boolean;
  group?: string;
  deadline?: IsoDate;
  weight?: number;
  duration: number;
  start?: IsoDate;
  after?: (string | Link)[];
  durations?: Record<string, number>;
  notBefore?: IsoDate;
  locked?: boolean;
  exclude?: string[];
  handover?: number;
  started?: IsoDate;
  remaining?: number;
  finished?: IsoDate;
  /** Days at best and at worst. They replace the portfolio's `spread` for this activity. */
  optimistic?: number;
  pessimistic?: number;
  origin?: Origin;
}

export interface Project {
  id: string;
  name?: string;
  start: IsoDate;
  deadline?: IsoDate;
  /** Nobody stated the deadline: it is where the project ended before the news. */
  deadlineAssumed?: boolean;
  weight?: number;
  groups?: Group[];
  activities: Activity[];
  origin?: Origin;
}

export interface Absence {
  type: 'absence';
  person: string;
  from: IsoDate;
  to?: IsoDate;
  /** The person has left for good; a replacement starts on the day after `to`. */
  leaving?: boolean;
}

export interface Overrun extends ActivityRef {
  type: 'overrun';
  days: number;
}

export interface LateStart {
  type: 'late-start';
  project: string;
  activity?: string;
  start: IsoDate;
}

export type Disruption = Absence | Overrun | LateStart;

/** The seat that `from` has on an activity goes to `to`, behind `after` in their queue. */
export interface Change extends ActivityRef {
  from: string;
  to: string;
  after: ActivityRef | null;
}

/** What the manager has ruled in or out. Every proposal obeys them. */
export interface Choices {
  /** Every proposal gives these seats to these people. */
  keep?: Change[];
  notPerson?: (ActivityRef & { person: string })[];
  leaveAlone?: ActivityRef[];
  /** These people take on no work from others. */
  doNotBorrow?: string[];
  /** People with open work in these projects take on no work of another project. */
  doNotBorrowFrom?: string[];
  /** No change touches work that starts within so many working days of the status date. */
  freezeDays?: number;
  maxChanges?: number;
}

export interface Portfolio {
  $schema?: string;
  version: 1 | 2;
  name?: string;
  calendar?: { workdays?: Weekday[]; holidays?: IsoDate[]; extraWorkdays?: IsoDate[] };
  statusDate?: IsoDate;
  handover?: number;
  /** How far work may overrun in the risk simulation, as a share of its length. Default 0.3. */
  spread?: number;
  people: Person[];
  projects: Project[];
  disruptions?: Disruption[];
  /** A search option of the same name replaces its rule. */
  rules?: Choices;
  origin?: Origin;
}
