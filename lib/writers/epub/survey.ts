import { notice } from '../../base/diagnostics.js';
import { candidatePaths, isRemote } from '../../base/source/source.js';
import { walk } from '../../base/xml/tree.js';
import { OUTWARD } from '../../book/hdoc/outward.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';

/** What the pages of a book hold. */
export interface Survey {
  /** The manifest properties of each page. */
  properties: Map<string, Set<string>>;
  /** Files other than pages that a link leads to. */
  attachments: Set<string>;
  pictures: number;
  picturesWithText: number;
  has: Set<'audio' | 'video' | 'math' | 'index' | 'headings' | 'object'>;
}

export function surveyPages(book: Publication): Survey {
  const survey: Survey = {
    properties: new Map(),
    attachments: new Set(),
    pictures: 0,
    picturesWithText: 0,
    has: new Set(),
  };
  let outward = 0;
  for (const file of book.files('cover', 'title', 'chapter')) {
    const { path, role } = tagOf(file);
    const properties = new Set<string>();
    survey.properties.set(path, properties);
    walk(book.tree(file), ({ name, attrs, children }) => {
      if (/^(book|url):/.test(attrs[OUTWARD] ?? '')) outward++;
      if (name === 'a' && attrs.href && !/^#|\.xhtml(#|$)/.test(attrs.href) && !isRemote(attrs.href)) {
        const [target = ''] = candidatePaths(attrs.href, path);
        if (book.get(target)) survey.attachments.add(target);
      } else if (name === 'img' || name === 'svg') {
        survey.pictures++;
        const described =
          attrs.alt?.trim() || children.some((item) => typeof item !== 'string' && item.name === 'title');
        if (described && attrs['data-hdoc-alt'] !== 'name' && !/\.(png|jpe?g|gif|svg)$/i.test(attrs.alt ?? ''))
          survey.picturesWithText++;
      } else if (name === 'audio' || name === 'video' || name === 'math' || name === 'object') survey.has.add(name);
      else if (name === 'section' && attrs.role === 'doc-index') survey.has.add('index');
      else if (name === 'h1' && role === 'chapter') survey.has.add('headings');
      if (name === 'svg') properties.add('svg');
      else if (name === 'math') properties.add('mathml');
      else if (name === 'script') properties.add('scripted');
    });
  }
  if (outward > 0)
    notice(
      book.place,
      `links to other books or to a desktop's help (${outward}) are shown as text, since an EPUB cannot follow them`,
    );
  return survey;
}
