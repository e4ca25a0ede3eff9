import { safeId } from '../lib/book/xhtml/ids.js';
import { scatter } from '../lib/writers/search/shards.js';
import { type Addresses, type AddressList, HIGHLIGHT, IDS_META, MOVED_META } from '../lib/writers/webhelp/page-data.js';
import { idOfHash, label, loadData, make, metaOf, siteUrl, targetOfHash } from './dom.js';

/** The address of the first wish that has one. */
async function addressOf(list: AddressList, wishes: [string, string][]): Promise<string | undefined> {
  for (const [kind, value] of wishes) {
    const key = kind === 'page' ? value : `#${safeId(value)}`;
    const addresses = Array.isArray(list)
      ? await loadData<Addresses>(siteUrl(list[scatter(key) % list.length] as string))
      : list;
    if (addresses[key]) return addresses[key];
  }
  return undefined;
}

async function follow(list: string, wishes: [string, string][]): Promise<void> {
  document.querySelector('#hdoc-lost')?.remove();
  const [first] = wishes;
  if (!first) return;
  const address = await addressOf(await loadData(siteUrl(list)), wishes);
  const text = first[0] === 'id' ? `${label('ui-not-found')}: ${first[1]}` : label('ui-not-found');
  if (!address) return document.querySelector('main')?.prepend(make('p', { id: 'hdoc-lost', role: 'alert' }, text));
  const url = new URL(siteUrl(address));
  const words = new URLSearchParams(location.search).get(HIGHLIGHT);
  if (words) url.searchParams.set(HIGHLIGHT, words);
  location.replace(url);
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
  const list = metaOf(IDS_META);
  if (!list) return;
  // An id among the links to the pages of a list only stands in for one that is there.
  const isHere = (): boolean => targetOfHash()?.closest('.list-pages') === null;
  const inHash = (): [string, string][] =>
    /^(top)?$/.test(idOfHash()) || isHere() || movedTo() ? [] : [['id', idOfHash()]];
  const asked = [...new URLSearchParams(location.search)].filter(([kind, value]) =>
    /^(id=.|page=\d+-\d+$)/.test(`${kind}=${value}`),
  );
  void follow(list, [...asked, ...inHash()]);
  addEventListener('hashchange', () => follow(list, inHash()));
}
