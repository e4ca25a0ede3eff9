import path from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import type { Parameters } from '../../readers/docbook/parameters/parameters.js';

/** A path that leads out of its folder. */
export const LEAVES = /^(\/|[a-z]:|\.\.(\/|$))/i;

export const fileName = (name: string): string => name.replace(/[\s/\\:*?"<>|]+/g, '_').replace(/^\./, '_');

/** A language as `man` looks for it: `fr`, `pt_BR`. Chinese goes by its region, and not by its script. */
function localeName(lang: string): string {
  const given = new Intl.Locale(lang);
  const { language, region } = given.language === 'zh' ? given.maximize() : given;
  return region ? `${language}_${region}` : language;
}

function baseFolder(params: Parameters): string {
  const given = params['man.output.base.dir'];
  const folder = path.posix.normalize(given.replaceAll('\\', '/'));
  if (!LEAVES.test(folder)) return folder;
  throw new UserError(
    {},
    `the parameter man.output.base.dir is "${given}", outside the output folder; give a path inside it, and move that with --output or dest()`,
  );
}

/** Where a page goes in the output folder, and how a `.so` request names it: from the top of its language's pages. */
export function pathsOf(
  name: string,
  section: string,
  lang: string,
  params: Parameters,
): { file: string; reference: string } {
  const isApart = params['man.output.in.separate.dir'];
  const inSubfolder = isApart && params['man.output.subdirs.enabled'];
  const locale = params['man.output.lang.in.name.enabled'] ? localeName(lang) : '';
  const infix = inSubfolder || locale === 'en' ? '' : locale;
  const page = [fileName(name), infix, fileName(section)].filter(Boolean).join('.');
  const filed = `man${/^\d/.exec(section)?.[0] ?? fileName(section)}/${page}`;
  if (!isApart) return { file: page, reference: filed };
  const reference = inSubfolder ? filed : page;
  return { file: path.posix.join(baseFolder(params), inSubfolder ? locale : '', reference), reference };
}
