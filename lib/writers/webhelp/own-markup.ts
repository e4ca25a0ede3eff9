import path from 'node:path';
import { notice, type Place, type Warn } from '../../base/diagnostics.js';
import { wouldRun } from '../../base/media-types.js';
import { candidatePaths, fragmentOf, isRemote, relativeUrl } from '../../base/source/source.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { type Element, element, find, findAll, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { settleNamespaces } from '../../book/hdoc/content.js';
import { BODY_HOOK, runHooks, warnOfIdleLooks } from '../../book/pages/hooks.js';
import { OwnFiles } from '../../book/pages/own-files.js';
import type { Publication } from '../../book/publication/publication.js';
import { declarationsIn, readCustomisation } from '../../book/xslt/customisation.js';
import { rebased } from './shell.js';
import { addressesIn, type Outline, type Site } from './site.js';

const pathsOf = ({ pages, extension }: Outline): Set<string> =>
  new Set([...pages.map(({ path }) => path), `search.${extension}`, `print.${extension}`]);

/** Brings into the site each file that some markup names and the site lacks. Its URLs start from the site's root. */
async function adoptFiles(
  root: Element,
  files: OwnFiles,
  pages: ReadonlySet<string>,
  place: Place,
  tell: Warn,
): Promise<void> {
  for (const { name, attrs } of findAll(root, ({ attrs }) => attrs.src ?? attrs.href)) {
    const attribute = 'src' in attrs ? 'src' : 'href';
    const url = attrs[attribute] as string;
    const [wanted = ''] = candidatePaths(url, '');
    if (/^([#/?]|\.?\/?$)/.test(url) || isRemote(url) || pages.has(wanted) || files.book.get(wanted)) continue;
    const isLink = name === 'a';
    const leaves = url.startsWith('../');
    const found = isLink && (leaves || wouldRun(wanted)) ? undefined : await files.place(url);
    if (found) attrs[attribute] = relativeUrl('', found) + fragmentOf(url);
    else if (!leaves)
      tell(
        place,
        `"${url}" is not in the site, and cannot be copied into it; put the file beside the stylesheet, or correct the address`,
      );
  }
}

/** Makes whole the frame that a user's stylesheet has made. A file that it lacks may come from another task of theirs. */
export async function completeFrame(
  book: Publication,
  site: Outline,
  frame: Element,
  stylesheet: string,
): Promise<void> {
  const custom = readCustomisation(stylesheet, book.facts.search);
  const called = custom.modules.flatMap(({ root }) => findAll(root, ({ name }) => name === 'call-template'));
  for (const template of declarationsIn(custom, 'template')) {
    const { name = '' } = template.attrs;
    if (/^user\.(head|footer|header)\./.test(name) && !called.some(({ attrs }) => attrs.name === name))
      book.warn(template, `${name} does nothing in the frame; move it to a layer that imports gulp-hdoc:docbook`);
  }
  const place = { file: custom.modules[0].root.file };
  if (!find(frame, ({ attrs }) => attrs.id === 'hdoc-menu'))
    notice(
      place,
      'the header has no menu button, so a phone cannot open the contents; use f:banner, or call xsl:next-match in it',
    );
  settleNamespaces(frame, XHTML);
  const files = new OwnFiles(
    book,
    custom.modules.map((module) => path.dirname(module.path)),
    '',
  );
  await adoptFiles(frame, files, pathsOf(site), place, notice);
}

/** What a layer's hooks make for each page, in the reading order. Its URLs start from the site's root. */
export async function runSiteHooks(book: Publication, site: Site): Promise<Element[][]> {
  const { hooks } = book.facts;
  warnOfIdleLooks(book, 'a site');
  if (!hooks) return [];
  const made = await runHooks(
    book,
    hooks,
    site.pages.map((page) => (page === site.home ? undefined : page.sources[0]?.body)),
    site.renamed,
  );
  const files = new OwnFiles(book, hooks.folders, '');
  const pages = pathsOf(site);
  let addresses: Map<string, string> | undefined;
  for (const part of made.flat()) {
    await adoptFiles(part, files, pages, part, book.warn);
    for (const { attrs } of findAll(part, (node) => node.attrs.href?.startsWith('#'))) {
      addresses ??= addressesIn(site);
      attrs.href = addresses.get(attrs.href?.slice(1) ?? '') ?? (attrs.href as string);
    }
  }
  return made;
}

/** The slots that it fills, on a page from which `toRoot` leads to the site's root. */
export function hookSlots(made: Element[], toRoot: string): Record<string, Node[]> {
  const slots = made.map((part) => {
    const { name, children } = rebased(part, toRoot);
    if (name === BODY_HOOK) return [name, [part]];
    const box = element('div', { class: name.replaceAll('.', '-'), [DATA.searchIgnore]: '' }, children);
    return [name, name === 'user.head.content' ? children : [box]];
  });
  return Object.fromEntries(slots);
}
