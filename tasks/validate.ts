import { diagnostic, log, UserError } from '../lib/base/diagnostics.js';
import { resolveLimits } from '../lib/base/limits.js';
import { displayPath } from '../lib/base/paths.js';
import type { Company } from '../lib/book/publication/company.js';
import { type Publication, tagOf } from '../lib/book/publication/publication.js';
import { dropAddresses } from '../lib/book/resources/addresses.js';
import { checkAlternatives, checkHdoc } from '../lib/checks/hdoc-rules.js';
import { Chains } from './chains.js';
import { forEachEdition } from './editions.js';
import { type Kind, kindOf } from './input/kind.js';
import { companyOf } from './neighbours.js';
import { announcedInputs, counted, forEachInput, inputFile, Run } from './run.js';
import type { Settings } from './settings/options.js';

/** Prints where a DocBook document breaks its grammar, and gives the number of such places. */
export async function reportGrammar(input: string, settings: Settings): Promise<number> {
  const { checkGrammar } = await import('../lib/checks/docbook-grammar.js');
  const faults = await checkGrammar(input, settings.validate ?? {}, settings);
  if (typeof faults === 'string') {
    log('warn', diagnostic({ file: displayPath(input) }, `notice: ${faults}`));
    return 0;
  }
  const failing = faults.filter(({ fails }) => fails);
  for (const { place, message } of failing) log('error', diagnostic(place, message));
  return failing.length;
}

async function validateDocument(input: string, kind: Kind, company: Company, chains: Chains): Promise<void> {
  const name = [displayPath(input), chains.settings.edition && chains.settings.root].filter(Boolean).join('/');
  const run = new Run(input);
  const files = await run.through([inputFile(input, company)], chains.reader(kind));
  const book = run.book as Publication;
  const { facts, warn } = book;
  const invalid = kind === 'docbook' ? await reportGrammar(input, chains.settings) : 0;
  facts.warnings.unfolded = true;
  for (const root of files.filter((file) => tagOf(file).role === 'content').map((file) => book.tree(file))) {
    if (kind === 'hdoc') checkHdoc(root, warn);
    checkAlternatives(root, warn);
  }
  // Making the chapters is what finds dead links, repeated ids and missing files.
  await run.through(files, chains.pages({ depth: chains.settings.depth }));
  dropAddresses(run.book as Publication);
  facts.warnings.flush();
  const faults = invalid + facts.warnings.count;
  if (faults > 0) throw new UserError({ file: name }, `${counted(faults, 'fault')}; see above`);
  log('info', `${name}: no faults`);
}

export async function validateAll(settings: Settings): Promise<void> {
  const chains = new Chains(settings);
  const inputs = await announcedInputs(settings, true);
  const company = { ...companyOf(inputs, settings), isCheck: true };
  await forEachInput(inputs, async (input) => {
    const kind = await kindOf(input, resolveLimits(settings.limits));
    await forEachEdition(input, kind, chains, (own) => validateDocument(input, kind, company, own));
  });
}
