import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { defineReader } from '../../kit/index.js';
import type { CommonOptions } from '../../kit/task-options.js';
import { type OwnBuild, readerWith } from '../../kit/traits.js';
import { listOf } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { doing } from '../../lib/book/publication/progress.js';
import { tagOf } from '../../lib/book/publication/publication.js';
import { openPublication } from '../../lib/book/publication/reader.js';
import { convertScenari } from '../../lib/readers/scenari/convert.js';
import { profileOf } from '../../lib/readers/scenari/profile.js';
import { isGlob, matchingRoots } from '../../lib/readers/scenari/roots.js';
import { openWorkspace } from '../../lib/readers/scenari/workspace.js';
import { assembleScenari } from './assembleScenari.js';
import { unzipScar } from './unzipScar.js';

const ITEM = /\.(wspmeta|scen|pub|publi|quiz|unit|section|ref)$/;

/** `dokielToHdoc` or `opaleToHdoc`, whichever each workspace calls for. */
function converter({ xslt, settings }: OwnBuild): Transform {
  const step = { options: {}, table: {}, after: ['unzipScar', 'assembleScenari'] };
  return publicationPlugin('dokielToHdoc', step, (book) => {
    const { reader } = profileOf(book).model;
    return convertScenari(book, reader, {
      ...xslt(reader),
      trainerNotes: reader === 'dokiel' && settings.trainerNotes,
    });
  });
}

async function publicationsIn(input: Vinyl, settings: CommonOptions): Promise<string[] | undefined> {
  const wanted = listOf(settings.root);
  if (wanted.length < 2 && !wanted.some(isGlob)) return undefined;
  const book = openPublication(input, { allow: settings.allow, limits: settings.limits });
  if ((await openWorkspace(book, input, settings)) !== undefined) return undefined;
  const found = await Promise.all(wanted.map((name) => matchingRoots(book, name)));
  return [...new Set(found.flat().map((item) => tagOf(item).path))];
}

export const scenariReader = readerWith(
  defineReader({
    name: 'scenari',
    extensions: ['.scar', '.scwsp'],
    chain: (_, build: OwnBuild) => [
      doing('reading', unzipScar({ ...build.readerOptions, root: listOf(build.settings.root)[0] })),
      doing('assembling', assembleScenari()),
      doing('converting', converter(build)),
    ],
  }),
  {
    titles: ['Dokiel', 'Opale'],
    shares: ['root', 'trainerNotes'],
    recognises: ({ path: input, isFolder, entries, root }) =>
      isFolder
        ? existsSync(path.join(input, '.wspmeta'))
        : (entries?.some((name) => ITEM.test(name)) ?? root?.toLowerCase() === 'item'),
    explains: ({ isFolder }) => isFolder,
    publicationsIn,
  },
);
