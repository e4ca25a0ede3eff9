import { PAGE_TRAIL, type Section, type Trail } from '../../tasks/preview/protocol.js';
import { targetOfHash } from '../dom.js';
import { isShown, type Place, placeIn, topOf } from './place.js';

/** All that it takes to bring the reader back to where they are, in any later build. */
export interface Bookmark {
  /** To the section that they are reading. A page that belongs to no book has none. */
  trail?: Trail | undefined;
  /** None at the top of the page. */
  place?: Place | undefined;
  search: string;
  hash: string;
  /** To the section that has what the hash names, and whether that is the section itself. */
  named?: { trail: Trail; isWhole: boolean } | undefined;
}

const served: Trail | null = JSON.parse(document.getElementById(PAGE_TRAIL)?.textContent ?? 'null');

/** The sections of this page. The first stands for the page. */
export const sections: Section[] = served?.sections.filter(({ page }) => page === served.sections.at(-1)?.page) ?? [];

const ownElement = ({ id }: Section): HTMLElement | null => (id ? document.getElementById(id) : null);

export function elementOf(section: Section | undefined): Element {
  const own = section && section !== sections[0] ? ownElement(section) : null;
  return own ?? document.querySelector('main') ?? document.body;
}

function trailTo(end: Section): Trail {
  const whole = served as Trail;
  const lineOf = (section: Section | undefined): Section[] =>
    section ? [...lineOf(whole.sections.find(({ key }) => key === section.parent)), section] : [];
  return { ...whole, sections: lineOf(end) };
}

/** As in the "on this page" list, that is the section a quarter of the way down the window. */
function isBeingRead(section: Section): boolean {
  const { top = 0, bottom = 0 } = ownElement(section)?.getBoundingClientRect() ?? {};
  return top < innerHeight / 4 && bottom >= innerHeight / 4;
}

export function bookmark(): Bookmark {
  const target = targetOfHash();
  const holder = target && (sections.findLast((one) => ownElement(one)?.contains(target)) ?? sections[0]);
  // The end of a page cannot scroll to the top of the window, so the address has its say while that is in sight.
  const isInSight = target && isShown(target) && topOf(target) >= 0 && topOf(target) < innerHeight;
  const section = (isInSight && holder) || (scrollY > 0 && sections.findLast(isBeingRead)) || sections[0];
  return {
    trail: section && trailTo(section),
    place: scrollY > 0 ? placeIn(elementOf(section)) : undefined,
    search: location.search,
    hash: location.hash,
    named: holder ? { trail: trailTo(holder), isWhole: holder.id === target.id } : undefined,
  };
}
