import { candidatePaths, fragmentOf, isRemote, relativeUrl } from '../../base/source/source.js';
import { walk } from '../../base/xml/tree.js';
import { URL_ATTRIBUTES } from '../xhtml/vocabulary.js';
import { typeOf } from './file-type.js';
import { type Publication, tagOf } from './publication.js';

/** Corrects the book's documents after another plugin has renamed files, as an image converter does. */
export function followRenames(book: Publication, renames: ReadonlyMap<string, string>): void {
  const formerly = new Map([...renames].map(([old, name]) => [name, old]));
  for (const file of book.files('content', 'cover', 'title', 'chapter', 'generated')) {
    const { path: name, role } = tagOf(file);
    if (role === 'generated' && !/\.(xhtml|opf|ncx)$/.test(name)) continue;
    if (book.facts.steps.includes('webhelpPages')) continue;
    const from = formerly.get(name) ?? name;
    walk(book.edit(file), ({ attrs }) => {
      for (const attribute of URL_ATTRIBUTES) {
        const url = attrs[attribute];
        if (!url || url.startsWith('#') || isRemote(url)) continue;
        const [old = ''] = candidatePaths(url, from);
        const target = renames.get(old) ?? (from !== name && book.get(old) ? old : undefined);
        if (!target) continue;
        attrs[attribute] = relativeUrl(name, target) + fragmentOf(url);
        const renamed = attrs['media-type'] && book.get(target);
        if (renamed) attrs['media-type'] = typeOf(renamed);
      }
    });
  }
}
