/** What a portfolio means where it leaves a field out, or has two ways to write it. */
import { USUAL_WORKDAYS } from './days.js';
import type { Activity, Person, Portfolio, Project, SkillLevel, Weekday } from './portfolio.js';

export const isMilestone = ({ duration }: Pick<Activity, 'duration'>): boolean => duration === 0;
export const weightOf = (project?: Project): number => project?.weight ?? 1;
export const spreadOf = (document: Portfolio): number => document.spread ?? 0.3;

/** Without a person, the portfolio's own week. */
export function workweekOf(document: Portfolio, person?: Person | null): readonly Weekday[] {
  return person?.workdays ?? document.calendar?.workdays ?? USUAL_WORKDAYS;
}

export function skillsOf({ skills = [] }: Pick<Person, 'skills'>): Map<string, SkillLevel> {
  return new Map(Array.isArray(skills) ? skills.map((skill) => [skill, 'medium']) : Object.entries(skills));
}
