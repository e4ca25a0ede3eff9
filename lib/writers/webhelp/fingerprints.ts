import { type Element, isElement } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { bareTitleOf, headingOf } from '../../book/pages/outline.js';
import { once } from '../../book/rebuild/kept.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { scatter } from '../search/shards.js';
import { isSkipped, visibleText } from '../search/visible.js';
import { HASH_LENGTH } from './landmarks.js';

/** What one section holds outside its subsections. */
export interface Fingerprint {
  /** Empty for what stands on a page before its first section. */
  id: string;
  /** None for a page with no title. */
  level: number | undefined;
  title: string;
  blocks: string[];
  ids: string[];
  /** The lowest hashes of its runs of three words, and of what a translator leaves as it is. */
  phrases: number[];
  literals: number[];
}

/** How many hashes of each kind are kept. Two texts share about as much of their lowest as they do of all. */
const SAMPLE = 32;
const COUNTED_BLOCKS = words('p pre li dt table tr figure aside blockquote img');
const CODE = words('pre code kbd samp');
/** Of a script that is written with no spaces, each character counts as a word. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|[^\P{L}${UNSPACED}]+`, 'gu');
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** The low bits of a hash, which say nothing of its rank. */
export const spelt = (hash: number): string =>
  Array.from({ length: HASH_LENGTH }, (_, at) => DIGITS[(hash >>> (6 * at)) & 63]).join('');

export const lowest = (hashes: number[], count: number): number[] => [
  ...Uint32Array.from(new Set(hashes)).sort().subarray(0, count),
];

/** `scatter` alone has too few bits to tell the phrases of a large book apart. */
function mixed(first: number, second: number, third: number): number {
  const hash = Math.imul(Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) ^ third, 0xc2b2ae35);
  return Math.imul(hash ^ (hash >>> 15), 0x27d4eb2f) >>> 2;
}

export const literalHash = (text: string): number => mixed(scatter(text), scatter(`.${text}`), text.length);

function phrasesIn(text: string): number[] {
  const hashes = (text.toLowerCase().match(WORD) ?? []).map(scatter);
  return hashes.slice(2).map((third, at) => mixed(hashes[at] as number, hashes[at + 1] as number, third));
}

function literalsOf(node: Element): string[] {
  const { href = '', src } = node.attrs;
  if (CODE.has(node.name)) return visibleText(node).split('\n');
  if (src !== undefined) return [src.slice(src.lastIndexOf('/') + 1)];
  return /^https?:/.test(href) ? [href] : [];
}

/** An author may also have typed its number. */
const bareTitle = (heading: Element | undefined): string =>
  bareTitleOf(heading)
    .toLowerCase()
    .replace(/^\d+(\.\d+)*\. /, '');

/** The fingerprints of the sections of a page's body, in order. */
export const fingerprintsIn = once((body): Fingerprint[] => {
  const found: Fingerprint[] = [];
  const take = (section: Element): void => {
    const heading = section === body ? undefined : headingOf(section);
    const { id = '', [DATA.level]: level } = section.attrs;
    const [texts, literals, blocks, ids, inner]: [string[], string[], string[], string[], Element[]] = [
      [],
      [],
      [],
      [],
      [],
    ];
    const visit = (parent: Element): void => {
      for (const node of parent.children) {
        if (!isElement(node)) texts.push(node);
        else if (node.name === 'section' && node.attrs.id && (parent === body || DATA.level in node.attrs))
          inner.push(node);
        else if (node !== heading && !isSkipped(node)) {
          if (COUNTED_BLOCKS.has(node.name)) blocks.push(node.name);
          if (node.attrs.id) ids.push(node.attrs.id);
          for (const literal of literalsOf(node)) if (literal.trim()) literals.push(literal.trim());
          visit(node);
        }
      }
    };
    visit(section);
    found.push({
      ...{ id, level: level === undefined ? undefined : Number(level), title: bareTitle(heading), blocks, ids },
      phrases: lowest(phrasesIn(texts.join(' ')), SAMPLE),
      literals: lowest(literals.map(literalHash), SAMPLE),
    });
    inner.forEach(take);
  };
  take(body);
  return found;
});
