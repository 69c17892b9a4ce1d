/** Words that stand where a person's name would, in the languages of the headers. */
import { isOfficeTradeWord, withPairs } from '../assemble/skills/trade-words.js';
import { folded, wordsOf } from '../support/words.js';

const LONGEST_PHRASE = 80;

const phraseOf = (text: string): string => wordsOf(text).join(' ');

/** The phrases of a list, as the alternatives of a pattern over folded words. The longest come first. */
export const anyOf = (phrases: string): string =>
  `(?:${phrases
    .split(',')
    .map(phraseOf)
    .sort((a, b) => b.length - a.length)
    .join('|')})`;

/** These say that a post is open, also beside a role, as in “TBD developer”. */
const OPEN_POST =
  anyOf(`tbd, tba, tbc, tbh, t b d, t b a, t b c, unassigned, not assigned, not yet assigned, unallocated,
  unstaffed, vacant, vacancy, placeholder, to hire, new hire, to be hired, to be assigned, to be announced, to be confirmed,
  to be decided, to be defined, to be determined, to be named, to be recruited, sin asignar, no asignado, no asignada,
  por asignar, por definir, por determinar, por contratar, a definir, a determinar, vacante, não atribuído, não atribuída,
  a contratar, non assigné, non assignée, non affecté, non affectée, non attribué, non attribuée, à recruter, à pourvoir,
  à affecter, nicht zugewiesen, nicht zugeordnet, unbesetzt, vakant, n n, non assegnato, non assegnata, da assegnare,
  da definire, niet toegewezen, n t b, vacature, nieprzypisane, nieprzypisany, nie przypisano, do ustalenia, wakat,
  nepřiřazeno, ej tilldelad, ikke tildelt, atanmamış, не назначен, не назначено, не назначена, вакансия, chưa phân công,
  未分配, 未指派, 待定, 未定, 未割り当て, 未割当, 미정, 미지정, 할당되지 않음`);

const POST = '(?:user|resource|person|member|employee|owner|assignee|volunteer|role|position|post|slot|work|task)s?';
const FILLED = '(?:assigned|allocated|decided|defined|determined|known|named|staffed|filled|agreed|hired)';
const UNFILLED = [
  `(?:not (?:yet )?|(?:yet )?to be )${FILLED}(?: yet)?`,
  `(?:${OPEN_POST}|open|generic|dummy|unknown|anonymous|private|former|deleted|removed|inactive|no|any|needs(?: an?)?) ${POST}`,
  `${POST} (?:needed|wanted|required)`,
  '(?:whoever|anyone|anybody|someone|somebody) .+',
].join('|');
/** A tracker's own accounts, and a formula that failed. “Bot” with a capital is a surname. */
const MACHINE =
  /(\[bot\]|[-_ ]bot|^[Dd]ependabot|^github-actions)$|^Automation for Jira|\b(Build Service|[Ss]ervice [Aa]ccount)\b|^#[A-Z/\d]+[!?]$/;

const NOBODY = new RegExp(
  `^(?:${OPEN_POST}|${UNFILLED}|xx+|${anyOf(`n a, n v, n d, k a, н д, nobody, no one, noone, none, null, nil, empty, blank, unknown, undefined,
  undecided, open, pending, anyone, anybody, someone, somebody, not set, not applicable, no assignee, no owner, no resource,
  nobody yet, any, whoever, dummy, various, multiple, several, shared, joint, nadie, ninguno, ninguna, pendiente, sin responsable, ninguém, nenhum, sem responsável,
  personne, aucun, aucune, niemand, keiner, keine, offen, noch offen, nessuno, geen, nikt, brak, ingen, никто, нет,
  без исполнителя, 无, 無, なし, 없음`)})(?: ?\\d+)?$`,
  'u',
);
const BESIDE_ROLE = new RegExp(`^${OPEN_POST} (.+)$|^(.+?) ${OPEN_POST}(?: \\d+)?$`, 'u');

const WHOLE_TEAM = [
  '(?:(?:rest|all) of )?(?:the |our |my )?(?:whole |entire |full |complete |all |all the )?(?:project )?(?:team|group)(?: members| all| effort| ?work)?',
  '(?:all|both|each|every) (?:of us|teams|members?|team member|staff|people|person|resources|together|three|four|five|six|\\d+)',
  '(?:the )?(?:whole|entire) (?:class|crew|squad|staff|company|department)',
].join('|');
const EVERYONE = new RegExp(
  `^(?:${WHOLE_TEAM}|${anyOf(`all, everyone, everybody, every one, everyone else, all hands, both, together, todos, todas, ambos,
  equipo, el equipo, todo el equipo, equipo completo, equipo de proyecto, equipo del proyecto, grupo, todo el grupo,
  todos los integrantes, todos los miembros, toda a equipe, toda equipe, equipe toda, equipa, toda a equipa, todo o time,
  todo mundo, tous, toutes, tout le monde, équipe, l’équipe, toute l’équipe, équipe projet, groupe, tout le groupe, alle,
  beide, das team, ganzes team, das ganze team, gesamtes team, das gesamte team, projektteam, gruppe, alle mitarbeiter, tutti,
  tutto il team, gruppo, tutto il gruppo, squadra, iedereen, hele team, het hele team, wszyscy, zespół,
  cały zespół, všichni, tým, alla, hela teamet, hele teamet, kaikki, herkes, tüm ekip, ekip, все, команда, вся команда, всі,
  tất cả, cả nhóm, semua, 全员, 全員, 全体, 全體, 所有人, 全体成员, 团队, 團隊, チーム, チーム全員, 전원, 전체, 모두, 팀, 팀 전체`)})$`,
  'u',
);

/** Posts, departments and firms, beside the office trades. The trades of a site are left out where they are surnames too. */
const FUNCTION = new RegExp(
  `(?:^| )(?:${anyOf(`it, pr, po, ba, ci, cd, admin, lead, owner, editorial, learning, consultant, contractor, supplier, vendor, client,
  customer, intern, specialist, coordinator, director, assistant, resource, staff, team, crew, group, department, dept, office, sale,
  project, service, audit, risk, compliance, operation, maintenance, planning, health, safety, environment, facilities, system,
  communication, comms, media, brand, strategy, people, culture, build, builder, construction, mechanical, electrical, electrician,
  plumbing, plumber, heating, painting, decorator, fitter, welder, installer, roofing, civil, structural, food, beverage, sons,
  daughter, brother, partner, associate, co, company, inc, ltd, llc, llp, gmbh, söhne, fils, hijos, filhos, investigación, equipo,
  pesquisa, recherche, équipe, forschung, heizung, sanitär, ricerca`)})s?(?: |$)`,
  'u',
);
const ALSO_A_NAME = /^(art|gui|arch|anal[iy]s?[ae]?|testa|leiter|disena)$/;

/** Whether a name says what someone does or belongs to, and not who they are. */
export function namesFunction(text: string): boolean {
  const words = wordsOf(text).map((word) => word.replace(/\d+$/, ''));
  return (
    FUNCTION.test(words.join(' ')) ||
    withPairs(words).some((word) => isOfficeTradeWord(word) && !ALSO_A_NAME.test(word))
  );
}

export function namesNobody(text: string): boolean {
  if (text.length > LONGEST_PHRASE) return false;
  if (MACHINE.test(text)) return true;
  const phrase = phraseOf(text);
  // Dashes and question marks, but not an emoji.
  if (phrase === '') return !/\p{So}/u.test(text);
  // “Tariq or Wen” is not decided yet.
  if (/^\p{Lu}[\p{L} ]* (or|oder|ou) \p{Lu}[\p{L} ]*\??$/u.test(text)) return true;
  const [, after, before] = BESIDE_ROLE.exec(phrase) ?? [];
  return NOBODY.test(phrase) || namesFunction(after ?? before ?? '');
}

/** Microsoft Project's “NA” in its languages. In a list of people these are initials, and “Na” is a name. */
export const abbreviatesNobody = (text: string): boolean =>
  /^(na|nv|nod|nc|nd|nn|нд)$/.test(folded(text)) && !/^\p{Lu}\p{Ll}+$/u.test(text);

/** These are people if the file has their address or account. */
export const isAlsoAName = (text: string): boolean => /^(Noone|Nil|Blank|Null|Any|Nadie|Offen|Geen)$/.test(text);

const EXCEPT =
  / \(?(?:except(?: for)?|but|apart from|excluding|minus|without|außer|sauf|excepto|menos|exceto|tranne|behalve) /i;

/** The words of “All except Wen” that name who is not meant. */
export const exceptionsIn = (text: string): string[] => wordsOf(text.split(EXCEPT)[1] ?? '');

/** “Alla” is Swedish for all, and a given name. */
export const namesEveryone = (text: string): boolean =>
  text !== 'Alla' && EVERYONE.test(phraseOf(text.split(EXCEPT)[0] ?? ''));
