import { safeId } from '../lib/book/xhtml/ids.js';
import { HIGHLIGHT, IDS_META, IDS_RECEIVER, type PageIds } from '../lib/writers/webhelp/page-data.js';
import { idOfHash, label, loadData, make, metaOf, siteUrl, targetOfHash } from './dom.js';

function addressOf(pages: PageIds[], [kind, value]: [string, string]): string | undefined {
  if (kind === 'page') {
    const [number = 0, count] = value.split('-').map(Number);
    return count === pages.length ? pages[number - 1]?.[0] : undefined;
  }
  const id = safeId(value);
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

/** On the home page, `?id=ID` and `#ID` lead to that id on whichever page it is. Of several wishes, the first that is found wins. */
export function followIds(): void {
  const list = metaOf(IDS_META);
  if (!list) return;
  const inHash = (): [string, string][] => (/^(top)?$/.test(idOfHash()) || targetOfHash() ? [] : [['id', idOfHash()]]);
  const asked = [...new URLSearchParams(location.search)].filter(([kind, value]) =>
    /^(id=.|page=\d+-\d+$)/.test(`${kind}=${value}`),
  );
  void follow(list, [...asked, ...inHash()]);
  addEventListener('hashchange', () => follow(list, inHash()));
}
