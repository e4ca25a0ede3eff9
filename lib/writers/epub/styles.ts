import path from 'node:path';
import type Vinyl from 'vinyl';
import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { isRightToLeft } from '../../base/language.js';
import { candidatePaths, relativeUrl } from '../../base/source/source.js';
import { child, element, isElement } from '../../base/xml/tree.js';
import { metaValues } from '../../book/hdoc/metadata.js';
import { bookHead, languageAttributes, stylesheetLinks } from '../../book/pages/document.js';
import { addOwnCss, themeCss } from '../../book/pages/theme.js';
import { setTree } from '../../book/publication/file.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
import { STYLES } from './layout.js';
import { withPlainFallbacks } from './plain-readers.js';

const THEME = `${STYLES}/book.css`;

/** A `@font-face` rule from a file name such as `Literata-BoldItalic.woff2`. */
function fontFace(file: string, url: string): string {
  const [family = '', style = ''] = path.parse(file).name.split(/-(?=[^-]*$)/);
  const weight = /bold/i.test(style) ? 'bold' : 'normal';
  const slant = /italic|oblique/i.test(style) ? 'italic' : 'normal';
  const name = /^(regular|bold|italic|oblique)+$/i.test(style) ? family : path.parse(file).name;
  return `@font-face { font-family: ${JSON.stringify(name)}; font-weight: ${weight}; font-style: ${slant}; src: url("${url}"); }\n`;
}

/** Adds the theme, the user's fonts and style sheets, and links every page to them, and the `others` too. */
export async function addStyles(
  book: Publication,
  stylesheets: string[],
  fonts: string[],
  others: Vinyl[],
): Promise<void> {
  const names = new FileNames(book.files().map((file) => tagOf(file).path));
  const added = new Map<string, string>();
  const add = (name: string, contents: Buffer): string => {
    const folder = /\.(woff2?|[ot]tf)$/i.test(name) ? 'oebs/fonts' : STYLES;
    const known = added.get(name);
    const same = known !== undefined && contents.equals(book.get(known)?.contents as Buffer);
    const target = same ? known : names.take(`${folder}/${name}`);
    added.set(name, target);
    book.add(target, contents, { role: 'resource' });
    return relativeUrl(THEME, target);
  };
  const faces = fonts.map((font) => {
    if (/\.(woff2?|[ot]tf)$/i.test(font)) return fontFace(font, add(path.basename(font), readOwnFile(font, 'fonts')));
    throw new UserError({ file: font }, 'readers do not load this kind of font; give a WOFF2, WOFF, OTF or TTF file');
  });
  const setting = metaValues(bookHead(book).head, 'hdoc.theme')[0];
  const look = setting === 'none' ? '' : themeCss('content', 'epub');
  const css = faces.join('') + withPlainFallbacks(look, isRightToLeft(book.facts.lang));
  const inHead = setting === 'inline';
  const theme = css && !inHead ? [add('book.css', Buffer.from(css))] : [];
  const own: string[] = [];
  for (const stylesheet of stylesheets) own.push(await addOwnCss(book, stylesheet, add));
  const paths = (urls: string[]): string[] => urls.map((url) => candidatePaths(url, THEME)[0] as string);

  for (const file of [...book.files('cover', 'title', 'chapter'), ...others]) {
    const root = book.tree(file);
    const from = tagOf(file).path;
    const head = child(root, 'head') ?? element('head');
    const links = head.children.filter((node) => isElement(node) && (node.name === 'link' || node.name === 'style'));
    const ours = inHead
      ? [element('style', {}, [css.replaceAll('url("../', `url("${relativeUrl(from, 'oebs/x').slice(0, -1)}`)])]
      : stylesheetLinks(from, paths(theme));
    const children = [
      ...head.children.filter((node) => !links.includes(node)),
      ...ours,
      ...links,
      ...stylesheetLinks(from, paths(own)),
    ];
    const { dir: _, ...attrs } = root.attrs;
    const rest = root.children.filter((node) => node !== head);
    setTree(file, {
      ...root,
      attrs: { ...attrs, ...languageAttributes(book.facts.lang) },
      children: [{ ...head, children }, ...rest],
    });
  }
}
