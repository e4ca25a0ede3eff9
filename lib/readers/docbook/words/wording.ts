import path from 'node:path';
import type { Warn } from '../../../base/diagnostics.js';
import { broaderTags, languageTag } from '../../../base/language.js';
import { childElements, type Element, find } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { type Labels, labelsFor } from '../../../book/labels.js';
import { readOwnXml } from '../../../book/xslt/own-xml.js';
import type { Layer } from '../layer/layer.js';
import { documentName } from '../layer/settings.js';
import { stockKeys, WORDING } from '../layer/stock.js';
import { DOCBOOK_NAMES } from '../vocabulary/names.js';
import { labelsOfText } from './gentext.js';

export const L10N = 'http://docbook.sourceforge.net/xmlns/l10n/1.0';
const UNTITLED = /^(question|answer|qandaentry|listitem|varlistentry|glossentry)$/;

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

/** The contexts whose templates are patterns for an element. */
const PATTERNED = /^(title(-(un)?numbered)?|subtitle|xref(-number(-and-title)?)?)$/;

function isShown(key: string, context: string | undefined, name: string): boolean {
  if (context?.startsWith('title') && UNTITLED.test(name)) return false;
  const isPattern = PATTERNED.test(context ?? '') && DOCBOOK_NAMES.isElement(name.replace(/^.*\/|\.formal$/g, ''));
  return isPattern || Object.keys(labelsOfText(key, '', labelsFor('en'))).length > 0;
}

/** The generated text that a layer gives in `local.l10n.xml`. */
export class Wording {
  /** By language, and then by a key, or by a context and an element. */
  readonly #texts = new Map<string, Map<string, string>>();
  /** The texts of DocBook XSL's that the layer gives and nothing here says. */
  readonly idle = new Set<string>();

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
    const isAsked = [...(layer?.uses ?? [])].some((key) =>
      /^(template (gentext|dingbat)|variable local\.l10n)/.test(key),
    );
    const add = (lang: string, entry: Element, context?: string): void => {
      const { key = '', name = '', style, text = '' } = entry.attrs;
      const whole = context ? [context, name, ...(style ? [style] : [])].join(' ') : key;
      const [letter] = (PATTERNED.test(context ?? '') && /%[^ntscpo%]/.exec(text)) || [];
      if (letter)
        warn(
          entry,
          `the ${context} template for ${name} is not used, since ${letter} stands for nothing here; remove that`,
        );
      else if (isShown(whole, context, name) || isAsked) this.set(lang, whole, text);
      else if (context || stockKeys().has(key) || stockKeys().has(key.toLowerCase()))
        this.idle.add(context ? `${context}/${name}` : key);
      else
        warn(entry, `the text for "${key}" is not used, since nothing here says that; correct the key, or remove it`);
    };
    for (const language of childElements(source, 'l10n')) {
      if (language.attrs.href) warn(language, 'the href of l:l10n is not followed; put its text in the element');
      const lang = languageTag(language.attrs.language) ?? '';
      for (const entry of childElements(language)) {
        if (entry.name !== 'context') add(lang, entry);
        else for (const template of childElements(entry)) add(lang, template, entry.attrs.name ?? '');
      }
    }
  }

  set(lang: string, key: string, text: string): void {
    this.#texts.set(lang, (this.#texts.get(lang) ?? new Map()).set(key, text));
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
    return Object.assign({}, ...entries.map(([key, text]) => labelsOfText(key, text, labelsFor(lang))));
  }

  /** The pattern for an element in a context, such as `Lesson %n: %t`. One for the style of a link goes before the others. */
  pattern(
    context: string,
    { name, attrs }: Element,
    parent: Element | undefined,
    lang: string,
    style?: string,
  ): string | undefined {
    const specific = `${parent?.name}/${name}`;
    const isApart = specific === 'article/appendix' && context.startsWith('title');
    const names = [specific, ...(attrs[DATA.number] ? [`${name}.formal`] : []), ...(isApart ? [] : [name])];
    const keys = [...(style ? names.map((one) => `${one} ${style}`) : []), ...names];
    return keys.map((key) => this.text(`${context} ${key}`, lang)).find((text) => text !== undefined);
  }
}
