import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { reportFetched } from './fetched.js';
import { CORPUS, DOCBOOK_XSL, gulp, isInstalled, once, project, row, shown, sideBySide, times } from './measure.js';

const PHP_ARCHIVE = path.join(CORPUS, 'large/php.tar.gz');
const PHP = 'php/doc-base/manual.xml';
const PHP_SITE = [...gulp('webhelp', PHP), '--allow', 'php', '--path', 'php'];
const POSTGRESQL = path.join(CORPUS, 'large/postgresql');
const [POSTGRESQL_MAIN, POSTGRESQL_LAYER] = [
  path.join(POSTGRESQL, 'postgres.sgml'),
  path.join(POSTGRESQL, 'stylesheet.xsl'),
];
const POSTGRESQL_SITE = [
  ...gulp('webhelp', POSTGRESQL_MAIN),
  '--stylesheet',
  POSTGRESQL_LAYER,
  '--param',
  'pg.version=15.18',
];

const unpackPhp = (): unknown => execFileSync('tar', ['-xzf', PHP_ARCHIVE], { cwd: project });

export function phpManual(): void {
  if (!existsSync(PHP_ARCHIVE) || !isInstalled('xmllint')) return;
  unpackPhp();
  const [ours, theirs] = sideBySide(
    [PHP_SITE, ['xmllint', '--noent', '--huge', '--path', 'php', '--output', 'php.xml', PHP]],
    3,
  );
  row(
    "Web help of PHP's manual from its sources, against xmllint reading them",
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export function postgresqlSite(): void {
  if (![POSTGRESQL, DOCBOOK_XSL].every(existsSync) || !isInstalled('xsltproc')) return;
  const parameters = ['--stringparam', 'pg.version', '15.18', '--stringparam', 'base.dir', 'xsl-output/'];
  const theirs = once(['xsltproc', '--nonet', '--path', POSTGRESQL, ...parameters, POSTGRESQL_LAYER, POSTGRESQL_MAIN]);
  const [ours] = sideBySide([POSTGRESQL_SITE], 3);
  row(
    "Web help of PostgreSQL's manual with its layer, against xsltproc with that layer (run once)",
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export async function largeSites(): Promise<void> {
  if (![PHP_ARCHIVE, POSTGRESQL].every(existsSync)) return;
  unpackPhp();
  const common = [
    'array',
    'permisions',
    '"the name of the function"',
    'the',
    'get the return value of a function as a string',
  ];
  once(PHP_SITE);
  await reportFetched("PHP's manual", path.join(project, 'build/manual'), 'datetime.format.html', [
    'DateTime::format',
    ...common,
  ]);
  once(POSTGRESQL_SITE);
  await reportFetched("PostgreSQL's manual", path.join(project, 'build/postgres'), 'sql-select.html', [
    'SELECT',
    ...common,
  ]);
}
