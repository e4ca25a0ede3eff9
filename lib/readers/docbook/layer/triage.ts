import type { Place } from '../../../base/diagnostics.js';
import { cureFor } from './advice.js';
import { compatModule } from './compat.js';
import type { PortedDeclaration } from './declarations.js';
import { isLive, isStockName, type Purpose, stockDefault, titlePageOwner } from './stock.js';
import { type Key, type Obstacle, splitKey } from './uses.js';

const BUILT_IN = /^(f:|\{http:\/\/(www\.w3\.org|saxonica\.com)\/)/;

/** The layer's own calls of these get ours too, since only ours know where the pages are. */
const isSuperseded = (key: Key): boolean => /^template href\.target(\.uri)?$/.test(key);

export const placeText = ({ file, line }: Place): string => `${file}:${line}`;

/** Decides which declarations of a layer are compiled. */
export class Triage {
  /** Those that cannot run here. */
  readonly faults = new Map<PortedDeclaration, Obstacle>();
  /** Those that our rendering can come to. */
  readonly reached = new Set<PortedDeclaration>();
  readonly #givers = new Map<Key, PortedDeclaration[]>();

  constructor(
    /** In rising precedence. */
    readonly declarations: PortedDeclaration[],
    readonly kind: Purpose,
    readonly isParameter: (name: string) => boolean,
  ) {
    for (const declaration of declarations)
      for (const key of declaration.gives) this.#givers.set(key, [...this.giversOf(key), declaration]);
    for (let before = -1; before !== this.faults.size; ) {
      before = this.faults.size;
      for (const declaration of declarations) {
        const fault = this.faults.get(declaration) ?? this.#faultOf(declaration);
        if (fault) this.faults.set(declaration, fault);
      }
    }
    for (const declaration of declarations) if (this.isRoot(declaration)) this.#reach(declaration);
  }

  get isStock(): boolean {
    return this.kind.isStock;
  }

  giversOf(key: Key): PortedDeclaration[] {
    return this.#givers.get(key) ?? [];
  }

  isRoot({ gives }: PortedDeclaration): boolean {
    return gives.some(
      (key) => isLive(key, this.kind) || (key.startsWith('variable ') && this.isParameter(splitKey(key)[1])),
    );
  }

  isMentioned(key: Key): boolean {
    return this.declarations.some(({ findings, gives }) => findings.uses.has(key) && !gives.includes(key));
  }

  /** Whether the values of some variables may depend on the document. Those that are not the layer's are plain values. */
  mayReadDocument(keys: Key[]): boolean {
    const all = new Set(keys);
    for (const key of all)
      for (const { findings } of this.giversOf(key)) for (const used of findings.uses.keys()) all.add(used);
    return [...all].some(
      (key) => compatModule(key) ?? this.giversOf(key).some(({ findings }) => findings.mayReadDocument),
    );
  }

  /** Whether we have something under this key, for a layer that has not. */
  #isSupplied(key: Key): boolean {
    const [kind, name] = splitKey(key);
    if (kind === 'variable' && (this.isParameter(name) || (stockDefault(name) ?? null) !== null)) return true;
    const isOptional = /^(set|key|instruction)$/.test(kind) || name.endsWith('?');
    return isOptional || BUILT_IN.test(name) || titlePageOwner(key) !== undefined || compatModule(key) !== undefined;
  }

  #faultOf(declaration: PortedDeclaration): Obstacle | undefined {
    const { findings, written, gives } = declaration;
    if (findings.fault) return findings.fault;
    if (this.isStock && gives.some(isSuperseded)) return { reason: 'ours knows the pages', cure: 'remove it' };
    if (this.isStock && written.attrs.match?.trim() === '/' && gives.includes('mode #default'))
      return {
        reason: 'the pages are not made by a template here',
        cure: 'add to each page with the user.* templates',
      };
    return [...findings.needs].map((key) => this.lack(key, declaration)).find(Boolean);
  }

  /** Why something that a declaration uses is not to be had, if it is not. */
  lack(key: Key, { gives, isOld }: PortedDeclaration): Obstacle | undefined {
    if (gives.includes(key) || this.#isSupplied(key)) return undefined;
    const [kind, name] = splitKey(key);
    const what = `the ${kind === 'variable' ? 'parameter' : kind} ${name.replace(/^\{.*\}/, '')}`;
    const givers = this.giversOf(key);
    const broken = (kind === 'mode' ? givers : givers.slice(-1)).find((giver) => this.faults.has(giver));
    if (broken) {
      const { reason, cure } = this.faults.get(broken) as Obstacle;
      return {
        reason: `it needs ${what} (${placeText(broken.written)}), and ${reason.replace(/^it /, 'that ')}`,
        cure,
      };
    }
    if (givers.length > 0) return undefined;
    if (isStockName(key) && (kind !== 'mode' || isOld || this.isStock))
      return { reason: `it needs ${what} of DocBook XSL, which is not here`, cure: cureFor(name) };
    if (kind === 'function' && isOld)
      return { reason: `it needs ${what}, an extension that is not here`, cure: 'write that in XSLT 3.0' };
    // xsltproc would fail only if the call were made.
    return kind === 'template' && this.isStock
      ? { reason: `it needs ${what}, which nothing defines`, cure: 'define it' }
      : undefined;
  }

  #reach(declaration: PortedDeclaration): void {
    if (this.reached.has(declaration) || this.faults.has(declaration)) return;
    this.reached.add(declaration);
    for (const key of declaration.findings.uses.keys()) for (const giver of this.giversOf(key)) this.#reach(giver);
  }
}
