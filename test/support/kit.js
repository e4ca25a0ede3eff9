import { project } from './cli.js';
import { filesShownIn } from './manual.js';

/**
 * A project whose gulpfile has every task of `tasks({ … })`, with these options, as source. They may use the kit, our plugins
 * as `hdoc`, gulp-replace, and the manual's `notes` and `plainText`.
 */
export function kitProject(options, files = {}) {
  const gulpfile = `import { task } from 'gulp';
    import * as hdoc from 'gulp-hdoc';
    import { defineFormat, defineReader, element, findAll, textOf, UserError } from 'gulp-hdoc/kit';
    import { tasks } from 'gulp-hdoc/tasks';
    import replace from 'gulp-replace';
    import { notes } from './notes.mjs';
    import { plainText } from './plain-text.mjs';
    const format = (name, output, rest) => defineFormat({ name, description: name, output, ...rest });
    for (const [name, one] of Object.entries(tasks({ input: 'docs', lang: 'en', ${options} }))) task(name, one);`;
  const { 'tides.notes': _, ...modules } = filesShownIn('docs/kit.md');
  return project({ ...modules, 'gulpfile.mjs': gulpfile, ...files });
}
