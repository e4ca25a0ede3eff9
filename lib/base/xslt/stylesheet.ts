import type { Element } from '../xml/tree.js';
import { beyond, fault } from '../xpath/beyond.js';
import type { OwnFunction } from '../xpath/context.js';
import { IDS } from '../xpath/old-functions.js';
import { type Signs, USUAL_SIGNS } from '../xpath/pictures.js';
import { conversion } from '../xpath/types.js';
import type { Items } from '../xpath/values.js';
import { modeName, nextRule } from './calls.js';
import { attributeSets, inSuccession } from './constructors.js';
import { declaredName, enter, isYes, leading, onlyOf, PRIORITY, wordsIn } from './grammar.js';
import { compileBody, compileContent, ownCallsOf } from './instructions.js';
import type { Sheet } from './job.js';
import {
  type Declared,
  type Environment,
  type Excused,
  type Execution,
  frameOf,
  type Instruction,
  type KeyDefinition,
  NO_PARAMETERS,
  type Passed,
  type Template,
  type TemplateRule,
  type Value,
} from './model.js';
import { type Declaration, readDeclarations } from './modules.js';
import { compilePattern } from './patterns.js';
import { guarded, leniently, located, unlessFailing, unlessFaulty } from './recovery.js';
import { Rules } from './rules.js';
import { stripping } from './spaces.js';
import { bound, expression, gathered, typeOf } from './values.js';

export interface Global {
  value: Value;
  declaration: Declaration;
  /** For a parameter: makes what is given fit its type. */
  accept: ((given: Items) => Items) | undefined;
}

function add<Member>(lists: Map<string, Member[]>, name: string, member: Member): void {
  lists.set(name, [...(lists.get(name) ?? []), member]);
}

/**
 * A stylesheet with all that it imports. The user's part is compiled at once, so that no fault in it waits for a
 * document that reaches it. Each of our own templates is compiled when it first runs.
 */
export class Stylesheet implements Declared {
  readonly globals = new Map<string, Global>();
  readonly keys = new Map<string, KeyDefinition[]>();
  /** Takes out of a document the white space that is not wanted. */
  readonly strip: (root: Element) => Element;
  /** The faults that were found in compiling a user's XSLT 1.0. */
  readonly excused: Excused[] = [];
  readonly #signs = new Map<string, Signs>();
  readonly #aliases = new Map<string, string>();
  readonly #templates = new Map<string, Template>();
  readonly #functions = new Map<string, OwnFunction>();
  readonly #sets = new Map<string, Instruction[]>();
  readonly #modes = new Map<string, Rules>();
  readonly #copying = new Map<string, boolean>();
  readonly #rules: (Omit<TemplateRule, 'rank'> & { modes: string[] })[] = [];
  readonly #taken = new Set<string>();
  readonly #parts: { isUsers: boolean; compile: () => unknown }[] = [];

  constructor(sheet: Sheet) {
    const declarations = readDeclarations(sheet, this, this.excused);
    this.strip = stripping(declarations);
    const templates = new Map<Declaration, Template>();
    const each = (kinds: RegExp, work: (one: Declaration) => unknown): void => {
      for (const one of declarations) if (kinds.test(one.node.name)) unlessFaulty(one.env, () => work(one));
    };
    each(/^template$/, (one) => templates.set(one, this.#template(one)));
    each(/^(?!template$)/, (one) => this.#declare(one));
    // Patterns may name any variable or function, so they come after those.
    each(/^key$/, (one) => this.#key(one));
    this.#keyIds({ ...(declarations.at(-1) as Declaration).env, defaultNs: '' });
    each(/^template$/, (one) => templates.has(one) && this.#addRules(one, templates.get(one) as Template));
    for (const { isUsers, compile } of this.#parts) if (isUsers) compile();
  }

  hasVariable = (name: string): boolean => this.globals.has(name);
  hasFunction = (name: string): boolean => [...this.#functions.keys()].some((key) => key.startsWith(`${name}#`));
  functionNamed = (name: string, arity: number): OwnFunction | undefined => this.#functions.get(`${name}#${arity}`);
  templateNamed = (name: string): Template =>
    this.#templates.get(name) ?? fault(`a call of the template ${name}, which nothing defines`);
  attributeSet = (name: string, isOld: boolean): Instruction =>
    inSuccession(this.#sets.get(name) ?? (isOld ? [] : beyond(`the attribute set ${name}`)));
  signsNamed = (name: string): Signs => this.#signs.get(name) ?? USUAL_SIGNS;
  aliasOf = (ns: string): string => this.#aliases.get(ns) ?? ns;

  modeNamed(name: string): Rules {
    let mode = this.#modes.get(name);
    if (!mode) {
      mode = new Rules(this.#rules.filter(({ modes }) => modes.includes(name) || modes.includes('#all')));
      mode.copies = this.#copying.get(name) ?? false;
      this.#modes.set(name, mode);
    }
    return mode;
  }

  /** What a template starts with when nothing calls it. */
  startIn(mode: string): Passed {
    return { params: NO_PARAMETERS, tunnel: NO_PARAMETERS, mode: this.modeNamed(mode), rule: undefined };
  }

  #later<Given extends unknown[], Result>(
    { env }: Declaration,
    make: () => (...given: Given) => Result,
  ): () => (...given: Given) => Result {
    let made: ((...given: Given) => Result) | undefined;
    const compile = (): ((...given: Given) => Result) => {
      made ??= leniently(env, make);
      return made;
    };
    this.#parts.push({ isUsers: env.isUsers, compile });
    return compile;
  }

  /** The name of a declaration that must be the only one at its precedence. */
  #claim({ node, env, level }: Declaration, suffix: string = ''): string {
    const name = declaredName(node, env) + suffix;
    const key = `${level.precedence} ${node.name.replace('param', 'variable')} ${name}`;
    if (this.#taken.has(key)) fault('another declaration of its name', 'remove one of them');
    this.#taken.add(key);
    return name;
  }

  #declare(declaration: Declaration): void {
    const { node, env } = declaration;
    const { name: kind, attrs } = node;
    if (kind === 'variable' || kind === 'param') {
      const value = this.#later(declaration, () => bound(node, env));
      const accept = kind === 'param' ? conversion(typeOf(node, env)) : undefined;
      this.globals.set(this.#claim(declaration), { value: (context) => value()(context), accept, declaration });
    } else if (kind === 'function') this.#function(declaration);
    else if (kind === 'attribute-set') {
      const body = this.#later(declaration, () =>
        inSuccession([...attributeSets(node, env), compileContent(onlyOf(node, 'attribute'), env)]),
      );
      add(this.#sets, declaredName(node, env), (context, out) =>
        body()({ ...context, frame: frameOf(context.frame.run, context.frame) }, out),
      );
    } else if (kind === 'mode') {
      const { name = '#default', 'on-no-match': rule } = attrs;
      if (rule && rule !== 'shallow-copy' && rule !== 'text-only-copy') beyond(`on-no-match="${rule}"`);
      if (rule) this.#copying.set(modeName(name, env), rule === 'shallow-copy');
    } else if (kind === 'decimal-format') {
      const name = attrs.name ? declaredName(node, env) : '';
      this.#signs.set(name, { ...this.signsNamed(name), ...attrs });
    } else if (kind === 'namespace-alias') {
      const named = (prefix: string | undefined): string => env.scope.get(prefix?.replace('#default', '') ?? '') ?? '';
      this.#aliases.set(named(attrs['stylesheet-prefix']), named(attrs['result-prefix']));
    } else if (!/^(key|output|(strip|preserve)-space)$/.test(kind)) fault(`xsl:${kind} outside a template`);
  }

  #function(declaration: Declaration): void {
    const { node, env } = declaration;
    const parameters = leading(node, 'param')[0].map((one) => ({ one, inner: enter(one, env) }));
    const names = parameters.map(({ one, inner }) => declaredName(one, inner));
    const name = this.#claim(declaration, `#${names.length}`);
    if (!name.startsWith('{')) beyond('a function in no namespace');
    const body = this.#later(declaration, () => gathered(compileBody(node, env)));
    this.#functions.set(name, {
      types: parameters.map(({ one, inner }) => typeOf(one, inner)),
      call: (given, run) => {
        const frame = frameOf(run as Execution, this.startIn(''));
        frame.params = new Map(names.map((one, index) => [one, given[index] as Items]));
        return body()({ item: undefined, position: 0, size: 0, current: undefined, frame });
      },
    });
  }

  #key({ node, env }: Declaration): void {
    const [patterns, use] = [
      compilePattern(node.attrs.match as string, env),
      expression(node.attrs.use as string, env),
    ];
    add(this.keys, declaredName(node, env), { patterns, use, isOld: env.isOld });
  }

  #keyIds(env: Environment): void {
    const [patterns, use] = [compilePattern('*', env), expression('@id | @xml:id', env)];
    this.keys.set(IDS, [{ patterns, use, isOld: true }]);
  }

  #template(declaration: Declaration): Template {
    const { node, env } = declaration;
    const plain = leading(node, 'param')[0].filter(({ attrs }) => !isYes(attrs.tunnel));
    const takes = new Set(plain.map((one) => declaredName(one, enter(one, env))));
    const name = 'name' in node.attrs ? this.#claim(declaration) : undefined;
    const loops = (): boolean =>
      env.excuse !== undefined && !node.attrs.as && this.#templates.get(name ?? '') === named;
    const body = this.#later(declaration, () =>
      compileBody(node, loops() ? { ...env, ownCalls: ownCallsOf(node) } : env),
    );
    const withFallback = (instead: Instruction | undefined): Template => ({
      takes,
      body: env.isUsers ? guarded(node, env, body, instead) : (context, out) => body()(context, out),
    });
    const named = withFallback(this.#templates.get(name ?? '')?.body);
    if (name) this.#templates.set(name, named);
    return withFallback(nextRule);
  }

  #addRules({ node, env, level }: Declaration, template: Template): void {
    const { attrs } = node;
    const { match, priority, mode = '#default' } = attrs;
    const isWellFormed = match === undefined ? attrs.name && !priority && !attrs.mode : PRIORITY.test(priority ?? '0');
    if (!isWellFormed) fault('an xsl:template with neither a match nor a name');
    const modes = mode === '#all' ? [mode] : wordsIn(mode).map((name) => modeName(name, env));
    for (const pattern of match === undefined ? [] : compilePattern(match, env))
      this.#rules.push({
        ...pattern,
        matches: env.excuse ? unlessFailing(pattern.matches, node) : located(env, pattern.matches),
        priority: Number(priority ?? pattern.priority),
        template,
        level,
        modes,
        isWhole: priority !== undefined,
      });
  }
}
