import { SearchEngine } from '../../lib/writers/search/engine.js';
import { type Manifest, RECEIVER } from '../../lib/writers/search/index-files.js';
import { globals, metaOf, runScript } from '../dom.js';

export interface OpenIndex {
  engine: SearchEngine;
  /** The absolute URL of the site's root. */
  root: URL;
}

/** Gives a function that opens the page's search index, or nothing when the page has none. */
export function indexOpener(): (() => Promise<OpenIndex>) | undefined {
  const pointer = metaOf('hdoc-search');
  if (!pointer) return undefined;
  const manifestUrl = new URL(pointer, location.href);
  const received = new Map<string, unknown>();
  const loading = new Map<string, Promise<void>>();
  globals[RECEIVER] = (name: string, content: unknown) => received.set(name, content);

  const load = async <Content>(file: string): Promise<Content> => {
    if (!loading.has(file)) loading.set(file, runScript(new URL(file, manifestUrl).href));
    try {
      await loading.get(file);
    } catch (error) {
      loading.delete(file);
      throw error;
    }
    return received.get(file) as Content;
  };
  let engine: SearchEngine | undefined;
  return async () => {
    const manifest = await load<Manifest>(pointer.replace(/.*\//, ''));
    engine ??= new SearchEngine(manifest, load);
    return { engine, root: new URL(manifest.root, manifestUrl) };
  };
}
