// The script of the web help. Every page can be read and navigated without it.
import { SET_UP } from '../lib/writers/course/outline.js';
import { setUpContents } from './contents.js';
import { globals } from './dom.js';
import { setUpEditions } from './editions.js';
import { followIds, followMoves } from './ids.js';
import { offerOwnLanguage } from './library.js';
import { addCopyButtons } from './listings.js';
import { followOutline } from './outline.js';
import { Pane } from './pane.js';
import { setUpPermalinks } from './permalinks.js';
import { setUpPictures } from './pictures.js';
import { fitToPaper } from './printing.js';
import { addResizer, restoreWidth } from './resize.js';
import { indexOpener } from './search/index-files.js';
import { showMatches } from './search/matches.js';
import { setUpSearch } from './search/set-up.js';
import { setUpTabs } from './tabs.js';
import { setUpTerms } from './terms.js';
import { restoreTheme, setUpThemeButton } from './theme.js';

/** A user's stylesheet may leave out any part of the page. */
function withPart<Result>(selector: string, setUp: (part: HTMLElement) => Result): Result | undefined {
  const part = document.querySelector<HTMLElement>(selector);
  return part ? setUp(part) : undefined;
}

document.documentElement.classList.add('scripted');
followMoves();
restoreTheme();
restoreWidth();

document.addEventListener('DOMContentLoaded', () => {
  followIds();
  offerOwnLanguage();
  withPart('#hdoc-editions', setUpEditions);
  const openIndex = indexOpener();
  if (!openIndex) for (const id of ['hdoc-search', 'hdoc-search-button']) document.getElementById(id)?.remove();
  const pane = withPart('#hdoc-pane', (part) => new Pane(part));
  withPart('#hdoc-pane', addResizer);
  withPart('#hdoc-theme', setUpThemeButton);
  withPart('#hdoc-contents', setUpContents);
  withPart('#hdoc-terms', setUpTerms);
  if (openIndex) setUpSearch(openIndex);
  pane?.restore();
  withPart('main > .content', setUpTabs);
  withPart('main > .content', setUpPermalinks);
  // Only a course has this, from course.ts.
  (globals[SET_UP] as (() => void) | undefined)?.();
  withPart('main > .content', setUpPictures);
  withPart('main > .content', fitToPaper);
  withPart('main > .content', showMatches);
  withPart('main > .content', addCopyButtons);
  withPart('.columns > .outline', followOutline);
});
