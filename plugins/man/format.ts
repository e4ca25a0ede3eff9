import { defineFormat } from '../../kit/index.js';
import { formatWith, type OwnBuild } from '../../kit/traits.js';
import { doing } from '../../lib/book/publication/progress.js';
import { isNoManPages, NoManPages } from '../../lib/writers/man/pages.js';
import { manPlugin } from './refentryToMan.js';

export const man = formatWith(
  defineFormat({
    name: 'man',
    description: 'Write a man page for each DocBook refentry',
    output: './',
    chain: (_, build: OwnBuild) => [doing('making man pages', manPlugin(build.docbookOptions('man'), build.translate))],
  }),
  {
    entries: {
      reader: 'docbook',
      noun: 'man page',
      cure: 'give it another refname or manvolnum',
      passedOver: 'these have no refentry, and so no man page',
      refusal: (input) =>
        new NoManPages(input, 'man pages are made from DocBook and AsciiDoc only; give a document with a refentry'),
      isNone: isNoManPages,
    },
  },
);
