import { candidatePaths } from '../../base/source/source.js';
import { HDOC, XHTML } from '../../base/xml/namespaces.js';
import { indent } from '../../base/xml/serialize.js';
import { child, type Element, element, findAll, isElement, lineOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { regularise } from '../../book/hdoc/content.js';
import { metaElement, metaValues, readMetadata } from '../../book/hdoc/metadata.js';
import { authorsOf, creditOf, isAuthor, readPeople } from '../../book/hdoc/people.js';
import type { Publication } from '../../book/publication/publication.js';
import { referencesIn } from '../../book/resources/references.js';
import { normalise } from '../../book/xhtml/normalise.js';
import { FlowSimplifier } from './flow.js';
import { hdocElement } from './inline.js';
import { Simplified } from './report.js';
import { SectionSimplifier } from './sections.js';

const GENERATOR =
  /^(SimpleOptim|SimpleChain|HdocConverter\/(SimpleChain|Etherpad|Opale3\.4|Dokiel4\.0|Optim1\.2|Topaze1\.3|wikipedia|Wordpress|OpenDocumentText|LaTeX|OPML|DITA))$/;
const STRUCTURAL = /^(html|head|body|section|header|footer|ul|ol|table|tr)$/;

export interface Files {
  /** The tree of a file of the archive, by its path. */
  tree(name: string): Element | undefined;
  storeDrawing(svg: Element): string;
}

/** Those other than authors, for whom the grammar has no name, unless the text credits them already. */
function otherPeople({ labels }: Publication, head: Element, body: Element): Element[] {
  const people = readPeople(head).filter((person) => !isAuthor(person));
  const text = people.length > 0 ? lineOf(body) : '';
  return people
    .filter(({ name }) => !text.includes(name))
    .map((person) => metaElement('description', creditOf(person, labels), HDOC));
}

function simplifyHead(book: Publication, head: Element, people: Element[], title: string, report: Simplified): Element {
  const { labels } = book;
  const metas = (name: string, as: string = name, label?: string): Element[] =>
    metaValues(head, name).map((value) => metaElement(as, label ? `${label}${labels.colon}${value}` : value, HDOC));
  // These have no name of their own in the grammar.
  const moved = [
    ...metas('subtitle', 'description'),
    ...metas('version', 'description', labels.version),
    ...metas('identifier', 'description'),
    ...people,
    ...metas('publisher', 'rights', labels.publisher),
  ];
  for (const _ of moved) report.note('metadata');
  const named = (name: string): Element[] => [...metas(name), ...moved.filter(({ attrs }) => attrs.name === name)];
  return hdocElement('head', {}, [
    hdocElement('title', {}, [title]),
    hdocElement('meta', { charset: 'utf-8' }),
    metas('generator').find(({ attrs }) => GENERATOR.test(attrs.content ?? '')),
    ...authorsOf(readPeople(head)).map((name) => metaElement('author', name, HDOC)),
    ...['description', 'keywords', 'rights', 'date'].flatMap(named),
  ]);
}

/** Only a citation can name a bibliography in the grammar, so one that has none gets a section that cites each entry. */
function citeUncited(book: Publication, root: Element, body: Element, files: Files): void {
  const references = referencesIn(root).filter(({ use }) => use === 'bibliography');
  for (const { url } of references.filter(({ node }) => node.name === 'link')) {
    if (references.some((other) => other.url.startsWith(`${url}#`))) continue;
    const library = files.tree(candidatePaths(url, '')[0] ?? '');
    const citations = (library ? findAll(library, ({ name }) => name === 'entry') : []).map((entry) => {
      const written = findAll(entry, ({ attrs }) => attrs.type_of === 'reference')
        .map(lineOf)
        .join(' ');
      return element('p', {}, [
        element('a', { href: `${url}#${entry.attrs.id}`, [DATA.hdocType]: 'bibtexml' }, [written || entry.attrs.id]),
      ]);
    });
    body.children.push(element('section', {}, [element('h1', {}, [book.labels.bibliography]), ...citations]));
  }
}

const holdsOnlyParts = (node: Element): boolean =>
  STRUCTURAL.test(node.name) ||
  (/^(div|li|td)$/.test(node.name) && node.children.every((item) => isElement(item) && item.name !== 'span'));

/** The content within the 2014 grammar, with all its text. One warning sums up what that cost. */
export function simplify(book: Publication, root: Element, files: Files): Element {
  const report = new Simplified();
  walk(root, ({ attrs }) => void (attrs[DATA.hdocQuiz] === 'test' && report.note('the scores of self-tests')));
  const { head, body } = regularise(root, XHTML);
  citeUncited(book, root, body, files);
  normalise(body, book.warn);
  walk(body, ({ attrs }) => {
    if (attrs.id) report.note('ids');
    if (/^(match|order|number)$/.test(attrs[DATA.hdocQuiz] ?? '') || attrs[DATA.hdocOptions])
      report.note('rules for marking exercises');
  });
  if (child(head, 'link')?.attrs.rel === 'stylesheet') report.note('style sheets');

  const people = otherPeople(book, head, body);
  const { title } = readMetadata(head, book.facts.name);
  const sections = new SectionSimplifier(
    new FlowSimplifier(report, book.allowance, files.storeDrawing),
    book.facts.lang,
  );
  const parts = sections.ordered(sections.parts(body.children), title);
  const empty = hdocElement('section', {}, [hdocElement('header', {}, [hdocElement('h1', {}, [title])])]);
  const simplified = hdocElement('html', {}, [
    simplifyHead(book, head, people, title, report),
    hdocElement('body', {}, parts.length ? parts : [empty]),
  ]);
  indent(simplified, holdsOnlyParts);
  if (report.summary)
    book.warn(
      {},
      `simplified for the 2014 hdoc grammar, with all text kept: ${report.summary}; use --rich to keep them`,
    );
  return simplified;
}
