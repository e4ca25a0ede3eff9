import type { AnyReader } from '../kit/traits.js';
import { diagnostic, log, UserError } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import type { Company } from '../lib/book/publication/company.js';
import { type Publication, tagOf } from '../lib/book/publication/publication.js';
import { dropAddresses } from '../lib/book/resources/addresses.js';
import { checkAlternatives } from '../lib/checks/hdoc-rules.js';
import type { Chains } from './chains.js';
import { Journey } from './journey.js';
import { counted } from './run.js';
import type { Settings } from './settings/options.js';

/** Prints where a DocBook document breaks its grammar, and gives the number of such places. */
export async function reportGrammar(input: string, settings: Settings): Promise<number> {
  const { checkGrammar } = await import('../lib/checks/docbook-grammar.js');
  const { faults, notices } = await checkGrammar(input, settings.validate ?? {}, settings);
  for (const notice of notices) log('warn', diagnostic({ file: displayPath(input) }, `notice: ${notice}`));
  const failing = faults.filter(({ fails }) => fails);
  for (const { place, message } of failing) log('error', diagnostic(place, message));
  return failing.length;
}

export async function validateDocument(
  input: string,
  reader: AnyReader,
  company: Company,
  chains: Chains,
): Promise<void> {
  const name = [displayPath(input), chains.settings.suffix && chains.settings.root].filter(Boolean).join('/');
  const journey = new Journey(input);
  const files = await journey.read(reader, chains.of(reader), company);
  const book = journey.book as Publication;
  const { facts, warn } = book;
  const invalid = reader.hasGrammar ? await reportGrammar(input, chains.settings) : 0;
  facts.warnings.unfolded = true;
  for (const root of files.filter((file) => tagOf(file)?.role === 'content').map((file) => book.tree(file))) {
    reader.checkContent?.(root, warn);
    checkAlternatives(root, warn);
  }
  // Making the chapters is what finds dead links, repeated ids and missing files.
  await journey.through(files, chains.build().pages({ depth: chains.settings.depth }));
  dropAddresses(journey.book as Publication);
  facts.warnings.flush();
  const faults = invalid + facts.warnings.count;
  if (faults > 0) throw new UserError({ file: name }, `${counted(faults, 'fault')}; see above`);
  log('info', `${name}: no faults`);
}
