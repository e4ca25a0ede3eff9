// The process that Typst runs in. Native code cannot be interrupted, and its crash would end every other build too.
import { createRequire } from 'node:module';
import type * as Typst from '@myriaddreamin/typst-ts-node-compiler';
import { packagePath, toPosix } from '../../../base/paths.js';
import type { Answer, Fault, Order } from './engine.js';
import { exportPdf, reasonsOf } from './export.js';

/** Its parent has found it. */
const { NodeCompiler }: typeof Typst = createRequire(import.meta.url)(process.argv[2] as string);

/** Typst reads from disk only what lies under this, and nothing can lie under a file. */
const ROOT = packagePath('package.json', 'book');
const SEVERITIES: Record<number, Fault['kind']> = { 1: 'error', 2: 'warning' };
const NOT_FETCHED = 'no package is fetched (copy it beside the template, and import its file)';

let compiler: Typst.NodeCompiler | undefined;
let fontFolders = '';

const inBook = (text: string): string => toPosix(text).replaceAll(`${toPosix(ROOT)}/`, '');

function faultsOf(typst: Typst.NodeCompiler, found: Typst.NodeError | null): Fault[] {
  return (found ? typst.fetchDiagnostics(found) : []).map(({ message, path, range, severity }) => ({
    kind: SEVERITIES[severity] ?? 'trace',
    message: message.startsWith('failed to download package')
      ? NOT_FETCHED
      : message.replace(/ \(searched at [^)]*\)/, ''),
    file: inBook(path ?? ''),
    line: range ? range.start.line + 1 : undefined,
  }));
}

function run(job: Order): Answer {
  if (!compiler || fontFolders !== job.fontFolders.join('\0'))
    compiler = NodeCompiler.create({ workspace: ROOT, fontArgs: [{ fontPaths: job.fontFolders }] });
  fontFolders = job.fontFolders.join('\0');
  compiler.resetShadow();
  for (const [name, bytes] of job.files) compiler.mapShadow(`${ROOT}/${name}`, bytes);
  const compiled = compiler.compile({ mainFilePath: `${ROOT}/${job.main}` });
  const faults = [compiled.takeWarnings(), compiled.takeError()].flatMap((found) =>
    faultsOf(compiler as Typst.NodeCompiler, found),
  );
  const document = compiled.result;
  if (!document) return { faults };
  const selector = job.selector ?? (job.wants === 'values' && 'metadata');
  const values = selector ? compiler.query(document, { selector, field: 'value' }) : [];
  if (job.wants === 'values') return { faults, values };
  try {
    return { faults, values, ...exportPdf(compiler, document, job.standard), pages: document.numOfPages };
  } catch (error) {
    return { faults: [...faults, { kind: 'error', message: reasonsOf(error)[0], file: '' }] };
  }
}

/** Set once a book is done. Freeing its memory takes a while, which gulp should not have to wait for. */
let tidying: NodeJS.Timeout | undefined;

/** The next book may come with other fonts, and has no use for what was worked out for this one. */
function tidy(): void {
  clearTimeout(tidying);
  compiler?.evictCache(0);
  compiler = tidying = undefined;
}

process.on('message', (job: Order) => {
  if (tidying) tidy();
  process.send?.(run(job));
  if (job.wants === 'pdf') tidying = setTimeout(tidy, 2000);
});
process.on('disconnect', () => process.exit());
