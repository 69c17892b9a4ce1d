/** The words by which a role, a group or a label shows whether it is a kind of work. */
import { wordsOf } from '../../support/words.js';
import { vocabulary } from './vocabulary.js';

const OFFICE = `dev, devs, develop*, programm*, programa*, programis*, coder*, coding, software, backend, back end, frontend, front end,
  fullstack, full stack, web, mobile, ios, android, api, ui, ux, gui, database*, db, dba, data, devops, ops, sre, sysadmin*, infra*,
  network*, security, firmware, embedded, hardware, qa, qc, quality, test*, design*, architect*, arch, arq, analy*, engineer*, writer*, writing,
  docs, documenta*, editor*, translat*, locali*ation, i18n, a11y, illustrat*, artist*, art, animat*, audio, video, photograph*, copywrit*,
  content, marketing, sales, legal, lawyer*, financ*, account*, procurement, purchasing, logistic*, support, helpdesk, trainer*, training,
  research*, scien*, technolog*, technic*, manage*, pm, pmo, product, sme, reviewer*, auditor*, deployment, operations, hr, recruit*,
  desarroll*, desenvolv*, *entwickl*, svilupp*, ontwikkel*, ingenier*, ingenieur*, engenh*, ingegner*, inzynier*, arquitec*, arquitet*,
  architek*, architet*, analis*, analit*, disen*, desenh*, concept*, graphis*, grafi*, redact*, redakt*, tradu*, ubersetz*, prueba*,
  calidad, qualit*, qualidade, tecnic*, *techni*, *konstrukt*, vertrieb, einkauf, ventas, compras, jefe, gerente, *leiter*, *leitung,
  разработ*, программист*, тестир*, дизайн*, аналит*, инженер*, архитект*, менеджер*, *开发*, *開発*, *测试*, *テスト*, *设计*, *設計*,
  *デザイ*, *工程师*, *エンジニア*, *前端*, *后端*, *개발*, *테스트*, *디자*, *설계*`;

const SITE = `electric*, electronic*, mechanic*, civil, structural, survey*, plumb*, carpent*, joiner*, mason*, bricklay*, roof*, paint*,
  plaster*, tiler*, tiling, glazi*, weld*, fitter*, scaffold*, excavat*, concret*, drywall*, floorer*, flooring, hvac, landscap*, decorat*,
  labourer*, laborer*, operator*, driver*, machinist*, installer*, inspector*, foreman, foremen, groundwork*, steelwork*, ironwork*,
  elektr*, eletric*, elettric*, mecani*, mechanik*, meccanic*, topogra*, constructor*, albanil*, fontaner*, gasfiter*, pintor*, soldador*,
  carpint*, pedreiro*, encanador*, macon*, plombi*, peintre*, menuisi*, charpent*, couvreur*, maurer*, maler*, zimmer*, tischler*,
  schreiner*, dachdeck*, klempner*, schlosser*, schweisser*, installat*, *monteur*, *leger, murator*, idraulic*, falegnam*, электрик*,
  монтажник*, сварщик*, маляр*`;

export const isOfficeTradeWord = vocabulary(OFFICE);
export const isTradeWord = vocabulary(`${OFFICE}, ${SITE}`);

/** With one of these, a name is a company's or a place's, whatever else it says. */
const isFirmOrPlace = vocabulary(
  `ltd, limited, inc, llc, llp, plc, corp, corporation, company, co, gmbh, ag, kg, sa, sarl, sas, srl, spa, ltda, bv, oy, pty, sons,
  brothers, partners, associates, holdings, campus, street, road, park, city`,
);

/** Says what someone is to the project, and nothing of what they do. */
const isStanding = vocabulary(
  `undefined, default, none, unknown, other, others, general, misc, all, everyone, everybody, team, teams, crew, squad, group, staff, core,
  member*, people, person, persons, resource*, employee*, worker*, personnel, user, users, project, work, labor, labour, internal, external,
  contractor*, subcontractor*, consultant*, freelance*, vendor*, supplier*, client*, customer*, partner*, stakeholder*, sponsor*, owner*,
  student*, intern, interns, trainee*, volunteer*, senior*, junior*, lead, leads, leader*, assistant*, contributor*, participant*, guest*,
  viewer*, admin, responsible, full, part, time, permanent, temp, temps, temporary, remote, onsite, offshore, onshore, office, site, hq,
  headquarters, equipo, equipe, grupo, groupe, gruppe, miembro*, membre*, membro*, integrante*, mitglied*, mitarbeiter*, recurso*,
  ressource*, estudiante*, etudiant*, alumno*, aluno*, eleve*, externo*, interno*, extern, externe*, interne*, todos, tous, alle,
  contratista*, colaborador*, trabajador*, fournisseur*, utilisateur*, collaborateur*, indefini*, non defini, de, del, du, of, the, projet, proyecto, projeto, projekt`,
);

export const withPairs = (words: string[]): string[] => [
  ...words,
  ...words.slice(1).map((word, at) => `${words[at]} ${word}`),
];

export function namesTrade(name: string): boolean {
  const words = wordsOf(name);
  return withPairs(words).some(isTradeWord) && !words.some(isFirmOrPlace);
}

/** A role is taken at its word, unless it says only that someone is there. */
export function saysWhatSomeoneDoes(role: string): boolean {
  const words = wordsOf(role);
  const isTelling = (word: string): boolean => !isStanding(word) && /\p{L}.|\P{ASCII}/u.test(word);
  return words.some(isTelling) && !words.some(isFirmOrPlace);
}

const DOERS = /^[a-z]{3,}(ers|ists|icians)$|^[a-z]{5,}(ador|adores|istas?|eurs?)$/i;

const isField = vocabulary(
  `manage*, pm, engineering, development, software, product, technology, technologies, technical, operations, research, ingenieria, ingenierie,
  desarrollo, developpement, entwicklung, engenharia`,
);
const isQualifier = vocabulary(
  `it, platform, cloud, system*, app, application*, graphic*, interior, visual, game, digital, and`,
);

/** “Acme Engineering” and “Nordic Design” are companies, but “Java Developers” and “Platform Engineering” trades. */
function namesFirm(words: string[]): boolean {
  const [first = '', last = ''] = [words[0], words.at(-1)];
  const isKnown = withPairs(words.slice(0, 2)).some((word) => word.startsWith(first) && isTradeWord(word));
  return (
    !isKnown && !isStanding(first) && !isQualifier(first) && /(ing|ware|ics?|ical|ogy|ies|ign|ons|ment|ure)$/.test(last)
  );
}

/** A group is as often a site, a company or a squad, so it must show that it is a trade. */
export const groupIsTrade = (group: string): boolean =>
  (namesTrade(group) && !namesFirm(wordsOf(group))) || (DOERS.test(group) && saysWhatSomeoneDoes(group));

/** All of a plan's people may be testers. If all are in “Engineering”, that only says where the plan comes from. */
export const isNarrowTrade = (name: string): boolean =>
  groupIsTrade(name) && !wordsOf(name).every((word) => isField(word) || isStanding(word) || isQualifier(word));

/** When, how urgent, how far or of what type an issue is. */
const isBookkeeping = vocabulary(
  `sprint*, iteration*, release*, version*, milestone*, phase*, fase*, stage, wave, week*, quarter*, roadmap, backlog, mvp, poc, beta, alpha,
  initiation, planning, preparation, discovery, execution, closing, closure, closeout, wrap up, go live, kick off, kickoff, meeting*,
  workshop*, launch, epic*, deliverable*, priorit*, prio, urgent*, critical, blocker, major, minor, trivial, high, medium, low, important, asap,
  must, should, could, nice, stretch, severity, status, todo, to do, doing, done, wip, in progress, blocked, on hold, waiting, ready, needs,
  triage*, review, reviewed, approved, pending, open, closed, new, later, next, now, stale, duplicate, invalid, wontfix, carryover,
  carry over, spillover, followup, follow up, unplanned, planned, refined, groomed, estimated, escalat*, flagged, imported, migrated,
  bug, bugs, bugfix, defect*, hotfix, regression, incident*, feature*, enhancement*, improvement*, story, stories, task, subtask, chore,
  spike, question, idea, request*, debt, techdebt, good first, help wanted, quick win, easy, hard, small, large, size, effort, risk,
  misc*, other, general, internal, external, customer reported, team, squad, project, january, february, march, april, may, june, july,
  august, september, october, november, december, fehler, dringend, wichtig, hoch, mittel, niedrig, error, mejora, alta, media, baja,
  bloqueado, pendiente, anomalie, evolution, haute, basse, melhoria, ошибка, баг, срочно, спринт*, релиз*`,
);
const isTechnicalTerm = vocabulary('i18n, l10n, a11y, e2e, k8s, 2d, 3d, s3, ec2, b2b, b2c, oauth2, 2fa');

export function labelIsKindOfWork(label: string): boolean {
  const words = wordsOf(label);
  const isNumbered = words.some((word) => /\d/.test(word) && !isTechnicalTerm(word));
  return words.join('').length > 1 && !isNumbered && !withPairs(words).some(isBookkeeping);
}

/** Someone defined a component as a part of the product, so “Release tools” or “Status page” is one. */
export function componentIsKindOfWork(component: string): boolean {
  const words = wordsOf(component);
  return (
    words.some((word) => !isBookkeeping(word) && !/^\p{L}{0,2}\d|^[a-z]$/u.test(word)) || words.some(isTechnicalTerm)
  );
}
