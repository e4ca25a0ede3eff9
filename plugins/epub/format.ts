import { defineFormat } from '../../kit/index.js';
import { formatWith, type OwnBuild } from '../../kit/traits.js';
import { listOf } from '../../lib/book/publication/options.js';
import { doing } from '../../lib/book/publication/progress.js';
import { epubZip } from './epubZip.js';
import { generateOpf, OPF_OPTIONS } from './generateOpf.js';
import { generateToc } from './generateToc.js';

export const epub = formatWith(
  defineFormat({
    name: 'epub',
    description: 'Write NAME.epub for each document',
    output: 'NAME.epub',
    options: OPF_OPTIONS,
    chain(options, { pages, xslt, settings }: OwnBuild) {
      const css = [...listOf(settings.css), ...listOf(options.css)];
      return [
        ...pages({ depth: settings.depth ?? 1 }),
        doing('listing the files', generateOpf({ ...xslt('package'), ...options, css })),
        doing('making the contents', generateToc(xslt('toc'))),
        doing('packing', epubZip()),
      ];
    },
  }),
  { shares: ['css', 'depth'], lateFlags: ['modified'], isDownload: true },
);
