import path from 'node:path';
import type { Warn } from '../../base/diagnostics.js';
import { broaderTags, languageTag } from '../../base/language.js';
import { childElements, type Element, find } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';
import { readOwnXml } from '../../book/xslt/own-xml.js';
import { isGentextKey, labelFor } from './gentext.js';
import type { Layer } from './layer/layer.js';
import { documentName } from './layer/settings.js';
import { WORDING } from './layer/stock.js';

const L10N = 'http://docbook.sourceforge.net/xmlns/l10n/1.0';
const UNPATTERNED = /^(note|tip|important|caution|warning|danger|formalpara|bridgehead|question|answer|qandaentry)$/;

const textsIn = (root: Element): Element | undefined => find(root, ({ name, ns }) => name === 'i18n' && ns === L10N);

/** The tree that the parameter names, unless it has to be worked out. */
function sourceOf({ custom, settings }: Layer, warn: Warn): Element | undefined {
  const { written } = settings.get(WORDING) ?? {};
  const unused = written ? undefined : custom.modules.map(({ root }) => textsIn(root)).find(Boolean);
  if (unused) warn(unused, `this text is not used; add <xsl:param name="${WORDING}" select="document('')"/>`);
  const name = written && documentName(written);
  const home = custom.modules.find(({ root }) => written && root.children.includes(written));
  if (name === undefined || !home) return undefined;
  return name ? readOwnXml(path.resolve(path.dirname(home.path), name), custom.where, warn) : home.root;
}

/** Why an entry of a language changes nothing, if it does not. */
function idleness(entry: Element, context: string | undefined, callsGentext: boolean): string | undefined {
  const { key = '', name = '', text = '' } = entry.attrs;
  if (context === undefined)
    return isGentextKey(key) || callsGentext
      ? undefined
      : `the text for "${key}" is not used, since nothing here says that`;
  const what = `the ${context} template for ${name} is not used`;
  if (/%[^nt]/.test(text.replace(/%[scp]/g, context.startsWith('xref') ? '' : '$&')))
    return `${what}, since it has a % other than %n and %t`;
  if (context.startsWith('xref') || text === '%t') return undefined;
  if (UNPATTERNED.test(name)) return `${what}, since that title has one form`;
  return text.includes('%t') ? undefined : `${what}, since it has no %t`;
}

/** The generated text that a layer gives in `local.l10n.xml`. */
export class Wording {
  /** By language, and then by a key, or by a context and an element. */
  readonly #texts = new Map<string, Map<string, string>>();

  constructor(
    readonly layer: Layer | undefined,
    readonly warn: Warn,
  ) {
    const source = layer && sourceOf(layer, warn);
    if (source) this.read(source);
  }

  /** Takes the texts of the `l:i18n` element in a tree. */
  read(tree: Element): void {
    const { layer } = this;
    const warn: Warn = (place, message) =>
      this.warn(place.file ? place : (layer?.settings.get(WORDING)?.written ?? {}), message);
    const source = textsIn(tree);
    if (!source) warn({}, `${WORDING} leads to no l:i18n element, and does nothing; add one or remove it`);
    const callsGentext = [...(layer?.uses ?? [])].some((key) => /^template (gentext|dingbat)/.test(key));
    const add = (texts: Map<string, string>, entry: Element, context?: string): void => {
      const fault = idleness(entry, context, callsGentext);
      if (fault) warn(entry, `${fault}; remove it, or match the element in a template`);
      else texts.set(context ? `${context} ${entry.attrs.name}` : (entry.attrs.key ?? ''), entry.attrs.text ?? '');
    };
    for (const language of childElements(source, 'l10n')) {
      if (language.attrs.href) warn(language, 'the href of l:l10n is not followed; put its text in the element');
      const tag = languageTag(language.attrs.language) ?? '';
      const texts = this.#texts.get(tag) ?? new Map<string, string>();
      this.#texts.set(tag, texts);
      for (const entry of childElements(language)) {
        const context = entry.attrs.name ?? '';
        if (entry.name !== 'context') add(texts, entry);
        else if (/^(title(-(un)?numbered)?|xref(-number(-and-title)?)?)$/.test(context))
          for (const template of childElements(entry)) add(texts, template, context);
        else
          warn(
            entry,
            `the context ${context} is not used, since only those of titles and cross-references are; use the labels option`,
          );
      }
    }
  }

  get isEmpty(): boolean {
    return this.#texts.size === 0;
  }

  text(key: string, lang: string): string | undefined {
    if (this.isEmpty) return undefined;
    return broaderTags(lang).reduce<string | undefined>(
      (text, tag) => this.#texts.get(tag)?.get(key) ?? text,
      undefined,
    );
  }

  /** Of two keys for one label, such as `note` and `Note`, the one that DocBook XSL shows in a heading counts. */
  labels(lang: string): Labels {
    const entries = broaderTags(lang).flatMap((tag) =>
      [...(this.#texts.get(tag) ?? [])].sort(([a], [b]) => (a < b ? 1 : -1)),
    );
    return Object.fromEntries(
      entries.flatMap(([key, text]) => (labelFor(key) && key !== key.toUpperCase() ? [[labelFor(key), text]] : [])),
    );
  }

  /** The pattern for an element in a context, such as `Lesson %n: %t`. */
  pattern(context: string, { name }: Element, parent: Element | undefined, lang: string): string | undefined {
    const specific = `${parent?.name}/${name}`;
    const isApart = specific === 'article/appendix' && context.startsWith('title');
    return this.text(`${context} ${specific}`, lang) ?? (isApart ? undefined : this.text(`${context} ${name}`, lang));
  }
}
