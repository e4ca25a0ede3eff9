import path from 'node:path';
import type { Transform } from 'node:stream';
import { diagnostic, log, UserError } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';
import { usualCatalogs } from '../../lib/base/xml/catalog.js';
import { diskPath, isFolder, isPlaceholder, originalBytes } from '../../lib/book/publication/input.js';
import { checkOptions, listOf } from '../../lib/book/publication/options.js';
import { openSearch } from '../../lib/book/publication/reach.js';
import { setUp, vinylStream } from '../../lib/book/publication/stream.js';
import { XMLLINT_OPTIONS, type XmllintOptions } from '../../lib/checks/xmllint/options.js';
import { runXmllint } from '../../lib/checks/xmllint/run.js';

/** Checks, validates and rewrites XML files with libxml2. A bad file gives one error, with a line for each of its faults. */
export function xmllint(options: XmllintOptions = {}): Transform {
  setUp('xmllint', () => checkOptions('xmllint', options, XMLLINT_OPTIONS));
  return vinylStream('xmllint', {
    file: (file, attempt) =>
      attempt(async () => {
        if (isFolder(file) || isPlaceholder(file)) return [file];
        const input = diskPath(file);
        const catalogs = options.nocatalogs ? [] : listOf(options.catalogs ?? usualCatalogs());
        const search = openSearch(path.dirname(input), { ...options, catalogs: [] }, [input], catalogs);
        const settings = { ...options, xinclude: options.xinclude || options.noxincludenode };
        const { output, faults, loaded } = await runXmllint(await originalBytes(file), input, search, settings);
        if (options['load-trace']) for (const name of [input, ...loaded]) log('info', `loaded ${displayPath(name)}`);
        for (const { place, message } of faults.filter(({ fails }) => !fails && !options.nowarning))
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
