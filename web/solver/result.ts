/** What the engine answers. Every `text` is a plain sentence for a manager, never markup. */
import type { ActivityRef, Change, IsoDate } from '../common/portfolio.js';
import type { Question } from './questions.js';

export type { Change };

/** A fault in a file, or a warning about it. */
export interface Problem {
  /** In the planner's words, such as `checkout/api`, `person "mia"` or `line 3, column 14`. */
  place: string;
  /** The value, the cause and the likely fix. */
  message: string;
  /** JSON Pointer to the field, so that a form can show the message beside it. */
  pointer?: string;
}

/** Something true of the portfolio that its reader should know before trusting a proposal. */
export interface Notice {
  kind:
    | 'no-status-date'
    | 'no-progress'
    | 'double-booked'
    | 'stretched'
    | 'unstaffed'
    | 'skills-guessed'
    | 'nothing-can-move';
  text: string;
}

export interface ProjectRow {
  project: string;
  due: IsoDate;
  finish: IsoDate;
  /** Working days past the due date, not weighted. */
  delay: number;
  /** Working days to spare before the due date. */
  slack: number;
}

/** A group or an activity with a deadline of its own, and work that is not finished. */
export interface DeadlineRow extends ProjectRow {
  group?: string;
  activity?: string;
}

export interface ActivityRow extends ActivityRef {
  assignee: string | null;
  /** Who holds its other seats, in their order. */
  with?: string[];
  start: IsoDate;
  finish: IsoDate;
  resumes?: IsoDate;
}

/** The activities, first to last, that hold a late project's finish where it is. */
export interface LateChain {
  project: string;
  /** With one of these it is about that deadline within the project. Such chains come after the projects'. */
  group?: string;
  activity?: string;
  activities: ActivityRef[];
  text: string;
}

export interface Forecast {
  delay: number;
  projects: ProjectRow[];
  /** For a portfolio of version 2. */
  deadlines?: DeadlineRow[];
  activities: ActivityRow[];
  chains: LateChain[];
}

export interface Reason {
  /** Why this person can take it. */
  able: string;
  /** What the proposal loses without it, or that another change needs it. */
  worth: string;
  /** Whose work shifts. */
  shifts: string;
}

export interface ExplainedChange extends Change {
  reason: Reason;
  /** Only if it is a guess that `to` is able: the skill, and a sentence on what the guess rests on. */
  guess?: { skill: string; text: string };
}

/** A project whose people take on another project's work. Slack is in working days. */
export interface Lender {
  project: string;
  people: string[];
  slackBefore: number;
  slackAfter: number;
}

export interface Proposal {
  delay: number;
  /** What is late, and what these changes make of it. */
  verdict: string;
  projects: ProjectRow[];
  deadlines?: DeadlineRow[];
  changes: ExplainedChange[];
  /** Only the rows that differ from the forecast's. */
  activities: ActivityRow[];
  lenders: Lender[];
  /** What holds the delay that remains. */
  chains: LateChain[];
}

/** A proposal without its dates. */
export interface Rung {
  delay: number;
  changes: Change[];
}

export interface Ladder {
  rungs: Rung[];
  /** The rung to offer first, from 0: past it, changes buy little. Null if there are no rungs. */
  recommended: number | null;
  lowerBound: number;
  /** It is proved that no proposal within the choices has less delay than the last rung. */
  bestPossible: boolean;
  /** The recommended rung's verdict, or that nothing is late, or that nothing helps. */
  verdict: string;
  /** Only if proposals failed the final check and are left out. The verdict ends with it. */
  fault?: string;
}

export interface Result extends Omit<Ladder, 'rungs'> {
  forecast: Forecast;
  proposals: Proposal[];
  /** At most five, best first. */
  questions: Question[];
  notices: Notice[];
  warnings: Problem[];
}

/** All that is known of a portfolio before any search. */
export interface Overview {
  forecast: Forecast;
  /** What is late, or that nothing is. */
  verdict: string;
  /** The status date, given or implied by progress. */
  today: IsoDate | null;
  notices: Notice[];
  warnings: Problem[];
}

/** How full one person's days are. */
export interface Workload {
  person: string;
  /** On each day from `from` to `to` they put in `busy`, as a share of a full-time day. Idle days and days off are left out. */
  days: { from: IsoDate; to: IsoDate; busy: number }[];
}

/** `from` says whose seat, by who has it in the forecast. Default: the assignee's. */
export interface SeatRef extends ActivityRef {
  from?: string;
}

/** One able person for a seat, on top of a proposal's other changes. */
export interface Alternative {
  person: string;
  /** Working days that they would need. */
  days: number;
  /** Their best place for it, and the portfolio's delay then. Null where no place can be found. */
  change: Change | null;
  delay: number | null;
  /** The rule that would break, if one would. */
  breaks: string | null;
  /** It only makes a project later, which a search around it may mend with other changes. */
  mendable: boolean;
  guess?: ExplainedChange['guess'];
}

/** The work that waits for someone who has left, and the least harmful way to hand it on. */
export interface HandOn {
  waiting: (ActivityRef & { to: string | null; missingSkill: string | null })[];
  changes: Change[];
  delay: number;
  text: string;
}
