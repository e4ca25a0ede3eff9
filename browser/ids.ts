import { safeId } from '../lib/book/xhtml/ids.js';
import { HIGHLIGHT, IDS_META, IDS_RECEIVER, MOVED_META, type PageIds } from '../lib/writers/webhelp/page-data.js';
import { idOfHash, label, loadData, make, metaOf, siteUrl, targetOfHash } from './dom.js';

function addressOf(pages: PageIds[], [kind, value]: [string, string]): string | undefined {
  if (kind === 'page') {
    const [number = 0, count] = value.split('-').map(Number);
    return count === pages.length ? pages[number - 1]?.[0] : undefined;
  }
  const written = safeId(value);
  const id = pages.flatMap(([, , , renamed]) => renamed).find(([former]) => former === written)?.[1] ?? written;
  const [url, top] = pages.find(([, first, others]) => first === id || others.includes(id)) ?? [];
  return url && (top === id ? url : `${url}#${encodeURIComponent(id)}`);
}

async function follow(list: string, wishes: [string, string][]): Promise<void> {
  document.querySelector('#hdoc-lost')?.remove();
  const [first] = wishes;
  if (!first) return;
  const pages = await loadData<PageIds[]>(list, IDS_RECEIVER);
  const address = wishes.map((wish) => addressOf(pages, wish)).find(Boolean);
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

/** On the home page, and on one that is cut in parts, `?id=ID` and `#ID` lead to that id on whichever page it is. Of several wishes, the first that is found wins. */
export function followIds(): void {
  const list = metaOf(IDS_META);
  if (!list) return;
  const inHash = (): [string, string][] =>
    /^(top)?$/.test(idOfHash()) || targetOfHash() || movedTo() ? [] : [['id', idOfHash()]];
  const asked = [...new URLSearchParams(location.search)].filter(([kind, value]) =>
    /^(id=.|page=\d+-\d+$)/.test(`${kind}=${value}`),
  );
  void follow(list, [...asked, ...inHash()]);
  addEventListener('hashchange', () => follow(list, inHash()));
}
