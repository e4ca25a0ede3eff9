// Prints xsl/compat/stock.json: the names that DocBook XSL gives its layers, the default of each parameter, and how many
// elements it loads for each language.
// It asks an installed DocBook XSL, through xsltproc.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const [home = '/usr/share/xml/docbook/stylesheet/docbook-xsl'] = process.argv.slice(2);
/** The first that has a parameter gives its default. */
const ENTRIES = [
  'html/chunk.xsl',
  'manpages/docbook.xsl',
  'epub3/chunk.xsl',
  'fo/docbook.xsl',
  'htmlhelp/htmlhelp.xsl',
];
const FOLDERS = ['common', 'lib', 'html', 'xhtml5', 'epub', 'epub3', 'manpages', 'fo', 'profiling', 'highlighting'];
/** A longer default is a table or a text of DocBook XSL's own, and not a setting. */
const LONGEST = 40;

/** @type {(file: string) => string} */
const textOf = (file) => readFileSync(file, 'utf8').replace(/<!--.*?-->/gs, '');

/** @type {(file: string, seen?: Set<string>) => Set<string>} */
function modulesOf(file, seen = new Set()) {
  if (seen.has(file)) return seen;
  seen.add(file);
  for (const [, href = ''] of textOf(file).matchAll(/<xsl:(?:include|import)\s+href="([^":]+)"/g))
    modulesOf(path.resolve(path.dirname(file), href), seen);
  return seen;
}

/** @type {(files: string[], test: string) => string[]} */
function namesIn(files, test) {
  const input = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/>
    <xsl:template match="/"><xsl:for-each select="/*/${test}"><xsl:value-of select="concat(., ' ')"/></xsl:for-each></xsl:template></xsl:stylesheet>`;
  const names = execFileSync('xsltproc', ['--nonet', '-', ...files], { input, encoding: 'utf8' });
  return [...new Set(names.trim().split(' '))].filter((name) => !/:|\.titlepage\b(?!\.mode)/.test(name)).sort();
}

/**
 * A parameter that holds nodes has null.
 * @type {(entry: string) => [string, string | number | null][]}
 */
function defaultsOf(entry) {
  const names = namesIn([...modulesOf(entry)], '*[self::xsl:param or self::xsl:variable]/@name');
  const lines = names.map(
    (name) => `<xsl:value-of select="concat(exsl:object-type($${name}), ' ', substring($${name}, 1, 500), '§')"/>`,
  );
  const input = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:exsl="http://exslt.org/common">
    <xsl:import href="${entry}"/><xsl:output method="text" encoding="UTF-8"/><xsl:template match="/">${lines.join('')}</xsl:template></xsl:stylesheet>`;
  const source = path.join(import.meta.dirname, '../samples/manual/manual.xml');
  const options = { input, encoding: /** @type {const} */ ('utf8'), stdio: /** @type {const} */ ('pipe') };
  const answers = execFileSync('xsltproc', ['--nonet', '-', source], options).split('§');
  return names.map((name, index) => {
    const [, type, value = ''] = /^(\S+) (.*)/s.exec(answers[index] ?? '') ?? [];
    if (type === 'node-set') return [name, null];
    if (type === 'boolean') return [name, Number(value === 'true')];
    return [name, type === 'number' ? Number(value) : value.length > LONGEST ? '' : value];
  });
}

/** @type {(name: string) => number} */
const sizeOf = (name) => textOf(path.join(home, 'common', name)).match(/<\w/g)?.length ?? 0;
const languages = [...textOf(path.join(home, 'common/l10n.xml')).matchAll(/language="(\w+)" href="([^"]+)"/g)];
const files = FOLDERS.flatMap((folder) =>
  readdirSync(path.join(home, folder))
    .filter((name) => name.endsWith('.xsl'))
    .map((name) => path.join(home, folder, name)),
);
const parameters = new Map(ENTRIES.toReversed().flatMap((entry) => defaultsOf(path.join(home, entry))));
const stock = {
  source: `DocBook XSL ${parameters.get('VERSION')}, by Norman Walsh and the DocBook Project`,
  templates: namesIn(files, 'xsl:template/@name').join(' '),
  modes: namesIn(files, 'xsl:template/@mode').join(' '),
  sets: namesIn(files, 'xsl:attribute-set/@name').join(' '),
  keys: [...new Set(textOf(path.join(home, 'common/en.xml')).match(/(?<= key=")[^" ]+(?=")/g))].sort().join(' '),
  parameters: Object.fromEntries([...parameters].sort(([a], [b]) => (a < b ? -1 : 1))),
  numbered: Object.fromEntries(languages.map(([, tag, file = '']) => [tag, sizeOf('l10n.xml') + sizeOf(file)])),
};
console.log(JSON.stringify(stock, null, 2));
