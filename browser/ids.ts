import { HIGHLIGHT, IDS_META, MOVED_META } from '../lib/writers/webhelp/page-data.js';
import { arrival, type Landing } from './arrival.js';
import { idOfHash, label, labelAround, make, metaOf, siteUrl, targetOfHash } from './dom.js';
import { addressOfId } from './tables.js';

/** The query parameter that names the section that a reader asked for, and that this edition lacks. */
const INSTEAD_OF = 'instead-of';
const LONGEST_TITLE = 200;

const notice = (...text: (Node | string)[]): HTMLElement => make('p', { id: 'hdoc-lost', role: 'alert' }, ...text);

function goTo(address: string, lost?: string): void {
  const url = new URL(siteUrl(address));
  const words = new URLSearchParams(location.search).get(HIGHLIGHT);
  if (words) url.searchParams.set(HIGHLIGHT, words);
  if (lost) url.searchParams.set(INSTEAD_OF, lost);
  location.replace(url);
}

function sayInsteadOf(title: string): void {
  const text = labelAround('ui-elsewhere', make('cite', { dir: 'auto' }, title.slice(0, LONGEST_TITLE)));
  (targetOfHash() ?? document.querySelector('main'))?.prepend(notice(...text));
}

/** The address is left clean, so that a bookmark or a reload does not say it again. */
function explainLanding(): void {
  const url = new URL(location.href);
  const lost = url.searchParams.get(INSTEAD_OF);
  if (!lost) return;
  sayInsteadOf(lost);
  url.searchParams.delete(INSTEAD_OF);
  history.replaceState(history.state, '', url);
}

function land({ address, lost }: Landing): void {
  if (address) goTo(address, lost);
  else history.replaceState(history.state, '', location.pathname);
  if (lost && !address) sayInsteadOf(lost);
}

async function follow(list: string, ids: string[]): Promise<void> {
  document.querySelector('#hdoc-lost')?.remove();
  for (const id of ids) {
    const address = await addressOfId(list, id, 'written', 'madeUp', 'former');
    if (address) return goTo(address);
  }
  if (ids[0]) document.querySelector('main')?.prepend(notice(`${label('ui-not-found')}: ${ids[0]}`));
}

const movedTo = (): string | null => new URLSearchParams(metaOf(MOVED_META)).get(idOfHash());

/** Leads from a fragment that the page once had to where that is now. */
export function followMoves(): void {
  const go = (): void => {
    const address = movedTo();
    if (!address) return;
    const url = new URL(address, location.href);
    url.search ||= location.search;
    location.replace(url);
  };
  go();
  addEventListener('hashchange', go);
}

/** On the home page, and on one that is cut in parts or has many former ids, `?id=ID` and `#ID` lead to that id on whichever page it is. Of several wishes, the first that is found wins. */
export function followIds(): void {
  explainLanding();
  const list = metaOf(IDS_META);
  if (!list) return;
  // An id among the links to the pages of a list only stands in for one that is there.
  const isHere = (): boolean => targetOfHash()?.closest('.list-pages') === null;
  const inHash = (): string[] => (/^(top)?$/.test(idOfHash()) || isHere() || movedTo() ? [] : [idOfHash()]);
  const asked = [...new URLSearchParams(location.search)].filter(([kind, value]) =>
    /^(id=.|page=\d+-\d+$)/.test(`${kind}=${value}`),
  );
  const landing = arrival(list, asked);
  const ids = [...asked.map(([, id]) => id), ...inHash()];
  if (landing) void landing.then(land);
  else if (ids.length > 0) void follow(list, ids);
  addEventListener('hashchange', () => follow(list, inHash()));
}
