import { defineReader } from '../../kit/index.js';
import { type OwnBuild, readerWith } from '../../kit/traits.js';
import { isDocConfig } from '../../lib/book/publication/doc-config.js';
import { doing } from '../../lib/book/publication/progress.js';
import { docbookPlugin } from './docbookToHdoc.js';

const ROOTS =
  'assembly set book article refentry reference part chapter appendix preface glossary bibliography section sect1 topic';

export const docbookReader = readerWith(
  defineReader({
    name: 'docbook',
    rootElements: ROOTS.split(' '),
    chain: (_, build: OwnBuild) => [doing('reading', docbookPlugin(build.docbookOptions(), build.translate))],
  }),
  {
    titles: ['DocBook'],
    recognises: ({ root, path }) => root !== undefined || isDocConfig(path),
    explains: ({ path }) => /\.(xml|dbk|docbook|sgml?)$/i.test(path),
    hasGrammar: true,
  },
);
