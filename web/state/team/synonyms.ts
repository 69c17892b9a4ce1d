/** The few trades whose work seldom bears their name. Any other is matched by its own words alone. */
import { type Craft, CRAFTS } from '../../formats/assemble/skills/name-words.js';
import { setOf, shareStem, stemsOf } from './stems.js';

export interface Family {
  /** Its name as a skill. */
  kind: string;
  /** What one of its people is called. */
  roles: Set<string>;
  /** Other names of the trade. */
  names: Set<string>;
  /** Words that give its work away, but mean less than the whole trade. */
  signs: Set<string>;
}

const family = (kind: string, roles: string, names: string, signs: string): Family => ({
  kind,
  roles: setOf(roles),
  names: setOf(`${kind} ${names}`),
  signs: setOf(signs),
});

const FAMILIES = [
  family(
    'development',
    'developer dev programmer coder',
    'develop code coding programming software fullstack desarrollo entwicklung developpement разработка 개발 开发 開発',
    'implement debug refactor bug engineering frontend backend api ui endpoint database 구현 디버깅',
  ),
  family('testing', 'tester qa', 'test pruebas тестирование 테스트 测试 テスト', 'verify verification regression uat'),
  family('design', 'designer', 'diseno дизайн 디자인 设计 デザイン', 'ux mockup wireframe logo brand 설계'),
  family('frontend', '', '', 'ui fe css screen page'),
  family('backend', '', '', 'api endpoint server database sql'),
  family('documentation', 'writer', 'docs', 'manual guide handbook readme'),
  family('analysis', 'analyst', 'analyse analyze', 'requirements specification'),
  family('devops', 'sysadmin', 'ops', 'deploy infrastructure ci hosting monitoring'),
];

const plainOf = (term: string): string => term.replace(/s$/, '');

/** "developer" and "devs", but not "development". */
export const isRole = (term: string): boolean => FAMILIES.some(({ roles }) => term && roles.has(plainOf(term)));

/** The importer's kind of work for a trade or its people: "Wiring" for "electrician". */
export function craftFor(term: string): Craft | undefined {
  const stems = stemsOf(term);
  return CRAFTS.find(({ name, doers }) => doers?.(term) || shareStem(stems, stemsOf(name.toLowerCase())));
}

export function familyOf(term: string): Family | undefined {
  const stems = stemsOf(term);
  return FAMILIES.find(
    ({ roles, names }) => (term.length > 1 && roles.has(plainOf(term))) || shareStem(stems, [...names]),
  );
}
