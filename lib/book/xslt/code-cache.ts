import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { cacheFolder } from '../../base/cache.js';

export interface Loaded {
  exports: unknown;
  /** Call it once the module has done some work: the cache then holds the functions that ran, too. */
  saveCache(): void;
}

/** A module that loads on first use. */
function deferred(load: () => (...args: unknown[]) => unknown): unknown {
  return new Proxy(() => {}, {
    get: (_, key) => Reflect.get(load(), key),
    apply: (_, self, args) => load().apply(self, args),
  });
}

interface Quirks {
  /** Dependencies to load only if the package calls them. */
  lazy: string[];
  /** Variables that the package sets without declaring them, and that would otherwise be global. */
  undeclared: string[];
}

/** Loads a one-file CommonJS package as it is, through V8's code cache, which Node 20 does not use by itself. */
export function requireCached(name: string, { lazy, undeclared }: Quirks): Loaded {
  const filename = createRequire(import.meta.url).resolve(name);
  const require = createRequire(filename);
  const { version } = require('./package.json');
  const cache = path.join(cacheFolder(), `${name}-${version}-${process.arch}-${process.versions.v8}.code`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const locals = ['exports', 'require', 'module', '__filename', '__dirname', ...undeclared];
  const script = new Script(`(function (${locals.join(', ')}) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} };
  const load = (wanted: string): unknown => (lazy.includes(wanted) ? deferred(() => require(wanted)) : require(wanted));
  script.runInThisContext().call(module.exports, module.exports, load, module, filename, path.dirname(filename));

  let saved = cachedData !== undefined && !script.cachedDataRejected;
  return {
    exports: module.exports,
    saveCache(): void {
      if (saved) return;
      saved = true;
      try {
        writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
        renameSync(`${cache}.${process.pid}`, cache);
      } catch {
        // Without a cache the next run only starts more slowly.
      }
    },
  };
}
