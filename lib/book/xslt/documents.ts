import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Place, Warn } from '../../base/diagnostics.js';
import { isRemote } from '../../base/source/source.js';
import type { Element } from '../../base/xml/tree.js';
import { pathIn, readOwnXml, searchFrom, type Whereabouts } from './own-xml.js';

/** The files that a user's stylesheet reads with `document()`. Each is one tree, however often it is asked for. */
export class Documents {
  readonly #read = new Map<string, Element>();

  constructor(
    readonly where: Whereabouts,
    readonly warn: Warn,
  ) {}

  /** A file is looked for beside each of some others, and then as an import is. The empty name is the first of those. */
  find(name: string, beside: string[], place: Place): Element | undefined {
    const wanted = pathIn(name);
    const from = path.resolve(beside[0] ?? '');
    const file =
      beside.map((base) => path.resolve(name ? path.dirname(base) : base, wanted)).find(existsSync) ??
      searchFrom(from, this.where).find({ reference: name, from, isXml: true })?.absolute;
    if (!file) {
      const fault = isRemote(name)
        ? 'is on the network, where nothing is fetched from; name a local copy'
        : 'was not found; correct the path';
      return void this.warn(place, `the document "${name}" ${fault}`);
    }
    if (!this.#read.has(file)) this.#read.set(file, readOwnXml(file, this.where, this.warn, false));
    return this.#read.get(file);
  }
}
