import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeCss, rewriteCssUrls } from '../../base/css/rewrite.js';
import { readOwnFile } from '../../base/dependencies.js';
import { displayPath, packagePath } from '../../base/paths.js';
import { isRemote, percentDecode } from '../../base/source/source.js';
import type { Publication } from '../publication/publication.js';

/** The style sheets of some folders under `css/`, as one. */
export function themeCss(...folders: string[]): string {
  const files = folders.flatMap((folder) =>
    readdirSync(packagePath('css', folder))
      .sort()
      .map((name) => packagePath('css', folder, name)),
  );
  return files.map((file) => readFileSync(file, 'utf8')).join('\n');
}

/** Each visit fetches it, so it goes without its comments and indents. */
export const siteCss = (): string => themeCss('content', 'webhelp').replace(/^ *\/\*[\s\S]*?\*\/\n|^ +/gm, '');

/** Adds a file to the output, and gives its URL from the folder of the style sheets. */
export type AddAsset = (name: string, contents: Buffer) => string;

/** Adds a user's style sheet with the fonts, pictures and other sheets that it names. Gives its URL. */
export async function addOwnCss(book: Publication, stylesheet: string, add: AddAsset): Promise<string> {
  const added = new Map<string, string | undefined>();
  const include = async (file: string): Promise<string | undefined> => {
    if (added.has(file)) return added.get(file);
    added.set(file, undefined);
    let contents = readOwnFile(file, 'css');
    if (file === path.resolve(stylesheet) || /\.css$/i.test(file)) {
      const css = await rewriteCssUrls(decodeCss(contents, displayPath(file), book.warn), async (url) => {
        const place = { file: displayPath(file) };
        if (isRemote(url))
          return void book.warn(place, `"${url}" is on the network, and is left out; save it beside the style sheet`);
        const target = path.resolve(path.dirname(file), percentDecode(url.replace(/[?#].*/, '')));
        return include(target).catch(
          () => void book.warn(place, `"${url}" was not found; add the file or correct the path`),
        );
      });
      contents = Buffer.from(css);
    }
    added.set(file, add(path.basename(file), contents));
    return added.get(file);
  };
  return (await include(path.resolve(stylesheet))) as string;
}
