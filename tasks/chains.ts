import type { Transform } from 'node:stream';
import { log, UserError } from '../lib/base/diagnostics.js';
import { PRINT_DEFAULTS } from '../lib/book/print-parameters.js';
import { listOf } from '../lib/book/publication/options.js';
import type { Publication } from '../lib/book/publication/publication.js';
import { openSearch } from '../lib/book/publication/reach.js';
import { declarationsIn, readCustomisation, STYLESHEETS, type StylesheetName } from '../lib/book/xslt/customisation.js';
import type { XsltOptions } from '../lib/book/xslt/options.js';
import { isParameter } from '../lib/readers/docbook/parameters/parameters.js';
import { profileOf } from '../lib/readers/scenari/profile.js';
import type { WebhelpOptions } from '../lib/writers/webhelp/options.js';
import * as plugins from '../plugins/index.js';
import type { Kind } from './input/kind.js';
import type { Settings } from './settings/options.js';
import { optionsOfSite } from './shelf.js';

export type Format = 'epub' | 'pdf' | 'webhelp' | 'hdoc' | 'man';

/** A plugin, or the choice of one for a book, with what the progress line says while it works. */
export type Stage = [doing: string, plugin: Transform | ((book: Publication) => Transform)];

const isOffered = (name: string): name is Format => name === 'pdf' || name === 'epub';

/** The plugins that one run's settings call for. */
export class Chains {
  readonly #stylesheets = new Map<StylesheetName, string>();
  /** The user's stylesheets that declare each parameter. */
  readonly #declared = new Map<string, string[]>();

  #manLayer: string | undefined;
  /** A layer on DocBook XSL's `fo` folder. */
  #printLayer: string | undefined;

  constructor(readonly settings: Settings) {
    for (const file of listOf(settings.stylesheet)) {
      const custom = readCustomisation(file, openSearch(process.cwd(), this.#readerOptions(), []));
      const [imported, ...others] = custom.imports;
      // A project often has a layer for its man pages, and one for print, beside the one for its book.
      const name = custom.stock.has('manpages') ? 'man' : imported;
      if (name !== imported) this.#manLayer = file;
      const names = Object.keys(STYLESHEETS).map((ours) => `gulp-hdoc:${ours}`);
      if (!name || others.length > 0)
        throw new UserError(
          { file },
          `a stylesheet must import DocBook XSL or exactly one of ${names.join(', ')}; correct its xsl:import`,
        );
      const isForPrint = name === 'docbook' && custom.stock.has('fo');
      if (isForPrint ? this.#printLayer : this.#stylesheets.has(name))
        throw new UserError({ file }, `another stylesheet imports gulp-hdoc:${name} too; include one in the other`);
      if (isForPrint) this.#printLayer = file;
      else this.#stylesheets.set(name, file);
      for (const {
        attrs: { name: param = '' },
      } of declarationsIn(custom, 'param'))
        this.#declared.set(param, [...(this.#declared.get(param) ?? []), file]);
    }
  }

  #xslt(name: StylesheetName): XsltOptions {
    const stylesheet = this.#stylesheets.get(name);
    return stylesheet ? { stylesheet, params: this.settings.params } : {};
  }

  /** The stylesheet that DocBook is read with for a format. */
  layerOf(name: StylesheetName, format?: Format): string | undefined {
    const own = this.#stylesheets.get(name);
    return (format === 'pdf' ? (this.#printLayer ?? own) : own) ?? this.#printLayer ?? this.#manLayer;
  }

  /** DocBook gets every parameter that is not another stylesheet's, so that it can warn of those that do nothing. */
  docbookOptions(name: StylesheetName, format?: Format): plugins.DocbookOptions {
    const stylesheet = this.layerOf(name, format);
    const isAnothers = (param: string): boolean => {
      const owners = this.#declared.get(param);
      return owners !== undefined && !owners.includes(stylesheet ?? '');
    };
    const entries = Object.entries(this.settings.params ?? {}).filter(
      ([param]) => isParameter(param) || !isAnothers(param),
    );
    return { ...this.#readerOptions(), stylesheet, params: Object.fromEntries(entries) };
  }

  #readerOptions(): plugins.ReaderOptions {
    const { allow, path, lang, labels, strict, limits, validate } = this.settings;
    const catalogs = [...listOf(this.settings.catalogs), ...listOf(validate?.catalogs)];
    return { allow, path, catalogs, lang, labels, strict, limits };
  }

  /** For a run with no DocBook input, where nothing else would say so. */
  warnOfIdleParameters(): void {
    const idle = Object.keys(this.settings.params ?? {}).filter(
      (param) => !this.#declared.has(param) && !Object.hasOwn(PRINT_DEFAULTS, param),
    );
    if (idle.length > 0)
      log(
        'warn',
        `warning: no input is DocBook, and no stylesheet declares ${idle.join(', ')}, so it does nothing; remove it`,
      );
  }

  reader(kind: Kind, format?: Format): Stage[] {
    if (kind === 'hdoc') return [['reading', plugins.unzipHdoc(this.#readerOptions())]];
    if (kind === 'docbook') return [['reading', plugins.docbookToHdoc(this.docbookOptions('docbook', format))]];
    const { root, trainerNotes } = this.settings;
    const converter = (book: Publication): Transform =>
      profileOf(book).model.reader === 'opale'
        ? plugins.opaleToHdoc(this.#xslt('opale'))
        : plugins.dokielToHdoc({ ...this.#xslt('dokiel'), trainerNotes });
    return [
      ['reading', plugins.unzipScar({ ...this.#readerOptions(), root: listOf(root)[0] })],
      ['assembling', plugins.assembleScenari()],
      ['converting', converter],
    ];
  }

  pages(options: plugins.SplitOptions): Stage[] {
    return [
      ['finding resources', plugins.findRessources()],
      ['making chapters', plugins.splitSections({ ...this.#xslt('hdoc'), ...options })],
    ];
  }

  sitePages(): Stage[] {
    return this.pages({ depth: this.settings.depth ?? 2 });
  }

  siteOptions(): WebhelpOptions {
    const { webhelp, css } = this.settings;
    const download = listOf(webhelp?.download).filter((name) => !isOffered(name));
    return { ...this.#xslt('webhelp'), ...webhelp, css: [...listOf(css), ...listOf(webhelp?.css)], download };
  }

  /** The formats that a site's `download` option names in place of files. */
  offered(): Format[] {
    return [...new Set(listOf(this.settings.webhelp?.download).filter(isOffered))];
  }

  /** What follows the reader. A man page is made straight from the input. `folder` is that of a site among several. */
  writer(format: Format, folder?: string): Stage[] {
    const { epub, pdf, webhelp, search, hdoc, css, params } = this.settings;
    switch (format) {
      case 'epub':
        return [
          ...this.pages({ depth: this.settings.depth ?? 1 }),
          [
            'listing the files',
            plugins.generateOpf({ ...this.#xslt('package'), ...epub, css: [...listOf(css), ...listOf(epub?.css)] }),
          ],
          ['making the contents', plugins.generateToc(this.#xslt('toc'))],
          ['packing', plugins.epubZip()],
        ];
      case 'pdf':
        return [
          ...this.pages({ maxSize: 0 }),
          [
            'preparing the pages',
            plugins.generateTypst({ ...this.#xslt('pdf'), ...pdf, params: { ...params, ...pdf?.params } }),
          ],
          ['typesetting', plugins.typstPdf()],
        ];
      case 'webhelp': {
        const pages = plugins.webhelpPages(folder ? optionsOfSite(this.siteOptions(), folder) : this.siteOptions());
        const index: Stage[] = webhelp?.search === false ? [] : [['indexing', plugins.webhelpIndex(search)]];
        return [...this.sitePages(), ['making pages', pages], ...index];
      }
      case 'hdoc':
        return [
          ['finding resources', plugins.findRessources()],
          ['packing', plugins.zipHdoc(hdoc)],
        ];
      case 'man':
        return [
          [
            'making man pages',
            plugins.refentryToMan(this.docbookOptions(this.#stylesheets.has('man') ? 'man' : 'docbook')),
          ],
        ];
    }
  }
}
