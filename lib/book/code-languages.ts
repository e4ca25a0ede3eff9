import { createRequire } from 'node:module';
import { Memo } from '../base/cache.js';

const require = createRequire(import.meta.url);
const ALIASES = new Map(
  Object.entries({
    apache: 'apacheconf apache-conf',
    bash: 'sh zsh ksh shellscript',
    cpp: 'c++ cc cxx',
    csharp: 'c# cs',
    dos: 'bat batch cmd',
    ini: 'toml php.ini',
    javascript: 'js jsx mjs node',
    makefile: 'make',
    markdown: 'md',
    nginx: 'nginxconf nginx-conf',
    python: 'py python3',
    ruby: 'rb',
    shell: 'console terminal',
    sql: 'mysql',
    typescript: 'ts tsx',
    xml: 'html xhtml xsl xslt svg docbook sgml',
    yaml: 'yml',
  }).flatMap(([name, aliases]) => aliases.split(' ').map((alias) => [alias, name])),
);

const known = new Memo<boolean>(1000);

/** The one name of a language that authors spell in several ways. */
export function codeLanguage(written: string): string {
  const name = written.trim().toLowerCase();
  return ALIASES.get(name) ?? name;
}

function isInstalled(language: string): boolean {
  try {
    return /^[a-z][a-z\d-]*$/.test(language) && Boolean(require.resolve(`highlight.js/lib/languages/${language}`));
  } catch {
    return false;
  }
}

/** Whether listings in a language can be highlighted. It takes what `codeLanguage` gives. */
export function hasGrammar(language: string): boolean {
  return known.get(language) ?? known.set(language, isInstalled(language), 1);
}
