import type { Piece } from './xpath.js';

/** How a module was written. */
export interface Dialect {
  /** In XSLT 1.0. */
  isOld: boolean;
  /** For DocBook XSL, so that it expects the document as its author wrote it. */
  isStock: boolean;
}

const OWNERS =
  /^(set|book|part|reference|preface|chapter|appendix|article|glossary|bibliography|index|setindex|refentry|refsynopsisdiv|refsection|(?:ref)?sect\d|section|sidebar)info$/;
const RENAMED: Record<string, string> = {
  ulink: 'link[@url]',
  sgmltag: 'tag',
  ...Object.fromEntries(
    ['artheader', 'blockinfo', 'objectinfo', 'docinfo'].map((name) => [name, `info[@data-was = '${name}']`]),
  ),
};
const TITLE = /^(title|subtitle|titleabbrev)$/;
const NAME_PART = /^(honorific|firstname|givenname|othername|surname|lineage)$/;

/** The name test, in the tidied tree, for the elements that the author knows by this name. */
function renamed(name: string, { isStock }: Dialect): string {
  const owner = OWNERS.exec(name)?.[1];
  if (owner) return `info[parent::${owner}]`;
  return Object.hasOwn(RENAMED, name)
    ? (RENAMED[name] as string)
    : name === 'link' && isStock
      ? 'link[not(@data-was)]'
      : name;
}

/**
 * A step of an expression. Titles have left their `info`, the parts of a name have gone into a `personname`,
 * and a second `refnamediv` into the first.
 */
export function expressionStep(name: string, before: Piece | undefined, dialect: Dialect): string {
  if (!dialect.isOld && !dialect.isStock) return name;
  const isChild = !/(::|\/\/)$/.test(before?.text ?? '');
  if (isChild && dialect.isStock && TITLE.test(name))
    return `(${name}[not(@data-lifted)] | self::info/../${name}[@data-lifted])`;
  if (isChild && dialect.isStock && name === 'refname') return '(refname | refnamegroup/refname)';
  if (isChild && NAME_PART.test(name)) return `(${name} | personname[@data-made]/${name})`;
  const test = renamed(name, dialect);
  // A tree that the layer builds or loads is not tidied.
  return test === name || name === 'link' ? test : `*[self::${name} or self::${test}]`;
}

/** A pattern that ends in `before`, with one more step. */
export function withPatternStep(before: string, name: string, dialect: Dialect): string {
  if (!dialect.isOld && !dialect.isStock) return before + name;
  const [info, test = ''] = /(?<![\w.:-])info(\[parent::\w+\])?\s*\/\s*$/.exec(before) ?? [];
  if (info && TITLE.test(name))
    return `${before.slice(0, -info.length)}${name}${test}${dialect.isStock ? '[@data-lifted]' : ''}`;
  if (NAME_PART.test(name)) return before.replace(/\b(author|editor|othercredit)\s*\/\s*$/, '$1//') + name;
  return before + renamed(name, dialect);
}
