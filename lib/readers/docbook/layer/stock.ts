import { readFileSync } from 'node:fs';
import { broaderTags } from '../../../base/language.js';
import { packagePath } from '../../../base/paths.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { hasDetour } from './compat.js';
import { type Key, splitKey } from './uses.js';

export const HOOKS = words(
  'user.head.content user.header.navigation user.header.content user.footer.content user.footer.navigation body.attributes',
);

/** The parameter that holds a layer's generated text. */
export const WORDING = 'local.l10n.xml';

/** The template that gives each element its id. */
export const NAMING: Key = 'template object.id';

/** The modes that our own rendering goes through, when a layer has templates in them. */
const LIVE_MODES = words('#default titlepage.mode xref-to label.markup title.markup object.title.markup');
const OWNERS =
  'set|book|part|reference|preface|chapter|appendix|article|topic|dedication|acknowledgements|glossary|bibliography|index|setindex|section|sect[1-5]|simplesect';
const TITLE_PAGE = new RegExp(
  `^(?:template (${OWNERS})\\.titlepage(?:\\.(?:before\\.)?(?:recto|verso)|\\.separator)?|mode (${OWNERS})\\.titlepage\\.(?:recto|verso)(?:\\.auto)?\\.mode)$`,
);

interface Stock {
  names: Record<string, ReadonlySet<string>>;
  parameters: Map<string, string | number | null>;
  numbered: Record<string, number>;
}

let loaded: Stock | undefined;

function stock(): Stock {
  if (loaded) return loaded;
  const { templates, modes, sets, keys, parameters, numbered } = JSON.parse(
    readFileSync(packagePath('xsl/compat/stock.json'), 'utf8'),
  );
  const names = { template: words(templates), mode: words(modes), set: words(sets), text: words(keys) };
  loaded = { names, parameters: new Map(Object.entries(parameters)), numbered };
  return loaded;
}

/** A parameter's default in DocBook XSL. Null when that is a tree, and undefined when there is no such parameter. */
export const stockDefault = (name: string): string | number | null | undefined => stock().parameters.get(name);

/** The keys of DocBook XSL's generated text. */
export const stockKeys = (): ReadonlySet<string> => stock().names.text as ReadonlySet<string>;

/** How many elements xsltproc has numbered when it comes to a document: those of DocBook XSL's files for its language. */
export function numberedBefore(lang: string): number {
  const { numbered } = stock();
  return [...broaderTags(lang).toReversed(), 'en']
    .map((tag) => numbered[tag.toLowerCase().replace('-', '_')])
    .find(Boolean) as number;
}

export function isStockName(key: Key): boolean {
  const [kind, name] = splitKey(key);
  if (kind === 'variable') return stockDefault(name) !== undefined;
  return /^[\w.]+\.titlepage\b/.test(name) || (stock().names[kind]?.has(name) ?? false);
}

/** The element whose title page a template or a mode is a part of. */
export const titlePageOwner = (key: Key): string | undefined => TITLE_PAGE.exec(key)?.slice(1).find(Boolean);

/** What a layer was written for. */
export interface Purpose {
  /** Whether it imports DocBook XSL, and so gets the document as near as can be to how it is written. */
  isStock: boolean;
  /** Whether it is for DocBook XSL's print, so that its XSL-FO and its attribute sets are read. */
  isPrint: boolean;
}

/** Whether our own rendering calls on what a layer gives under this key. */
export function isLive(key: Key, { isStock, isPrint }: Purpose): boolean {
  const [kind, name] = splitKey(key);
  const isListed =
    (kind === 'template' && (HOOKS.has(name) || /^(non)?graphical\.admonition$/.test(name))) ||
    (kind === 'mode' && LIVE_MODES.has(name)) ||
    ((kind === 'set' ? isPrint : isStock) && isStockName(key) && hasDetour(name));
  return isListed || name === WORDING || kind === 'key' || name.startsWith('f:') || titlePageOwner(key) !== undefined;
}
