/** Resources that have work in a plan, and that no manager would hand a colleague's task to. */
import { groupBy } from '../../common/collections.js';
import type { ImportedPerson } from '../imported-plan.js';
import { wordsOf } from '../support/words.js';
import { anyOf } from './words.js';

const PARTY =
  anyOf(`client, customer, supplier, vendor, sponsor, stakeholder, end user, landlord, third party, council, authority,
  authorities, steering committee, steering group, board, cliente, proveedor, fornecedor, fournisseur, kunde, auftraggeber, lieferant,
  bauherr, fornitore, klant, klient, заказчик, клиент, 客户, 顧客, 고객`);
const THING =
  anyOf(`crane, tower crane, mobile crane, digger, bulldozer, backhoe, forklift, truck, lorry, mixer, concrete mixer,
  concrete pump, generator, compressor, computer, laptop, 3d printer, projector, test rig, test bench, meeting room, conference room,
  training room, room, grúa, camión, computadora, ordenador, computador, grue, ordinateur, salle, kran, bagger`);
const NAME = new RegExp(`^(?:the )?(?:${PARTY}|${THING})s?$`, 'u');
const GROUP = new RegExp(
  `^${anyOf(`equipment, machine, machinery, vehicle, room, maquinaria, equipamento, équipement, matériel, maschinen, geräte,
  attrezzature, оборудование, 设备, 設備, 장비`)}s?$`,
  'u',
);

const withoutNumber = (name = ''): string =>
  wordsOf(name)
    .filter((word, at) => at === 0 || !/^(\d+\w?|\w)$/.test(word))
    .join(' ');

/** “Crane 1” and “Crane 2” are not among them, as one may stand in for the other. */
export function outsidersAmong(people: ImportedPerson[]): Set<ImportedPerson> {
  const isOutside = ({ id, name, group, skills }: ImportedPerson): boolean =>
    id === undefined && !skills && (NAME.test(withoutNumber(name)) || GROUP.test(withoutNumber(group)));
  const alike = groupBy(people.filter(isOutside), ({ name }) => withoutNumber(name));
  return new Set([...alike.values()].filter(({ length }) => length === 1).flat());
}
