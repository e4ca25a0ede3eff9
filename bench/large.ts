import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { CORPUS, DOCBOOK_XSL, gulp, isInstalled, once, project, row, shown, sideBySide, times } from './measure.js';

export function phpManual(): void {
  const archive = path.join(CORPUS, 'large/php.tar.gz');
  if (!existsSync(archive) || !isInstalled('xmllint')) return;
  execFileSync('tar', ['-xzf', archive], { cwd: project });
  const main = 'php/doc-base/manual.xml';
  const [ours, theirs] = sideBySide(
    [
      [...gulp('webhelp', main), '--allow', 'php', '--path', 'php'],
      ['xmllint', '--noent', '--huge', '--path', 'php', '--output', 'php.xml', main],
    ],
    3,
  );
  row(
    "Web help of PHP's manual from its sources, against xmllint reading them",
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export function postgresqlSite(): void {
  const home = path.join(CORPUS, 'large/postgresql');
  if (![home, DOCBOOK_XSL].every(existsSync) || !isInstalled('xsltproc')) return;
  const [main, layer] = [path.join(home, 'postgres.sgml'), path.join(home, 'stylesheet.xsl')];
  const parameters = ['--stringparam', 'pg.version', '15.18', '--stringparam', 'base.dir', 'xsl-output/'];
  const theirs = once(['xsltproc', '--nonet', '--path', home, ...parameters, layer, main]);
  const [ours] = sideBySide([[...gulp('webhelp', main), '--stylesheet', layer, '--param', 'pg.version=15.18']], 3);
  row(
    "Web help of PostgreSQL's manual with its layer, against xsltproc with that layer (run once)",
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}
