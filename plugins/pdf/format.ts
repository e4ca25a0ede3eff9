import { defineFormat } from '../../kit/index.js';
import { formatWith, type OwnBuild } from '../../kit/traits.js';
import { doing } from '../../lib/book/publication/progress.js';
import { PDF_OPTIONS } from '../../lib/writers/pdf/design/options.js';
import { generateTypst } from './generateTypst.js';
import { typstPdf } from './typstPdf.js';

export const pdf = formatWith(
  defineFormat({
    name: 'pdf',
    description: 'Write NAME.pdf for each document',
    output: 'NAME.pdf',
    options: PDF_OPTIONS,
    chain(options, { pages, xslt, settings }: OwnBuild) {
      const params = { ...settings.params, ...options.params };
      return [
        ...pages({ maxSize: 0 }),
        doing('preparing the pages', generateTypst({ ...xslt('pdf'), ...options, params })),
        doing('typesetting', typstPdf()),
      ];
    },
  }),
  {
    isDownload: true,
    isForPrint: true,
    lateFlags: ['pdf-standard', 'pages-at-once'],
    amount: ([file]) => [file?.pageCount, 'page'],
  },
);
