/** The words by which a task's name shows what is done, as opposed to what it is done to. */
import { vocabulary, type Vocabulary } from './vocabulary.js';

export interface Craft {
  name: string;
  /** Says so at the start of a name: “Test login”. */
  opens: Vocabulary;
  /** Says so at either end: “Login testing”. */
  closes: Vocabulary;
  /** Anywhere in the name, these make it the work of other people: “Design the database”. */
  unless?: Vocabulary;
  /** Those who do it, as a role names them. */
  doers?: Vocabulary;
}

function craft(name: string, verbs: string, nouns: string, more: { unless?: string; doers?: string } = {}): Craft {
  return {
    name,
    opens: vocabulary(`${verbs}, ${nouns}`),
    closes: vocabulary(nouns),
    unless: more.unless ? vocabulary(more.unless) : undefined,
    doers: more.doers ? vocabulary(more.doers) : undefined,
  };
}

const PAPERWORK = `plan, plans, policy, policies, process*, procedure*, strategy, recommendation*, feedback, training, budget, kpi*, campaign*,
  handbook*, conduct, organi*ation*, governance, proceso*, politica*, estrategia*`;
const TECHNICAL = `database*, db, schema*, table*, data, api, apis, architect*, system*, algorithm*, protocol*, network*, backend, class*,
  technical, circuit*, pcb, mechanic*, electric*, structur*, datos, dados, donnees, datenbank*, arquitectura, arquitetura, logico, dati`;

export const PROGRAMMING = craft(
  'Programming',
  `implement, implementing, code, refactor, debug, implementar, programar, codificar, implementer, coder, programmer,
  implementare, programmare, zaimplementowac, implementacja, implementacion, implementacao, реализовать`,
  `coding, programming, refactoring, debugging, codage, programmation, codificacion, codificacao, implementieren, programmieren,
  programmierung, *编码, *実装, *구현`,
  { unless: PAPERWORK, doers: 'dev, devs, developer*, programmer*, desarrollador*, developpeur*, *entwickler*' },
);

export const CRAFTS: Craft[] = [
  PROGRAMMING,
  craft(
    'Testing',
    'retest, probar, testear, testar, tester, testare, prueba, pruebas, teste, testes, testy, протестировать, 测试*',
    'test, tests, testing, qa, testen, testowanie, тестирование, *测试, *測試, *テスト, *테스트',
    {
      unless: `user, users, usability, acceptance, beta, market, penetration, security, soil, pressure, drive, usuario*, utilisateur*`,
      doers: 'test*, qa',
    },
  ),
  craft(
    'Design',
    'redesign, wireframe, disenar, diseno, desenhar, maquette, maquettes, maqueta, makieta, 设计*',
    'design, designs, designing, wireframes, mockup, mockups, gestalten, дизайн, *デザイン, *디자인',
    { unless: `${TECHNICAL}, ${PAPERWORK}, survey, questionnaire, experiment*`, doers: 'design*, ux' },
  ),
  craft(
    'Documentation',
    'document, documentar, documenter, documentare',
    'documentation, docs, documentacion, documentacao, documentazione, dokumentation, dokumentieren, dokumentacja, документация',
    {
      unless: 'upload*, import*, export*, management, storage, viewer, lessons',
      doers: 'writer*, docs, documentation',
    },
  ),
  craft('Deployment', 'deploy, desplegar, deployer', 'deployment, despliegue, deploiement', {
    unless: 'diagram*, guide, manual',
    doers: 'devops, ops',
  }),
  craft('Proofreading', 'proofread', 'proofreading, relecture, lektorat, korrekturlesen', { doers: 'proofreader*' }),
  craft('Illustration', 'illustrate, ilustrar, illustrer', 'illustration, illustrations', { doers: 'illustrator*' }),
  craft('Translation', 'translate, traducir, traduire, traduzir', 'translation, traduccion, traduction, ubersetzen', {
    unless: 'into, to, ins, al, en, *ish, *ese, french, german, dutch, italian, russian, arabic, korean, czech, greek',
    doers: 'translator*',
  }),
  craft('Migration', 'migrate, migrar, migrer', 'migration, migracion, migracao, migrieren'),
  craft('Photography', 'photograph, fotografiar', 'photography, photoshoot', { doers: 'photographer*' }),
  craft('Animation', 'animate, animar', 'animating', { doers: 'animator*' }),
  craft('Calibration', 'calibrate, calibrar', 'calibration, calibracion, kalibrieren'),
  craft('Insulation', 'insulate', 'insulation, aislacion, aislamiento, dammung'),
  craft('Painting', 'paint, repaint, pintar, peindre', 'painting, pintura, pinturas, peinture, streichen, maler*', {
    doers: 'painter*, pintor*, peintre*, maler*',
  }),
  craft('Plastering', 'plaster, enlucir', 'plastering, enlucido, estuco, reboco, verputzen', { doers: 'plasterer*' }),
  craft('Tiling', 'tile, alicatar, carreler', 'tiling, alicatado, carrelage, fliesen', { doers: 'tiler*' }),
  craft('Wiring', 'wire, rewire, cablear', 'wiring, electrics, cableado, cablage, verkabeln, elektroinstallation', {
    unless: 'up, frame*, api, transfer*, button*, html, ui, endpoint*',
    doers: 'electrici*, elektriker*',
  }),
  craft('Plumbing', 'plumb', 'plumbing, fontaneria, plomberie, sanitarinstallation', { doers: 'plumber*' }),
  craft('Welding', 'weld, soldar, souder', 'welding, soldadura, soudure, schweissen', { doers: 'welder*' }),
  craft('Excavation', 'excavate, dig, excavar', 'excavation*, excavacion*, escavacao, terrassement, aushub', {
    unless: 'into',
    doers: 'excavat*',
  }),
  craft('Demolition', 'demolish, demoler, demolir', 'demolition, demolicion*, demolicao, abbruch'),
  craft('Concreting', 'pour, hormigonar', 'concreting, hormigon, hormigonado, concretagem, betonnage, betonieren', {
    unless: 'le, la, les, un, une',
  }),
  craft('Roofing', 'reroof', 'roofing, dachdecken', { doers: 'roofer*' }),
];

/** Work about a craft is not that craft: “Design review”, “Order paint”, “Test environment”. */
export const isOversight = vocabulary(
  `review, reviews, approve, approval*, accept, sign, signoff, off, inspect, inspection, audit, plan, planning, schedule, estimate, order,
  buy, purchase, choose, select, hire, book, coordinate, manage, support, discuss, present, fix, freeze, delivery, environment, strategy,
  brief, complete, request, read, receive, await, revisar, revision, revisao, aprobar, aprobacion, aprovar, comprar, coordinar, planificar, revue, reviser, approuver,
  commander, freigabe, freigeben, abnahme, prufen, bestellen, planen`,
);

/** Where a name goes on from what is done to what it is for. */
export const isPreposition = vocabulary(
  'for, of, on, in, to, with, from, after, before, fur, von, para, con, pour, avec',
);

/** Says nothing of the kind of work, even if it is all that two names say. */
export const isFiller = vocabulary(
  `create, update, do, make, add, get, set, setup, up, prepare, perform, finish, finalize, finalise, start, begin, end, continue, change*,
  modify, fix, fixes, check, new, final, first, second, initial, other, misc*, general, work, task*, subtask*, sub, activity, item, step,
  part, phase, stage, sprint, iteration, week, weeks, day, month, module, unit, section, chapter, story, feature, issue, ticket, bug, job,
  package, wp, deliverable, milestone, release, version, round, pass, level, floor, block, lot, project, buffer, reserve, todo, tbd,
  untitled, the, and, for, of, on, in, to, an, crear, hacer, actualizar, realizar, ajuste*, correcci*, tarea*, subtarea*, actividad, etapa,
  fase, semana, modulo, parte, nueva, nuevo, varios, otros, de, del, la, el, los, las, criar, fazer, atualizar, tarefa, atividade, da,
  creer, faire, mise, jour, tache, etape, semaine, partie, nouvelle, divers, le, les, du, des, et, erstellen, machen, aktualisieren,
  aufgabe, vorgang, arbeitspaket, woche, teil, modul, neue, neuer, sonstiges, der, die, das, und, creare, fare, aggiornare, attivita,
  taak, zadanie, создать, сделать, обновить, задача, этап, 任务, 任務, タスク, 作業, 작업`,
);

/** The stages that one subject goes through, beside those that are trades. */
export const isStage = vocabulary(
  `build*, implement*, requirement*, specifi*, especifica*, construc*, realis*, realiz*, umsetzung, entwurf, konzept*, verif*, valid*,
  client, server, serwer*, klien*, rollout, draft*, review*`,
);
