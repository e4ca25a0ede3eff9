import { OUR_FOLDER } from '../typst/template.js';
import type { Cut, Scan } from './scan.js';

/** Some chapters of a book, as a document of their own. */
export interface Volume {
  /** Its lines have the numbers that they have in the whole. */
  source: string;
  /** Where it starts, unless it is the first. */
  cut: Cut | undefined;
  /** Its anchors that other volumes lead to. */
  wanted: Set<string>;
  /** The anchors of other volumes that it leads to, each with whether it prints their page. */
  foreign: Map<string, boolean>;
}

const MODULE = 'gulp-hdoc-volume';

/** Volumes of about one size. The front matter is one more, since its contents must be set again at the end. */
function choose({ cuts, pages }: Scan, most: number): Cut[] {
  const first = cuts.find(({ opens }) => opens.includes('main-matter('));
  if (!first) return [];
  const later = cuts.filter(({ at }) => at >= first.at);
  const count = Math.ceil((pages - first.pages) / most);
  const nearest = (wish: number): Cut =>
    later.reduce((best, cut) => (Math.abs(cut.pages - wish) < Math.abs(best.pages - wish) ? cut : best));
  const wishes = Array.from({ length: count }, (_, index) => first.pages + (index * (pages - first.pages)) / count);
  return [...new Set(wishes.map(nearest))];
}

const linesIn = (text: string): number => text.split('\n').length;

function sourceOf(whole: string, start: number, from: Cut | undefined, to: Cut | undefined): string {
  const head = `${whole.slice(0, start - 1)}#import "/${OUR_FOLDER}/volumes.typ" as ${MODULE};#`;
  const opening = from ? `${head}${from.opens}${MODULE}.lead-in();` : head;
  const lacking = from ? linesIn(whole.slice(0, from.at)) - linesIn(opening) : 0;
  const closing = to ? `${MODULE}.lead-out()${to.closes}` : `#${MODULE}.lead-out()`;
  return opening + '\n'.repeat(Math.max(lacking, 0)) + whole.slice(from?.at ?? start, to?.at) + closing;
}

/** Divides a book into volumes of about `most` pages. With `printsAll`, any link may come to give its page. */
export function planVolumes(whole: string, scanned: Scan, most: number, printsAll: boolean): Volume[] {
  const cuts = choose(scanned, most);
  const volumes = [undefined, ...cuts].map((cut, index): Volume => {
    return { source: sourceOf(whole, scanned.start, cut, cuts[index]), cut, wanted: new Set(), foreign: new Map() };
  });
  const volumeAt = (at: number): Volume => volumes[cuts.findLastIndex((cut) => cut.at <= at) + 1] as Volume;
  const homes = new Map<string, Volume>();
  for (const { at, id, kind } of scanned.mentions) if (kind === 'anchor') homes.set(id, volumeAt(at));
  for (const { at, id, kind } of scanned.mentions) {
    const [volume, home] = [volumeAt(at), homes.get(id)];
    if (!home || home === volume) continue;
    home.wanted.add(id);
    volume.foreign.set(id, printsAll || kind === 'page' || volume.foreign.get(id) === true);
  }
  return volumes;
}
