import type { Defined, Plugin } from '../kit/definition.js';
import type { AnyFormat, AnyReader, OwnBuild } from '../kit/traits.js';
import { log, UserError } from '../lib/base/diagnostics.js';
import { PRINT_DEFAULTS } from '../lib/book/print-parameters.js';
import { checkOptions, listOf } from '../lib/book/publication/options.js';
import { doing } from '../lib/book/publication/progress.js';
import { openSearch } from '../lib/book/publication/reach.js';
import { declarationsIn, readCustomisation, STYLESHEETS, type StylesheetName } from '../lib/book/xslt/customisation.js';
import type { XsltOptions } from '../lib/book/xslt/options.js';
import { isParameter } from '../lib/readers/docbook/parameters/parameters.js';
import { fromAsciidoc } from '../plugins/docbook/translate.js';
import { type DocbookOptions, findRessources, type ReaderOptions, splitSections } from '../plugins/index.js';
import { optionsFor } from './settings/catalogue.js';
import type { Settings } from './settings/options.js';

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
  layerOf(format?: AnyFormat, purpose: StylesheetName = 'docbook'): string | undefined {
    const own = this.#stylesheets.get(purpose) ?? this.#stylesheets.get('docbook');
    return (format?.isForPrint ? (this.#printLayer ?? own) : own) ?? this.#printLayer ?? this.#manLayer;
  }

  /** DocBook gets every parameter that is not another stylesheet's, so that it can warn of those that do nothing. */
  #docbookOptions(stylesheet: string | undefined): DocbookOptions {
    const isAnothers = (param: string): boolean => {
      const owners = this.#declared.get(param);
      return owners !== undefined && !owners.includes(stylesheet ?? '');
    };
    const entries = Object.entries(this.settings.params ?? {}).filter(
      ([param]) => isParameter(param) || !isAnothers(param),
    );
    return { ...this.#readerOptions(), stylesheet, params: Object.fromEntries(entries) };
  }

  #readerOptions(): ReaderOptions {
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

  /** The formats that a site's `download` option names in place of files. */
  offered(): AnyFormat[] {
    const { formats, webhelp } = this.settings;
    const names = [...new Set(listOf(webhelp?.download))];
    return names.flatMap((name) => formats.filter((format) => format.isDownload && format.name === name));
  }

  /** What a chain is told, on the way to a format. */
  build(format?: AnyFormat, siteFolder?: string, reader?: AnyReader): OwnBuild {
    return {
      settings: this.settings,
      readerOptions: this.#readerOptions(),
      siteFolder,
      offered: this.offered().map(({ name }) => name),
      optionsOf: (other) => optionsFor(other, this.settings),
      xslt: (name) => this.#xslt(name),
      translate:
        reader?.translator?.(optionsFor(reader, this.settings)) ?? fromAsciidoc(this.settings.asciidoc?.attributes),
      docbookOptions: (purpose) => this.#docbookOptions(this.layerOf(format, purpose)),
      pages: (options) => [
        doing('finding resources', findRessources()),
        doing('making chapters', splitSections({ ...this.#xslt('hdoc'), ...options })),
      ],
    };
  }

  /** The plugins of a reader or a format. */
  of(defined: Defined, build: OwnBuild = this.build()): Plugin[] {
    const options = optionsFor(defined, this.settings);
    const plugins = defined.chain(options, build);
    // After its plugins, which say it under their own names.
    checkOptions(defined.name, options, defined.options);
    return plugins;
  }
}
