import { readSurroundings, type Surroundings, trailTo, writeSurroundings } from '../lib/writers/webhelp/landmarks.js';
import { PLACE_META, SURROUNDINGS_META } from '../lib/writers/webhelp/page-data.js';
import { metaOf, targetOfHash } from './dom.js';

/** Where a reader leaves an edition. It goes in the fragment, which no server sees or limits. */
export interface Departure {
  /** The id and the title of the section. */
  section: string;
  title: string;
  /** The id of something in it that the address names, or empty. */
  spot: string;
  surroundings: Surroundings;
}

const DEPARTURE = /^#from:([^/]*)\/([^/]*)\/([^/]*)\/(.*)/;

function writeDeparture({ section, title, spot, surroundings }: Departure): string {
  return `#from:${[section, title, spot].map(encodeURIComponent).join('/')}/${writeSurroundings(surroundings)}`;
}

export function readDeparture(fragment: string): Departure | undefined {
  const parts = DEPARTURE.exec(fragment);
  if (!parts) return undefined;
  try {
    const [section = '', title = '', spot = ''] = parts.slice(1, 4).map(decodeURIComponent);
    return { section, title, spot, surroundings: readSurroundings(parts[4] as string) };
  } catch {
    // A link that was cut short still has its query.
    return undefined;
  }
}

/** What the reader is at, and the sections around that, from the innermost out. */
function placeReached(): Element[] {
  const sections = [...document.querySelectorAll('main > .content section[id]')].reverse();
  const target = targetOfHash()?.closest('main > .content [id]');
  // The end of a page cannot scroll to the top of the window, so the address has its say while that is in sight.
  const { top = -1 } = target?.getBoundingClientRect() ?? {};
  if (target && top > -1 && top < innerHeight)
    return [target, ...sections.filter((section) => section !== target && section.contains(target))];
  const isReached = (section: Element): boolean => {
    const { top, bottom } = section.getBoundingClientRect();
    return top < innerHeight / 4 && bottom > innerHeight / 4;
  };
  return scrollY > 0 ? sections.filter(isReached) : [];
}

/** Without its number, which is another section's in another edition. */
function titleOf(section: Element | undefined): string {
  const heading = (section ?? document.querySelector('main'))?.querySelector('h1, h2, h3, h4, h5, h6');
  const parts = [...(heading?.childNodes ?? [])].filter((node) => !(node as Element).matches?.('.number, .anchor'));
  return parts
    .map((node) => node.textContent)
    .join('')
    .trim();
}

/** The query and the fragment that lead to the reader's place. An edition from an earlier release reads only the query. */
function wayToPlace(): { search: string; hash: string } {
  const { families, ...imprint } = readSurroundings(metaOf(SURROUNDINGS_META) ?? '');
  const ofPage = [...new URLSearchParams(metaOf(PLACE_META))];
  const top = ofPage[0]?.[1] ?? '';
  const reached = placeReached().filter(({ id }) => id !== top);
  const search = String(new URLSearchParams([...reached.map(({ id }) => ['id', id]), ...ofPage]));
  const inner = reached.find(({ id }) => trailTo(id, families).length > 0);
  const section = inner?.id ?? top;
  const title = titleOf(inner ?? (top ? undefined : reached[0])) || (reached[0]?.id ?? top);
  const trail = trailTo(section, families).map(({ family }) => family);
  const spot = (reached[0] !== inner && reached[0]?.id) || '';
  const departure = { section, title, spot, surroundings: { ...imprint, families: trail } };
  return { search, hash: search && writeDeparture(departure) };
}

/** Makes the switcher's links lead to the reader's place in each other language or version. */
export function setUpEditions(switcher: HTMLElement): void {
  const aim = (): void => {
    const way = wayToPlace();
    for (const link of switcher.querySelectorAll('a')) Object.assign(link, way);
  };
  const shut = (): void => switcher.removeAttribute('open');
  aim();
  for (const event of ['toggle', 'click']) switcher.addEventListener(event, aim);
  document.addEventListener('click', ({ target }) => switcher.contains(target as Node) || shut());
  addEventListener('pagehide', shut);
  switcher.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    shut();
    switcher.querySelector('summary')?.focus();
  });
}
