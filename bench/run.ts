// `npm run bench` prints the figures behind docs/performance.md. `npm run bench -- search growth` runs only those parts.
import os from 'node:os';
import {
  againstDocbookXsl,
  againstPandoc,
  againstSaxon,
  growth,
  manPages,
  manyBooks,
  postgresql,
  refusals,
  siteSize,
  startUp,
} from './builds.js';
import { largeSites, phpManual, postgresqlSite } from './large.js';
import { row } from './measure.js';
import { againstFop, pdfGrowth, postgresqlPdf } from './pdf.js';
import { asciidocPdf, markdownEpub } from './plain-text.js';
import { jobs, neighbours } from './pool.js';
import { search } from './search.js';
import { rebuilds } from './watch.js';

const parts = {
  startUp,
  againstPandoc,
  againstSaxon,
  againstDocbookXsl,
  manPages,
  postgresql,
  postgresqlSite,
  phpManual,
  largeSites,
  againstFop,
  postgresqlPdf,
  markdownEpub,
  asciidocPdf,
  siteSize,
  growth,
  pdfGrowth,
  manyBooks,
  neighbours,
  jobs,
  refusals,
  rebuilds,
  search,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(', ')}.`);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`);
row('Work', 'Measured', 'Result');
row('---', '---', '---');
for (const [name, run] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await run();
