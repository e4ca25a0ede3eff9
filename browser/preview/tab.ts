import { PREVIEW_WHERE, type Trail, type Whereabouts } from '../../tasks/preview/protocol.js';
import { isFreshVisit } from '../dom.js';
import { type Bookmark, bookmark, elementOf, sections } from './bookmark.js';
import { goTo, hold } from './place.js';

/** What a page leaves for the one that takes its place. */
interface Handover extends Whereabouts {
  path: string;
  build: string;
  mark: Bookmark;
  lost: Bookmark[];
}

const HANDOVER = 'hdoc-preview:handover';
/** Before an address: where the reader was on leaving it, and in which build. */
const LEFT = 'hdoc-preview:left:';

const stored = <Value>(name: string): Value | null => JSON.parse(sessionStorage.getItem(name) ?? 'null');
const pathOf = (page: string): string => `/${page.split('/').map(encodeURIComponent).join('/')}`;
const endOf = ({ trail }: Bookmark) => trail?.sections.at(-1);

function goneText(mark: Bookmark): string {
  const title = endOf(mark)?.title;
  return `${title ? `“${title}”` : 'A section'} is gone.`;
}

async function whereIs(trail: Trail | undefined): Promise<Whereabouts | null> {
  if (!trail) return { isGone: false };
  return (await fetch(PREVIEW_WHERE, { method: 'POST', body: JSON.stringify(trail) })).json();
}

async function addressOf(mark: Bookmark, { section, isGone }: Whereabouts): Promise<URL> {
  const isHere = !section || section.page === sections[0]?.page;
  const url = new URL(isHere ? location.pathname : pathOf(section.page), location.href);
  if (isGone) return url;
  url.search = mark.search;
  if (!mark.named) return Object.assign(url, { hash: section?.page === endOf(mark)?.page ? mark.hash : '' });
  const named = await whereIs(mark.named.trail);
  if (named?.isGone === false && named.section?.page === section?.page)
    url.hash = mark.named.isWhole ? (named.section?.id ?? '') : mark.hash;
  return url;
}

/** Keeps a browser's tab on the section that it shows, and at the place in it, from one build to the next. */
export class Tab {
  /** The places that the reader had to leave since they are gone, the oldest first. They go back to one that returns. */
  lost: Bookmark[] = [];
  /** What to tell them of that. */
  notice: string | undefined;
  /** Where they belong, while this page does not yet show it. */
  #due: Bookmark | undefined;
  #isLeaving = false;

  /** `build` is the one that the page is known to be right for. */
  constructor(public build: string | undefined) {
    const handover = stored<Handover>(HANDOVER);
    const left = stored<Pick<Handover, 'build' | 'mark'>>(LEFT + location.href);
    sessionStorage.removeItem(HANDOVER);
    if (handover?.path === location.pathname) this.#arrive(handover);
    // After Back, or in a tab that the browser had unloaded, the address may have passed to another section.
    else if (left && left.build !== build && !isFreshVisit()) [this.build, this.#due] = [left.build, left.mark];

    const giveBack = (): void => {
      if (!this.#isLeaving) history.scrollRestoration = 'auto';
    };
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted) this.#isLeaving = false;
      setTimeout(giveBack);
    });
    addEventListener('pagehide', giveBack);
    document.addEventListener('visibilitychange', () => {
      if (document.hidden && !this.#isLeaving)
        sessionStorage.setItem(LEFT + location.href, JSON.stringify({ build: this.build, mark: this.#mark }));
    });
  }

  get #mark(): Bookmark {
    return this.#due ?? bookmark();
  }

  /** Loads the reader's place in a build, unless it is shown. If the server cannot tell where that is, the page stays. */
  async catchUp(build: string): Promise<void> {
    if (build === this.build || this.#isLeaving) return;
    this.#isLeaving = true;
    const marks = [...this.lost, this.#mark];
    try {
      for (const [index, mark] of marks.entries()) {
        const found = await whereIs(mark.trail);
        if (!found) break;
        if (found.isGone && index < marks.length - 1) continue;
        const url = await addressOf(mark, found);
        return this.#leave(url, { ...found, path: url.pathname, build, mark, lost: marks.slice(0, index) });
      }
    } catch {
      // The server has stopped. It tells of its build when it is back.
    }
    this.#isLeaving = false;
  }

  #leave(url: URL, handover: Handover): void {
    sessionStorage.setItem(HANDOVER, JSON.stringify(handover));
    if (url.pathname !== location.pathname) return void location.replace(url);
    // The browser would put back the place that it last noted, and after ours. Back needs that again later.
    history.scrollRestoration = 'manual';
    history.replaceState(history.state, '', url);
    location.reload();
  }

  #arrive({ section: wanted, isGone, build, mark, lost }: Handover): void {
    const section = sections.find(({ key }) => key === wanted?.key);
    this.lost = lost;
    this.#due = mark;
    if (isGone && !wanted) this.notice = goneText(mark);
    // Its whole book is gone, or a later build has moved it again.
    if (!section && (isGone || wanted)) {
      this.build = build;
      return;
    }
    const settle = (): void => {
      this.#due = undefined;
    };
    if (isGone) {
      lost.push(mark);
      settle();
    }
    const last = lost.at(-1);
    if (last) this.notice = `${goneText(last)} This is the nearest section above it.`;
    const hasMoved = isGone || section?.page !== endOf(mark)?.page;
    const scroll = (): void => {
      if (mark.place && !isGone) goTo(mark.place, elementOf(section));
      else if (hasMoved && section !== sections[0]) elementOf(section).scrollIntoView();
      else scrollTo(0, 0);
    };
    hold(scroll, Boolean(location.hash || location.search), settle);
    addEventListener('pageshow', settle);
  }
}
