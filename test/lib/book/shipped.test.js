import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseXml } from '../../../dist/lib/base/xml/parse.js';
import { Stylesheet } from '../../../dist/lib/base/xslt/stylesheet.js';
import { REPO } from '../../support/files.js';

const FOLDER = path.join(REPO, 'xsl');
const names = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.xsl'));
const urlOf = (name) => pathToFileURL(path.join(FOLDER, name)).href;

// As the user's, all their templates are compiled at once. One that is not would cost each build a run of SaxonJS.
const modules = new Map(
  names.map((name) => {
    const root = parseXml(readFileSync(path.join(FOLDER, name)), name, { declarations: true });
    return [urlOf(name), { root, isUsers: true }];
  }),
);

for (const name of names.filter((one) => path.dirname(one) === '.'))
  test(`the interpreter knows all that ${name} uses`, () =>
    assert.doesNotThrow(() => new Stylesheet({ key: name, main: urlOf(name), modules })));
