/** Words that stand where a person's name would, in the languages of the headers. */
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

const NOBODY = new RegExp(
  `^(?:${OPEN_POST}|xx+|${anyOf(`n a, n v, n d, k a, н д, nobody, no one, noone, none, null, nil, empty, blank, unknown, undefined,
  undecided, open, pending, anyone, anybody, someone, somebody, not set, not applicable, no assignee, no owner, no resource,
  nobody yet, former user, deleted user, nadie, ninguno, ninguna, pendiente, sin responsable, ninguém, nenhum, sem responsável,
  personne, aucun, aucune, niemand, keiner, keine, offen, noch offen, nessuno, geen, nikt, brak, ingen, никто, нет,
  без исполнителя, 无, 無, なし, 없음`)})(?: ?\\d+)?$`,
  'u',
);
const BESIDE_ROLE = new RegExp(`^${OPEN_POST} (.+)$|^(.+?) ${OPEN_POST}(?: \\d+)?$`, 'u');

const EVERYONE = new RegExp(
  `^(?:(?:the )?(?:whole |entire |full |all |all the )?(?:project )?(?:team|group)(?: members)?|${anyOf(`all, everyone,
  everybody, every one, all hands, all members, all staff, all of us, all people, all resources, both, todos, todas, ambos,
  equipo, el equipo, todo el equipo, equipo completo, equipo de proyecto, equipo del proyecto, grupo, todo el grupo,
  todos los integrantes, todos los miembros, toda a equipe, toda equipe, equipe toda, equipa, toda a equipa, todo o time,
  todo mundo, tous, toutes, tout le monde, équipe, l’équipe, toute l’équipe, équipe projet, groupe, tout le groupe, alle,
  beide, das team, ganzes team, das ganze team, gesamtes team, das gesamte team, projektteam, gruppe, alle mitarbeiter, tutti,
  tutto il team, gruppo, tutto il gruppo, squadra, iedereen, hele team, het hele team, wszyscy, zespół,
  cały zespół, všichni, tým, alla, hela teamet, hele teamet, kaikki, herkes, tüm ekip, ekip, все, команда, вся команда, всі,
  tất cả, cả nhóm, semua, 全员, 全員, 全体, 全體, 所有人, 全体成员, 团队, 團隊, チーム, チーム全員, 전원, 전체, 모두, 팀, 팀 전체`)})$`,
  'u',
);

/** Words of trades, departments and firms, which no given name has. */
const TRADE = new RegExp(
  `(?:^| )(?:${anyOf(`qa, qc, ui, ux, it, hr, pr, pm, po, ba, ci, cd, sme, dba, dev, ops, devops, admin, frontend,
  backend, fullstack, web, mobile, data, test, tester, testing, design, designer, develop, developer, development, engineer,
  engineering, programmer, analyst, analysis, architect, architecture, manager, management, lead, owner, writer, editor,
  editorial, reviewer, trainer, training, learning, consultant, contractor, supplier, vendor, client, customer, intern,
  specialist, technician, technical, coordinator, director, assistant, resource, staff, team, crew, group, department, dept,
  office, research, sale, marketing, product, project, support, service, legal, finance, account, accounting, audit, risk,
  compliance, procurement, purchasing, logistics, operation, maintenance, planning, quality, health, safety, security,
  environment, facilities, infrastructure, network, system, software, hardware, communication, comms, content, media, brand,
  strategy, people, culture, build, builder, construction, mechanical, electrical, electrician, plumbing, plumber, heating,
  painting, decorator, fitter, welder, installer, roofing, civil, structural, food, beverage, audio, video,
  front end, back end, sons, daughter, brother, partner, associate, co, company, inc, ltd, llc, llp, gmbh, söhne, fils, hijos, filhos,
  desarrollo, desarrollador, diseño, diseñador, investigación, ventas, compras, calidad, analista, ingeniero, equipo,
  desenvolvedor, desenvolvimento, pesquisa, développeur, développement, recherche, ingénieur, équipe, entwickler, entwicklung,
  forschung, vertrieb, einkauf, heizung, sanitär, sviluppo, sviluppatore, ricerca`)})s?\\d*(?: |$)`,
  'u',
);

export const namesTrade = (text: string): boolean => TRADE.test(phraseOf(text));

export function namesNobody(text: string): boolean {
  if (text.length > LONGEST_PHRASE) return false;
  const phrase = phraseOf(text);
  // Dashes and question marks, but not an emoji.
  if (phrase === '') return !/\p{So}/u.test(text);
  // “Tariq or Wen” is not decided yet.
  if (/^\p{Lu}[\p{L} ]* (or|oder|ou) \p{Lu}[\p{L} ]*\??$/u.test(text)) return true;
  const [, after, before] = BESIDE_ROLE.exec(phrase) ?? [];
  return NOBODY.test(phrase) || namesTrade(after ?? before ?? '');
}

/** Microsoft Project's “NA” in its languages. In a list of people these are initials, and “Na” is a name. */
export const abbreviatesNobody = (text: string): boolean =>
  /^(na|nv|nod|nc|nd|nn|нд)$/.test(folded(text)) && !/^\p{Lu}\p{Ll}+$/u.test(text);

/** “Alla” is Swedish for all, and a given name. */
export const namesEveryone = (text: string): boolean => text !== 'Alla' && EVERYONE.test(phraseOf(text));
