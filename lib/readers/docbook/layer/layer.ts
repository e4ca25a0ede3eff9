import { createHash } from 'node:crypto';
import { Memo } from '../../../base/cache.js';
import type { Place, Warn } from '../../../base/diagnostics.js';
import { type Element, find } from '../../../base/xml/tree.js';
import {
  type Customisation,
  declarationsIn,
  isXslt,
  type Module,
  readCustomisation,
} from '../../../book/xslt/customisation.js';
import type { Whereabouts } from '../../../book/xslt/own-xml.js';
import type { Program } from '../../../book/xslt/program.js';
import { baseModules } from './base.js';
import { compatModule } from './compat.js';
import { declarationsOf, type PortedDeclaration } from './declarations.js';
import { FO, type WrittenProperty } from './formats.js';
import { failing } from './instructions.js';
import { layerProgram } from './modules.js';
import { inPrecedence } from './precedence.js';
import { reportOn } from './report.js';
import { watched } from './rules.js';
import { documentName, layerSettings, type Setting } from './settings.js';
import { HOOKS, NAMING, type Purpose, stockDefault, WORDING } from './stock.js';
import { Triage } from './triage.js';
import { F, type Key, splitKey } from './uses.js';

/** What the reader knows of DocBook. */
export interface Vocabulary {
  isParameter(name: string): boolean;
  isStructure(name: string): boolean;
}

/** A user's stylesheet for the DocBook reader, made fit to run. */
export interface Layer extends Purpose {
  custom: Customisation;
  program: Program;
  /** Whether it gets the whole document when only a part is rendered. */
  seesWhole: boolean;
  settings: Map<string, Setting>;
  /** Our parameters whose values have to be worked out, in the order that the `settings` mode gives them. */
  computed: string[];
  /** Whether the document has a say in those values. */
  computesFromDocument: boolean;
  /** The parameters that it reads and nothing declares, as xsltproc allows. */
  undeclared: Map<string, Place>;
  /** What it gives and what it uses, of the part that runs. */
  gives: ReadonlySet<Key>;
  uses: ReadonlySet<Key>;
  hooks: Element[];
  /** Its templates for elements, by the index that they tell. */
  rules: Element[];
  /** The processing instructions that it names. */
  instructions: ReadonlySet<string>;
  warnings: [Place, string][];
  /** The names of its overrides that have nothing left to do. */
  idle: string[];
  /** The properties of XSL-FO that it writes, and that carry over. */
  properties: WrittenProperty[];
}

const LISTS_SECTIONS = /^((component|division|section|set)\.toc|make\.lots)$/;
const layers = new Memo<Layer>(8);

function triageOf(custom: Customisation, { isParameter }: Vocabulary, warn: Warn): Triage {
  const isStock = custom.stock.size > 0;
  const templates = declarationsIn(custom, 'template');
  const isDropped = (name: string): boolean =>
    LISTS_SECTIONS.test(name) && !templates.some(({ attrs }) => attrs.name === name);
  const writesElements = templates.some((template) => find(template, (node) => !isXslt(node)));
  const isForPaper = ({ root }: Module): unknown =>
    find(
      root,
      (node) => node.ns === FO || /^\w+\.[\w.]+$/.test((isXslt(node, 'attribute-set') && node.attrs.name) || ''),
    );
  const isPrint = custom.stock.has('fo') || (custom.stock.has('any') && custom.modules.some(isForPaper));
  const settings = {
    isStock,
    isPrint,
    isDropped,
    mayBeForMan: custom.stock.has('manpages') || (custom.stock.has('any') && !writesElements && !isPrint),
  };
  const ported = custom.modules.flatMap((module) => declarationsOf(module, settings));
  const byElement = new Map(ported.map((declaration) => [declaration.written, declaration]));
  const declarations = inPrecedence(custom.modules[0], warn).map(
    (written) => byElement.get(written) as PortedDeclaration,
  );
  return new Triage(declarations, { isStock, isPrint }, isParameter);
}

/** Of a stylesheet that is not for DocBook XSL, all is compiled that can be, so that its faults are told as ever. */
function isCompiled(triage: Triage, declaration: PortedDeclaration): boolean {
  const { written, isOld, gives } = declaration;
  if (triage.faults.has(declaration) || (isXslt(written, 'output') && isOld)) return false;
  return triage.reached.has(declaration) || gives.length === 0 || !(triage.isStock || isOld);
}

function instructionsIn(uses: ReadonlySet<Key>): Set<string> {
  const named = [...uses].map(splitKey).flatMap(([kind, name]) => (kind === 'instruction' ? name : []));
  return new Set(uses.has('template dbhtml-attribute') ? [...named, 'dbhtml'] : named);
}

function assemble(custom: Customisation, vocabulary: Vocabulary): Layer {
  const warnings = [...custom.faults];
  const triage = triageOf(custom, vocabulary, (...warning) => warnings.push(warning));
  const { isStock, kind } = triage;
  const compiled = triage.declarations.filter((declaration) => isCompiled(triage, declaration));
  const gives = new Set(compiled.flatMap((declaration) => declaration.gives));
  const uses = new Set(compiled.flatMap(({ findings }) => [...findings.uses.keys()]));
  const settings = layerSettings(triage, uses);
  const isForDocbook = custom.imports.has('docbook');
  const isComputed = ([name, { value, written }]: [string, Setting]): boolean =>
    value === undefined && (name === WORDING ? documentName(written) === undefined : vocabulary.isParameter(name));
  const computed = isForDocbook ? [...settings].filter(isComputed).map(([name]) => name) : [];
  const isKnown = (name: string): boolean => vocabulary.isParameter(name) || stockDefault(name) !== undefined;
  const undeclared = new Map(
    compiled
      .flatMap(({ findings, isOld }) => (isOld ? [...findings.uses] : []))
      .filter(([key]) => /^variable (?!hdoc\.)[^:]+$/.test(key) && !gives.has(key) && !isKnown(splitKey(key)[1]))
      .map(([key, place]) => [splitKey(key)[1], place]),
  );
  const seesWhole = isStock || [...uses].some((key) => !gives.has(key) && compatModule(key) === 'compat/refentry');
  const modules = [...(seesWhole ? ['parts'] : []), ...(isStock ? ['core', 'habits'] : [])];
  const isWanted = (name: string): boolean => isKnown(name) || undeclared.has(name);
  const base = isForDocbook
    ? baseModules({ gives, uses, kind, modules, computed, isWanted }, custom.modules.length)
    : [];

  const rules = isStock ? compiled.filter((declaration) => declaration.gives.includes('mode #default')) : [];
  const standIn = (declaration: PortedDeclaration): Element[] => {
    const { written, ported, findings } = declaration;
    for (const [call, key] of findings.chances) {
      const fault = triage.lack(key, declaration);
      if (fault) Object.assign(call, failing(call, fault));
    }
    if (settings.get(written.attrs.name ?? '')?.written === written)
      return ported.map((node) => ({ ...node, name: 'param' }));
    if (isStock && declaration.gives.includes(NAMING))
      return ported.map((node) => ({ ...node, attrs: { ...node.attrs, name: `${F}:own-id` } }));
    const index = rules.indexOf(declaration);
    return index < 0 ? ported : ported.flatMap((rule) => watched(rule, index, vocabulary.isStructure));
  };
  const program = layerProgram(custom, new Map(compiled.map((one) => [one.written, standIn(one)])), base);
  const report = isForDocbook ? reportOn(triage) : undefined;
  return {
    custom,
    program,
    ...kind,
    seesWhole,
    settings,
    computed,
    computesFromDocument: !isStock || triage.mayReadDocument(computed.map((name): Key => `variable ${name}`)),
    undeclared,
    gives,
    uses,
    hooks: compiled
      .map(({ written }) => written)
      .filter((node) => node.name === 'template' && HOOKS.has(node.attrs.name ?? '')),
    rules: rules.map(({ written }) => written),
    instructions: instructionsIn(uses),
    warnings: [...warnings, ...(report?.warnings ?? [])],
    idle: report?.idle ?? [],
    properties: report?.properties ?? [],
  };
}

export function openLayer(stylesheet: string, vocabulary: Vocabulary, where?: Whereabouts): Layer {
  const custom = readCustomisation(stylesheet, where);
  const written = JSON.stringify([[...custom.stock], custom.modules.map(({ path, root }) => [path, root])]);
  const key = createHash('sha256').update(written).digest('hex');
  return layers.get(key) ?? layers.set(key, assemble(custom, vocabulary));
}
