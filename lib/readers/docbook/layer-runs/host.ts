import { diagnostic, type Place } from '../../../base/diagnostics.js';
import { languageTag } from '../../../base/language.js';
import { displayPath } from '../../../base/paths.js';
import { percentDecode } from '../../../base/source/source.js';
import { DOCBOOK } from '../../../base/xml/namespaces.js';
import type { Reading } from '../../../base/xml/reading.js';
import { childElements, type Element, findAll, type Node } from '../../../base/xml/tree.js';
import { type Labels, labelsFor } from '../../../book/labels.js';
import type { Publication } from '../../../book/publication/publication.js';
import { Documents } from '../../../book/xslt/documents.js';
import { rootOf, type Transformation, transformToNodes } from '../../../book/xslt/transform.js';
import { formatTime } from '../document/timestamps.js';
import type { Layer } from '../layer/layer.js';
import { forTidiedTree } from '../vocabulary/profile-expressions.js';
import { gentext } from '../words/gentext.js';
import { localisation } from '../words/localisation.js';
import type { Wording } from '../words/wording.js';

/** How xsl/compat/localisations.xsl names the file for a language. A layer may put DocBook XSL's folder before it. */
const LANGUAGE_FILE = /gulp-hdoc-l10n-(\w+)$/;

/** What a layer runs with. */
export interface Surroundings {
  book: Publication;
  reading: Reading;
  wording: Wording;
}

/** Answers what the modules of xsl/compat cannot work out in XSLT. Each method is a question of `f:ask`. */
export class Host {
  /** The names of the elements that each of the layer's rules has matched, and the rules that have run. */
  readonly matches = new Map<number, string>();
  readonly runs = new Set<number>();
  readonly #documents: Documents;
  readonly #seen = new Set<Element | undefined>();
  readonly #warned = new Set<string>();
  readonly #labels = new Map<string, Labels>();
  readonly #localisations = new Map<string, Element>();

  constructor(
    readonly layer: Layer,
    readonly around: Surroundings,
    /** Whether it asks for every text, shown or not. */
    readonly isSurvey: boolean = false,
  ) {
    this.#documents = new Documents(around.book.facts.search, (place, message) => this.#warn(place, message));
  }

  /** Runs the layer on a tree. */
  run(source: Element, { params, ...options }: Transformation): Promise<Node[]> {
    const { book, reading } = this.around;
    const { program, seesWhole } = this.layer;
    const ask = (question: Question, ...given: [string, string, string]): unknown => this[question](...given) ?? null;
    const run = {
      program,
      prolog: seesWhole ? reading.prolog : [],
      params: { ...params, 'hdoc.host': ask, 'hdoc.is-print': Number(this.layer.isPrint) },
    };
    return transformToNodes('docbook', source, book, { ...run, ...options });
  }

  /** The `body` of one element, which is all that the layer sees. */
  async renderAlone(part: Element, run: Transformation): Promise<Element> {
    return rootOf(await this.run(part, run), this.layer.program.file);
  }

  /** Once for each place, since a run that SaxonJS takes over asks everything again. */
  #warn(place: Place, message: string): void {
    const line = diagnostic(place, message);
    if (!this.#warned.has(line)) this.around.book.warn(place, message);
    this.#warned.add(line);
  }

  ran(rule: string): void {
    this.runs.add(Number(rule));
  }

  matched(rule: string, name: string): void {
    this.matches.set(Number(rule), name);
  }

  language(written: string): string {
    const { lang, langIsForced } = this.around.book.facts;
    return (langIsForced ? undefined : languageTag(written)) ?? lang;
  }

  #labelsIn(lang: string): Labels {
    const { book } = this.around;
    if (!this.#labels.has(lang)) this.#labels.set(lang, lang === book.facts.lang ? book.labels : labelsFor(lang));
    return this.#labels.get(lang) as Labels;
  }

  localisation(written: string): Element {
    const lang = languageTag(written) ?? 'en';
    if (!this.#localisations.has(lang)) this.#localisations.set(lang, localisation(lang, this.#labelsIn(lang)));
    return this.#localisations.get(lang) as Element;
  }

  /** The text of a template in a context. Its name may be a path, of which as much counts as has one. */
  template(context: string, path: string, written: string): string | undefined {
    const lang = this.language(written);
    const names = path.split('/').map((_, index, steps) => steps.slice(index).join('/'));
    const ours = childElements(
      childElements(this.localisation(lang), 'context').find(({ attrs }) => attrs.name === context),
    );
    const texts = [
      ...names.map((name) => this.around.wording.text(`${context} ${name}`, lang)),
      ...names.map((name) => ours.find(({ attrs }) => attrs.name === name)?.attrs.text),
    ];
    return texts.find((text) => text !== undefined);
  }

  gentext(key: string, written: string): string {
    const lang = this.language(written);
    const local = this.around.wording.text(key, lang);
    const { text, isOwn } =
      local === undefined ? gentext(key, lang, this.#labelsIn(lang)) : { text: local, isOwn: true };
    if (!isOwn && !this.isSurvey)
      this.#warn(
        { file: this.layer.program.file },
        `there is no text for "${key}" in ${lang}, so "${text}" is shown; add it to local.l10n.xml`,
      );
    return text;
  }

  time(format: string, date?: string, padding?: string): string {
    return formatTime(format, this.around.book, padding !== '0', date);
  }

  expression(written: string): string {
    return forTidiedTree(written);
  }

  encodeURI = encodeURI;
  encodeURIComponent = encodeURIComponent;
  decodeURI = percentDecode;

  /** A file is looked for beside the module that names it, the main stylesheet and the document. */
  document(name: string, module: string, line: string): Element | undefined {
    const lang = LANGUAGE_FILE.exec(name)?.[1];
    if (lang) return this.localisation(lang);
    const beside = [module, this.layer.custom.modules[0].path, this.around.book.facts.input];
    const root = this.#documents.find(name, beside, { file: displayPath(module), line: Number(line) });
    if (root && !this.#seen.has(root)) for (const node of findAll(root, ({ ns }) => ns === DOCBOOK)) node.ns = '';
    this.#seen.add(root);
    return root;
  }
}

type Question = Exclude<keyof Host, 'run' | 'renderAlone' | 'layer' | 'around' | 'isSurvey' | 'matches' | 'runs'>;
