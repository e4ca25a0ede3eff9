import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, Memo } from '../../base/cache.js';
import { messageOf, type Place, UserError } from '../../base/diagnostics.js';
import { packagePath } from '../../base/paths.js';
import { escapeAttribute } from '../../base/xml/serialize.js';
import type { StylesheetName } from './customisation.js';
import { moduleName, type Program } from './program.js';

const shipped = new Map<StylesheetName, object>();
const customised = new Memo<object>(8);

export function loadShipped(name: StylesheetName): object {
  if (!shipped.has(name))
    shipped.set(name, JSON.parse(readFileSync(packagePath('dist/xsl', `${name}.sef.json`), 'utf8')));
  return shipped.get(name) as object;
}

/** The user's file and line that a report from Saxon points at. */
export function placeInProgram({ modules, file }: Program, report: string, line?: number): Place {
  const [, index = 0, after] = /module-(\d+)\.xsl(?:#(\d+))?/.exec(report) ?? [];
  const module = modules[Number(index)];
  // Its line for an expression is sometimes wrong, so one that is written only once is looked up.
  const [before, ...rest] = module?.text.split(`"${escapeAttribute(/\{(.*)\}:/.exec(report)?.[1] ?? '\0')}"`) ?? [];
  const found = rest.length === 1 ? before?.split('\n').length : undefined;
  const place = module?.places[(found ?? line ?? Number(after ?? /line (\d+)/.exec(report)?.[1])) - 1];
  return place?.file ? place : { file };
}

async function compile(program: Program, target: string): Promise<void> {
  const { compileStylesheet } = await import('./compile.js');
  const folder = mkdtempSync(`${target}-`);
  try {
    for (const [index, { text }] of program.modules.entries())
      writeFileSync(path.join(folder, moduleName(index)), text);
    await compileStylesheet(path.join(folder, moduleName(0)), path.join(folder, 'sef'));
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
      placeInProgram(program, report),
      `the stylesheet does not compile: ${fault.trim()}; correct it`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A user's stylesheet, compiled once for each version of its text and of ours. */
export async function loadCustomised(name: StylesheetName, program: Program): Promise<object> {
  const ours = readFileSync(packagePath('dist/xsl', `${name}.hash`));
  const key = createHash('sha256').update(ours).update(program.hash).digest('hex').slice(0, 32);
  const known = customised.get(key);
  if (known) return known;
  const file = path.join(cacheFolder(), `${key}.sef.json`);
  if (!existsSync(file)) await compile(program, file);
  return customised.set(key, JSON.parse(readFileSync(file, 'utf8')));
}
