import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, Memo } from '../../base/cache.js';
import { messageOf, type Place, UserError } from '../../base/diagnostics.js';
import { displayPath, packagePath } from '../../base/paths.js';
import { type Customisation, STYLESHEETS, type StylesheetName } from './customisation.js';

const shipped = new Map<StylesheetName, object>();
const customised = new Memo<object>(8);

export function loadShipped(name: StylesheetName): object {
  if (!shipped.has(name))
    shipped.set(name, JSON.parse(readFileSync(packagePath('dist/xsl', `${name}.sef.json`), 'utf8')));
  return shipped.get(name) as object;
}

/** The user's file and line that a report from Saxon points at. */
export function placeInCustomisation({ modules }: Customisation, report: string, line?: number): Place {
  const [, index = 0, after] = /module-(\d+)\.xsl(?:#(\d+))?/.exec(report) ?? [];
  const module = modules[Number(index)];
  // Its line for an expression is sometimes wrong, so one that is written only once is looked up.
  const [before, ...rest] = module?.text.split(`"${/\{(.*)\}:/.exec(report)?.[1]}"`) ?? [];
  const found = rest.length === 1 ? before?.split('\n').length : undefined;
  return {
    file: displayPath(module?.path ?? ''),
    line: found ?? line ?? (Number(after ?? /line (\d+)/.exec(report)?.[1]) || undefined),
  };
}

async function compile(custom: Customisation, target: string): Promise<void> {
  const { compileStylesheet } = await import('./compile.js');
  const folder = mkdtempSync(`${target}-`);
  try {
    for (const module of custom.modules) writeFileSync(path.join(folder, module.copyName), module.text);
    await compileStylesheet(path.join(folder, 'module-0.xsl'), path.join(folder, 'sef'));
    renameSync(path.join(folder, 'sef'), target);
  } catch (error) {
    const report = messageOf(error);
    const fault = report
      .replace(/\s+at .*:\d+:\d+\)?/g, '')
      .replace(/Failed to compile stylesheet.*/s, '')
      .replace(/( in )?\S*module-\d+\.xsl(#\d+)?/g, '')
      .replace(/ on line \d+/g, '')
      .replace(/\s+/g, ' ');
    throw new UserError(
      placeInCustomisation(custom, report),
      `the stylesheet does not compile: ${fault.trim()}; correct it`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A user's stylesheet, compiled once for each version of its text and of ours. */
export async function loadCustomised(name: StylesheetName, custom: Customisation): Promise<object> {
  const [other] = custom.imports;
  if (!custom.imports.has(name)) {
    const cure = other ? `give it to ${STYLESHEETS[other]} instead` : `add <xsl:import href="gulp-hdoc:${name}"/>`;
    throw new UserError(placeInCustomisation(custom, ''), `the stylesheet does not import gulp-hdoc:${name}; ${cure}`);
  }
  const ours = readFileSync(packagePath('dist/xsl', `${name}.hash`));
  const key = createHash('sha256').update(ours).update(custom.hash).digest('hex').slice(0, 32);
  const known = customised.get(key);
  if (known) return known;
  const file = path.join(cacheFolder(), `${key}.sef.json`);
  if (!existsSync(file)) await compile(custom, file);
  return customised.set(key, JSON.parse(readFileSync(file, 'utf8')));
}
