import { createHash } from 'node:crypto';
import { isRightToLeft } from '../../base/language.js';
import { widthOf, wrapWords } from '../../base/lettering.js';
import { shorten } from '../../base/text.js';
import { SVG } from '../../base/xml/namespaces.js';
import { type Element, element } from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';

const [WIDTH, HEIGHT, MARGIN, BAND] = [1600, 2560, 170, 1800];
const PAPER = '#f6f2ea';
/** A ground and an accent. The title chooses, so that the books on a shelf differ and each keeps its own. */
const COLOURS: [string, string][] = [
  ['#1d3557', '#e9b44c'],
  ['#1f4d43', '#e6c46a'],
  ['#5c1f2e', '#e8b07a'],
  ['#2f2d52', '#ee9b80'],
  ['#14495e', '#8fd3c7'],
  ['#33393f', '#f0a04b'],
];

interface Lines {
  size: number;
  lines: string[];
}

/** Texts in the largest size, up to `most`, at which they fit the page's width and this height. */
function fit(texts: string[], most: number, height: number): Lines {
  for (let size = most; ; size = Math.floor(size * 0.94)) {
    // The reader's font may be wider than the estimate.
    const room = (WIDTH - 2 * MARGIN) / size / 1.08;
    const lines = texts.flatMap((text) => wrapWords(text, room));
    if (lines.length * size * 1.2 <= height && lines.every((line) => widthOf(line) <= room)) return { size, lines };
    if (size < 24) return { size, lines: lines.map((line) => shorten(line, Math.floor(room))) };
  }
}

const depthOf = ({ size, lines }: Lines): number => lines.length * size * 1.2;

/** A cover with the title, the creators and the publisher. It uses only the SVG that the plainest readers draw. */
export function drawCover({ title, subtitle, publisher }: Metadata, byline: string[], lang: string): Element {
  const [ground, accent] = COLOURS[createHash('sha256').update(title).digest().readUInt8() % COLOURS.length] ?? [];
  const isMirrored = isRightToLeft(lang);
  const box = (x: number, y: number, width: number, height: number, fill?: string): Element =>
    element('rect', { x: `${x}`, y: `${Math.round(y)}`, width: `${width}`, height: `${height}`, fill }, [], SVG);
  const set = ({ size, lines }: Lines, top: number, style: Record<string, string | undefined>): Element[] =>
    lines.map((line, index) => {
      const place = {
        x: `${isMirrored ? WIDTH - MARGIN : MARGIN}`,
        y: `${Math.round(top + size * (0.9 + index * 1.2))}`,
      };
      return element('text', { ...place, 'font-size': `${size}`, ...style }, [line], SVG);
    });
  const one = (text: string | undefined): string[] => (text ? [shorten(text, 300)] : []);
  const names = byline.length > 4 ? one(byline.join(', ')) : byline.flatMap(one);
  const heading = fit(one(title), 190, subtitle ? 860 : 1200);
  const second = fit(one(subtitle), Math.min(88, heading.size), 340);
  const top = 420;
  const attrs = { width: `${WIDTH}`, height: `${HEIGHT}`, viewBox: `0 0 ${WIDTH} ${HEIGHT}`, 'xml:lang': lang };
  const parts = [
    element('title', {}, [title], SVG),
    box(0, 0, WIDTH, HEIGHT, PAPER),
    box(0, 0, WIDTH, BAND, ground),
    box(0, BAND, WIDTH, 28, accent),
    box(isMirrored ? WIDTH - MARGIN - 220 : MARGIN, top - 110, 220, 18, accent),
    ...set(heading, top, { fill: '#ffffff', 'font-family': 'serif', 'font-weight': 'bold' }),
    ...set(second, top + depthOf(heading) + 60, { fill: accent, 'font-family': 'serif', 'font-style': 'italic' }),
    ...set(fit(names, 92, 380), BAND + 150, { fill: ground, 'font-family': 'sans-serif' }),
    ...set(fit(one(publisher), 54, 110), HEIGHT - 190, { fill: ground, 'font-family': 'sans-serif' }),
  ];
  return element('svg', { ...attrs, direction: isMirrored && 'rtl' }, parts, SVG);
}
