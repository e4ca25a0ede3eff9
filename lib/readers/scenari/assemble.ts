import path from 'node:path';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { limitError } from '../../base/limits.js';
import { mediaType } from '../../base/media-types.js';
import { type Entry, foldName, relativeUrl } from '../../base/source/source.js';
import { slug, UniqueNames } from '../../base/text.js';
import { REPEAT_COST, Reading } from '../../base/xml/reading.js';
import {
  bareElement,
  child,
  childElements,
  type Element,
  find,
  isElement,
  lineOf,
  type Node,
} from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { weigh } from '../../book/publication/allowance.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { safeId } from '../../book/xhtml/ids.js';
import {
  findTarget,
  isAddress,
  isLink,
  isReference,
  itemsOf,
  modelOf,
  OPALE,
  refUriOf,
  workspacePaths,
} from './items.js';
import { profileOf } from './profile.js';
import { inspect } from './resources.js';
import { usedPaths } from './roots.js';
import { isExcluded, versionOf, warnOfIgnoredSwitches } from './versions.js';
import { NEVER_ITEMS } from './workspace.js';

class Assembler {
  /** The id of each item's first appearance. */
  readonly #shown = new Map<Vinyl, string>();
  readonly #links: { node: Element; target: Vinyl }[] = [];
  readonly #references = new Map<Vinyl, string>();
  readonly #keys = new UniqueNames();
  readonly #ids = new UniqueNames();
  readonly #chain: string[] = [];
  readonly #reading: Reading;
  readonly #items: Map<string | undefined, Vinyl>;
  readonly #version: string;
  /** Each resource, with its file and the name of its slot. */
  readonly resources: [Element, Entry, string][] = [];

  constructor(readonly book: Publication) {
    this.#reading = new Reading({ limits: book.facts.limits });
    for (const file of book.files('source', 'content')) this.#reading.noteRead(file.path, weigh([book.tree(file)]) / 4);
    this.#items = new Map(book.files('source', 'content').map((file) => [tagOf(file).origin, file]));
    this.#version = versionOf(book.files('content').map((file) => book.tree(file))[0]);
  }

  run(): Element {
    const [root] = this.book.files('content');
    const main = root ? this.#include(root, this.book.tree(root), 0) : [];
    if (root) warnOfIgnoredSwitches(this.book.tree(root), this.book.warn);
    const annexes = this.#annexes();
    for (const file of this.book.facts.rootWasChosen ? [] : this.#spare()) {
      const tree = this.book.tree(file);
      if (isReference(tree) && (!root || modelOf(tree)?.ns !== OPALE)) this.#cite(file);
      else if (root)
        this.book.warn(
          { file: tagOf(file).label },
          `no item uses ${tagOf(file).path}, so it is left out; refer to it or delete it`,
        );
      else if (!this.#shown.has(file)) annexes.push(bareElement('annex', {}, this.#include(file, tree, 0)));
    }
    const references: Element[] = [];
    for (const [file, key] of this.#references) {
      references.push(bareElement('reference', { key }, this.#include(file, this.book.tree(file), 0)));
      annexes.push(...this.#annexes());
    }
    annexes.push(...this.#annexes());
    return bareElement('workspace', {}, [
      bareElement('main', {}, main),
      ...annexes,
      bareElement('references', {}, references),
    ]);
  }

  /** An item that is only linked to still has to be somewhere for the link to lead to. */
  #annexes(): Element[] {
    const annexes: Element[] = [];
    for (const { node, target } of this.#links) {
      if (!this.#shown.has(target)) annexes.push(bareElement('annex', {}, this.#include(target, node, 0)));
      node.attrs[DATA.link] = this.#shown.get(target) as string;
    }
    this.#links.length = 0;
    return annexes;
  }

  /** The items that nothing refers to. What only they, or another version, refer to goes with them. */
  #spare(): Vinyl[] {
    const { book } = this;
    const { included, linked } = usedPaths(book);
    for (const { message } of profileOf(book).broken.values())
      book.warn({}, `a file that is not used here cannot be read: ${message}`);
    const hasRoot = book.files('content').length > 0;
    const isUsed = (name: string): boolean => hasRoot && (included.has(name) || linked.has(name));
    return itemsOf(book).filter(
      (file) => !this.#shown.has(file) && !this.#references.has(file) && !isUsed(foldName(tagOf(file).path)),
    );
  }

  #cite(file: Vinyl): string {
    const written = lineOf(find(this.book.tree(file), ({ name }) => name === 'id'));
    if (!this.#references.has(file)) this.#references.set(file, this.#keys.take(safeId(written || file.stem)));
    return this.#references.get(file) as string;
  }

  #include(file: Vinyl, from: Element, depth: number): Element[] {
    const { origin = '' } = tagOf(file);
    const { limits } = this.book.facts;
    if (this.#chain.includes(origin)) {
      throw new UserError(
        from,
        `these items form a cycle: ${[...this.#chain, origin].join(' → ')}; make one of the inclusions a link`,
      );
    }
    if (this.#chain.length >= limits.includeDepth)
      throw limitError(from, 'items nest too deeply', 'includeDepth', limits);
    this.#chain.push(origin);
    const stem = safeId(slug(file.stem) || 'item');
    const id = this.#ids.take(stem);
    const repeated = this.#shown.has(file);
    if (repeated) this.#reading.charge(REPEAT_COST, from);
    else this.#shown.set(file, id);
    const models = childElements(this.book.tree(file)).map((model) => this.#copy(model, origin, depth, repeated));
    if (models[0])
      Object.assign(models[0].attrs, { [DATA.id]: id, [DATA.item]: origin }, id !== stem && { [DATA.stem]: stem });
    this.#chain.pop();
    return models;
  }

  #copy(node: Element, from: string, depth: number, repeated: boolean): Element {
    const { limits } = this.book.facts;
    if (depth > limits.nesting * 2) throw limitError(node, 'elements nest too deeply', 'nesting', limits);
    if (repeated) this.#reading.spendElement(node, node);
    const children = node.children.flatMap((item): Node[] => {
      if (!isElement(item)) return [item];
      return isExcluded(item, this.#version) ? [] : [this.#copy(item, from, depth + 1, repeated)];
    });
    const copy = { ...node, attrs: { ...node.attrs }, children };
    if (node.name === 'zone' && (child(node, 'spatial') ?? child(node, 'screenZoneMeta')))
      copy.attrs[DATA.zone] = this.#ids.take('zone');
    const uri = refUriOf(node);
    if (uri) this.#follow(copy, uri, from, depth);
    return copy;
  }

  #follow(node: Element, uri: string, from: string, depth: number): void {
    const { source, search } = this.book.facts;
    const { nested, broken } = profileOf(this.book);
    const own = findTarget(source, workspacePaths(uri, from, nested));
    // An item is part of its workspace, so only a picture or another resource is searched for.
    const elsewhere = 'reason' in own && NEVER_ITEMS.test(uri) && search.find({ reference: uri.replace(/^\/+/, '') });
    const found: typeof own = elsewhere ? { file: elsewhere } : own;
    if ('reason' in found) {
      this.book.warn(node, `the item "${uri}", which ${from} refers to, ${found.reason}`);
      if (!isLink(node)) node.children.push(bareElement('missing', { name: path.posix.basename(uri) }));
      return;
    }
    const fault = broken.get(found.file.path) ?? broken.get(found.meta?.path ?? '');
    if (fault) throw fault;
    const item = this.#items.get(found.file.path);
    const tree = item && this.book.tree(item);
    if (!item || !tree) node.children.push(this.#resource(found.file, found.meta, node, depth));
    else if (modelOf(tree)?.name === 'bib') node.children.push(bareElement('citation', { key: this.#cite(item) }));
    else if (isLink(node) && !isAddress(tree)) this.#links.push({ node, target: item });
    else node.children.push(...this.#include(item, node, depth));
  }

  #resource(file: Entry, meta: Entry | undefined, at: Element, depth: number): Element {
    const description = meta && this.#items.get(meta.path);
    const tree = description && this.book.tree(description);
    const models = tree?.name === 'item' ? childElements(tree) : tree ? [tree] : [];
    const about = models.map((model) => this.#copy(model, meta?.path ?? '', depth + 10, true));
    const type = mediaType(file.path);
    const resource = {
      ...bareElement(
        'resource',
        { src: relativeUrl('', file.path), name: path.posix.basename(file.path), type },
        about,
      ),
      file: at.file,
      line: at.line,
    };
    this.resources.push([resource, file, at.name]);
    return resource;
  }
}

/** Joins the items into one tree, in their place on the stream. */
export async function assemble(book: Publication): Promise<void> {
  const assembler = new Assembler(book);
  const workspace = assembler.run();
  for (const resource of assembler.resources) await inspect(book, ...resource);
  for (const file of book.files('source', 'content')) book.remove(file);
  book.add('assembled.xml', workspace, { role: 'content' });
}
