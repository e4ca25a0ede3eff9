import type { Transform } from 'node:stream';
import { UserError } from '../lib/base/diagnostics.js';
import type { OptionsOf, OptionTable } from '../lib/book/publication/options.js';
import { doing } from '../lib/book/publication/progress.js';
import { setUp } from '../lib/book/publication/stream.js';
import {
  type Build,
  checkDefinition,
  checkedChain,
  followFiles,
  type NoOptions,
  noPlugin,
  type Plugin,
} from './definition.js';
import type { Publication } from './publication.js';
import { type Written, writingPlugin } from './write.js';

export interface FormatDefinition<Name extends string, Table extends OptionTable> {
  /** That of its task, and of its options in `tasks()`. */
  name: Name;
  /** What `gulp --tasks` says of the task. */
  description: string;
  /** A file such as `NAME.txt`, a folder such as `NAME-slides/`, or `./` for files in the output folder itself. */
  output: string;
  /** What `write` gives joins the files that reach it, such as a site's, and they all go on. */
  adds?: boolean;
  options?: Table;
  /** The plugins between the reader and `write`, or those that do all the work. */
  chain?(options: OptionsOf<Table>, build: Build): Plugin[];
  /** Gives the contents of the file, or those of each file in the folder by its path. */
  write?(book: Publication, options: OptionsOf<Table>): Written | Promise<Written>;
}

export interface Format<Name extends string = string, Table extends OptionTable = OptionTable> {
  readonly name: Name;
  readonly options: Table;
  /** Its `write` as a gulp plugin. */
  plugin(options?: OptionsOf<Table>): Transform;
}

const OUTPUT = /^(NAME[\w.-]*(\/|\.\w+)|\.\/)$/;

/** Defines an output, for the `formats` of `tasks()`. */
export function defineFormat<const Name extends string, const Table extends OptionTable = NoOptions>(
  definition: FormatDefinition<Name, Table>,
): Format<Name, Table> {
  setUp('defineFormat', () => {
    checkDefinition('defineFormat', definition, 'write', {
      description: { type: 'string' },
      output: { type: 'string' },
      adds: { type: 'boolean' },
    });
    if (!definition.description)
      throw new UserError({}, `${definition.name} has no description; say in a line what its task writes`);
    if (!OUTPUT.test(definition.output))
      throw new UserError({}, `${definition.name} needs an output such as "NAME.txt", "NAME-slides/" or "./"`);
    if (definition.adds && definition.output !== 'NAME/')
      throw new UserError({}, `${definition.name} adds to the folder of a book; make its output "NAME/"`);
  });
  const { name, output, adds = false, options: table = {} as Table, chain, write } = definition;
  const plugin = (options: OptionsOf<Table> = {}): Transform =>
    write
      ? writingPlugin({ name, output, adds }, { options, table }, (book) => {
          followFiles(table, options);
          return write(book, options);
        })
      : setUp(name, () => noPlugin(name, 'write'));
  const whole = (options: OptionsOf<Table>, build: Build): Plugin[] => [
    ...checkedChain(name, chain ? chain(options, build) : []),
    ...(write ? [doing('writing', plugin(options))] : []),
  ];
  const format = { ...definition, options: table, chain: whole, plugin };
  return format;
}
