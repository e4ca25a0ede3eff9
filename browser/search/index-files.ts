import { SearchEngine } from '../../lib/writers/search/engine.js';
import { ENTRY, type Manifest, RECEIVER } from '../../lib/writers/search/index-files.js';
import { globals, metaOf, runScript } from '../dom.js';

/** In milliseconds: how long a page that stays open goes without asking whether the site has a new index. */
const TRUSTED_FOR = 60_000;

export interface OpenIndex {
  engine: SearchEngine;
  /** The absolute URL of the site's root. */
  root: URL;
}

/** Opens the site's index. `afresh` is for when a file of it did not load, as after the site was published again. */
export type IndexOpener = (afresh?: boolean) => Promise<OpenIndex>;

/** Gives a function that opens the page's search index, or nothing when the page has none. */
export function indexOpener(): IndexOpener | undefined {
  const pointer = metaOf('hdoc-search');
  if (!pointer) return undefined;
  const entryUrl = new URL(pointer, location.href);
  const received = new Map<string, unknown>();
  const loading = new Map<string, Promise<unknown>>();
  globals[RECEIVER] = (name: string, content: unknown) => received.set(name, content);

  const load = async <Content>(file: string): Promise<Content> => {
    if (!loading.has(file)) loading.set(file, runScript(new URL(file, entryUrl).href));
    try {
      await loading.get(file);
    } catch (error) {
      loading.delete(file);
      throw error;
    }
    return received.get(file) as Content;
  };

  let index: OpenIndex | undefined;
  const open = async (): Promise<OpenIndex> => {
    // No cache has this address. Every other file is named by its content, so any copy of it will do.
    await runScript(`${entryUrl}?${Date.now().toString(36)}`);
    const manifest = await load<Manifest>(received.get(ENTRY) as string);
    if (index?.engine.manifest !== manifest)
      index = { engine: new SearchEngine(manifest, load), root: new URL(manifest.root, entryUrl) };
    return index;
  };

  let opening: Promise<OpenIndex> | undefined;
  let asked = 0;
  return (afresh) => {
    if (opening && !afresh && Date.now() - asked < TRUSTED_FOR) return opening;
    asked = Date.now();
    opening = open().catch((error) => {
      // A reader who has gone offline keeps what is loaded.
      if (index) return index;
      opening = undefined;
      throw error;
    });
    return opening;
  };
}
