import path from 'node:path';
import type { Transform } from 'node:stream';
import { diagnostic, log, UserError } from '../../lib/base/diagnostics.js';
import { diskPath, isFolder, isPlaceholder, originalBytes } from '../../lib/book/publication/input.js';
import { checkOptions, type OptionTable } from '../../lib/book/publication/options.js';
import { openSearch } from '../../lib/book/publication/reach.js';
import { setUp, vinylStream } from '../../lib/book/publication/stream.js';
import type { XmllintOptions } from '../../lib/checks/xmllint/options.js';
import { runXmllint } from '../../lib/checks/xmllint/run.js';

const table: OptionTable<XmllintOptions> = {
  valid: 'boolean',
  postvalid: 'boolean',
  dtdvalid: 'string',
  relaxng: 'string',
  schema: 'string',
  xinclude: 'boolean',
  noent: 'boolean',
  loaddtd: 'boolean',
  dtdattr: 'boolean',
  dropdtd: 'boolean',
  nocdata: 'boolean',
  nsclean: 'boolean',
  noblanks: 'boolean',
  recover: 'boolean',
  format: 'boolean',
  encode: 'string',
  c14n: 'boolean',
  noout: 'boolean',
  catalogs: 'strings',
  allow: 'strings',
};

/** Checks, validates and rewrites XML files with libxml2. A bad file gives one error, with a line for each of its faults. */
export function xmllint(options: XmllintOptions = {}): Transform {
  setUp('xmllint', () => checkOptions('xmllint', options, table));
  return vinylStream('xmllint', {
    file: (file, attempt) =>
      attempt(async () => {
        if (isFolder(file) || isPlaceholder(file)) return [file];
        const input = diskPath(file);
        const search = openSearch(
          path.dirname(input),
          options,
          [input],
          options.catalogs === undefined ? undefined : [],
        );
        const { output, faults } = await runXmllint(await originalBytes(file), input, search, options);
        for (const { place, message } of faults.filter(({ fails }) => !fails))
          log('warn', diagnostic(place, `warning: ${message}`));
        const [first, ...others] = faults.filter(({ fails }) => fails);
        if (first)
          throw new UserError(
            first.place,
            [first.message, ...others.map((fault) => diagnostic(fault.place, fault.message))].join('\n'),
          );
        file.contents = output ?? null;
        return options.noout ? [] : [file];
      }),
  });
}
