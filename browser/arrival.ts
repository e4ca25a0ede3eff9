// Where a reader who comes from another edition lands.
import {
  childrenKey,
  type Landmark,
  readLandmarks,
  readSurroundings,
  titleKey,
  trailTo,
} from '../lib/writers/webhelp/landmarks.js';
import { numberKey, SECTIONS_META, SURROUNDINGS_META } from '../lib/writers/webhelp/page-data.js';
import { type Found, landingOf } from './counterparts.js';
import { metaOf } from './dom.js';
import { type Departure, readDeparture } from './editions.js';
import { addressOfId, lookUp } from './tables.js';

export interface Landing {
  /** None for the home page. */
  address: string | undefined;
  /** What the reader was in, if this edition lacks it. */
  lost: string | undefined;
}

/** An id that was made up, and tells its element from another's only by a count. */
const COUNTED = /--.*-\d+(--|$)/;

async function bySections(ids: string, sections: string, departure: Departure): Promise<Landing> {
  const { title, spot, section, surroundings: from } = departure;
  const here = readSurroundings(metaOf(SURROUNDINGS_META) ?? '');
  const list = async (key: string) => readLandmarks((await lookUp(sections, key)) ?? '') as Landmark[];
  const { found, isExact } = await landingOf(trailTo(section, from.families), {
    isTranslation: from.language !== here.language,
    isOtherVersion: from.version !== here.version,
    addressOf: (id) => addressOfId(ids, id, 'written'),
    childrenOf: (name) => list(childrenKey(name)),
    titled: (hash) => list(titleKey(hash)),
  });
  const isNamed = isExact && found?.name === section && !COUNTED.test(spot);
  const own = spot && (await addressOfId(ids, spot, 'written', ...(isNamed ? (['madeUp'] as const) : [])));
  return { address: own || found?.address, lost: own || isExact ? undefined : title };
}

/** The section under `parent` that another edition made this id up for: from its title and its parents, or by counting. */
async function madeUpUnder(ids: string, parent: string, id: string): Promise<Found | undefined> {
  const named = async (name: string): Promise<Found | undefined> => {
    const address = await addressOfId(ids, name, 'madeUp');
    return address ? { name, address } : undefined;
  };
  if (id.includes('--')) return named(id);
  for (const scope of parent ? [`${parent}--`] : ['top--', '']) {
    for (const stem of new Set([id, id.replace(/-\d+$/, '')])) {
      const found = await named(scope + stem);
      // A count through the book does not say which of two namesakes is meant.
      if (found) return (await named(`${found.name}-2`)) ? undefined : found;
    }
  }
  return undefined;
}

/** With only the query to go by: the ids from the reader's place outwards, and after that of the page its number. */
async function byIds(ids: string, wishes: [string, string][], title: string | undefined): Promise<Landing> {
  let [address, lost, number]: (string | undefined)[] = [];
  let [parent, written]: [string | undefined, string] = ['', ''];
  for (const [kind, value] of wishes.toReversed()) {
    if (kind === 'page') {
      number = value;
      continue;
    }
    const own = await addressOfId(ids, value, 'written');
    const found: Found | undefined = own
      ? { name: value, address: own }
      : parent === undefined
        ? undefined
        : await madeUpUnder(ids, parent, value);
    const reached = found?.address ?? (number && (await lookUp(ids, numberKey(number, written))));
    if (own) written = value;
    [parent, number] = [found?.name, undefined];
    [address, lost] = reached ? [reached, undefined] : [address, title ?? value];
  }
  return { address, lost };
}

/** Nothing if the reader does not come from a switcher. That of an earlier release gives only a query, with a page's number. */
export function arrival(ids: string, wishes: [string, string][]): Promise<Landing> | undefined {
  const [departure, sections] = [readDeparture(location.hash), metaOf(SECTIONS_META)];
  const isWhole = departure && trailTo(departure.section, departure.surroundings.families).length > 0;
  if (isWhole && sections) return bySections(ids, sections, departure);
  return departure || wishes.some(([kind]) => kind === 'page') ? byIds(ids, wishes, departure?.title) : undefined;
}
