import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

/** Compiles a stylesheet to a SEF file. On failure the error's message is the compiler's report. */
export async function compileStylesheet(source: string, target: string): Promise<void> {
  const compiler = createRequire(import.meta.url).resolve('xslt3');
  try {
    await promisify(execFile)(process.execPath, [
      compiler,
      `-xsl:${source}`,
      `-export:${target}`,
      '-nogo',
      '-relocate:on',
    ]);
  } catch (error) {
    const { stderr, stdout } = error as { stderr?: string; stdout?: string };
    throw new Error(`${stderr ?? ''}${stdout ?? ''}`.trim() || String(error));
  }
}
