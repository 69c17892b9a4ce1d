/** Spreads a person's bars over lanes, so that none hides another. */
import { type Bar, type Chart, isGivenAway, type PersonGroup } from '../../state/chart/chart.js';

/** Past this many, bars do overlap. The person's own rows then list each of them. */
const mostLanes = 12;

/** Work that ends at noon shares that day with the next, and both can still be seen. */
function follows(bar: Bar, last: Bar): boolean {
  const mayShareDay = (one: Bar) => !one.meeting && one.from < one.to;
  return bar.from > last.to || (bar.from === last.to && mayShareDay(last) && mayShareDay(bar));
}

function packed(bars: Bar[]): Bar[][] {
  const lanes: { bars: Bar[]; last: Bar }[] = [];
  for (const bar of bars) {
    const free = lanes.find(({ last }) => follows(bar, last));
    const lane = free ?? (lanes.length < mostLanes ? null : lanes.reduce((a, b) => (b.last.to < a.last.to ? b : a)));
    if (!lane) lanes.push({ bars: [bar], last: bar });
    else {
      lane.bars.push(bar);
      if (bar.to >= lane.last.to) lane.last = bar;
    }
  }
  return lanes.map((lane) => lane.bars);
}

const known = new WeakMap<PersonGroup, Bar[][]>();

/** Each lane is in the order of its days. Work that nobody has is not a queue: it has rows of its own, and no lanes. */
export function lanesOf(group: PersonGroup, { sharesTime }: Chart): Bar[][] {
  let lanes = known.get(group);
  if (!lanes) {
    const own = group.bars.filter((bar) => !isGivenAway(bar, group));
    known.set(group, (lanes = !group.person ? [] : sharesTime ? packed(own) : [own]));
  }
  return lanes;
}
