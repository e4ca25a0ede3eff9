import { existsSync } from 'node:fs';
import path from 'node:path';
import { defineReader } from '../../kit/index.js';
import { readerWith } from '../../kit/traits.js';
import { doing } from '../../lib/book/publication/progress.js';
import { rootNameOf } from '../../lib/book/publication/root-name.js';
import { checkHdoc } from '../../lib/checks/hdoc-rules.js';
import { isContainer } from '../../lib/readers/hdoc/unpack.js';
import { unzipHdoc } from './unzipHdoc.js';

const isHtml = (root: string | undefined): boolean => root?.toLowerCase() === 'html';

function isUnpacked(folder: string): boolean {
  const has = (name: string): boolean => existsSync(path.join(folder, name));
  if (has('.wspmeta')) return false;
  return has('META-INF/container.xml') || (has('content.xml') && isHtml(rootNameOf(path.join(folder, 'content.xml'))));
}

export const hdocReader = readerWith(
  defineReader({
    name: 'hdoc',
    extensions: ['.hdoc'],
    rootElements: ['html'],
    chain: (_, { readerOptions }) => [doing('reading', unzipHdoc(readerOptions))],
  }),
  {
    recognises: (input) =>
      input.isFolder ? isUnpacked(input.path) : (input.entries?.some(isContainer) ?? isHtml(input.root)),
    explains: (input) => input.entries !== undefined || (!input.isFolder && /\.zip$/i.test(input.path)),
    checkContent: checkHdoc,
  },
);
