import type { Transform } from 'node:stream';
import { defineFormat, UserError } from '../../kit/index.js';
import { checkOptions, type OptionTable } from '../../lib/book/publication/options.js';
import { setUp } from '../../lib/book/publication/stream.js';

export const SCORM_OPTIONS = {
  version: { type: 'string', flag: 'scorm-version', help: '1.2 or 2004 (default: 1.2)' },
  passMark: { type: 'count', help: 'The score that passes, in percent (default: 50)' },
} as const satisfies OptionTable;

export interface ScormOptions {
  /** `1.2`, which is the default, or `2004` for its 4th edition. */
  version?: string;
  /** The score that passes, in percent. The default is 50. With one, a course that has no self-test is scored on all its exercises. */
  passMark?: number;
}

const zip = defineFormat({
  name: 'scorm',
  description: 'Pack a site as a SCORM course',
  output: 'NAME.scorm.zip',
  options: SCORM_OPTIONS,
  write: async (book, options) => (await import('./package.js')).packCourse(book, options),
});

function checkValues({ version = '1.2', passMark = 0 }: ScormOptions): void {
  if (!['1.2', '2004'].includes(version))
    throw new UserError({}, `the SCORM version is "${version}"; give 1.2 or 2004`);
  if (passMark > 100) throw new UserError({}, `the pass mark is ${passMark}; give a percentage, from 0 to 100`);
}

/** Packs each site from `webhelpPages` into one `NAME.scorm.zip`, for a learning platform. */
export function scormZip(options: ScormOptions = {}): Transform {
  setUp('scormZip', () => {
    checkOptions('scormZip', options, SCORM_OPTIONS);
    checkValues(options);
  });
  return zip.plugin(options);
}
