import { folded, wordsOf } from '../support/words.js';

/** Whole words, without their accents. */
const MEETING = new RegExp(
  ` (${[
    'meetings?|demos?|demonstrations?|kick ?off|presentations?|retro|retrospectives?|stand ?up|workshops?|briefing',
    'sprint (review|planning)|showcase|town ?hall|all hands|ceremony',
    'reunion(s|es)?|reuniao|reunioes|riunione|presentacion|apresentacao|presentazione|demostracion|soutenance',
    '\\p{L}*(besprechung|sitzung|treffen|prasentation|vergadering)|presentatie|mote|kokous|toplantisi?',
    'spotkanie|prezentacja|prezentace|schuzka|встреча|совещание|презентация|демонстрация',
  ].join('|')}) `,
  'u',
);
/** In scripts without spaces. */
const MEETING_WITHIN = /会议|會議|会議|例会|打ち?合わ?せ|ミーティング|発表会|회의|미팅/;
/** Work towards a meeting is work. */
const PREPARATION =
  / (prep\p{L}*|\p{L}*vorbereit\p{L}*|przygot\p{L}*|подготов\p{L}*|writ\p{L}*|creat\p{L}*|build|make|design|record|slides|minutes|notes) |准备|準備|준비/u;

/** Whether a task's name says that it is a meeting. */
export function namesMeeting(name: string): boolean {
  const words = ` ${wordsOf(name).join(' ')} `;
  return (MEETING.test(words) || MEETING_WITHIN.test(folded(name))) && !PREPARATION.test(words);
}
