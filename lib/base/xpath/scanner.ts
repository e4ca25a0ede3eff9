import type { Scope } from '../xml/scope.js';
import { sharedName } from '../xml/shared-names.js';
import { ANY_NODE, type NodeTest } from './axes.js';
import { beyond, fault } from './beyond.js';
import { mayBeLaterSyntax } from './later.js';
import type { NodeKind } from './nodes.js';
import { isGap, NAME, tokenAt } from './tokens.js';
import { isAtomicType, type SequenceType } from './types.js';

export const SCHEMA = 'http://www.w3.org/2001/XMLSchema';

/** What names mean where an expression stands. */
export interface Naming {
  scope: Scope;
  /** The namespace of an element's name that has no prefix. */
  defaultNs: string;
  /** Whether it is XSLT 1.0. */
  isOld: boolean;
}

const PLAIN_NAME = new RegExp(`^${NAME}$`, 'u');
const KINDS = new Map<string, NodeKind | undefined>([
  ['node', undefined],
  ['text', 'text'],
  ['comment', 'comment'],
  ['element', 'element'],
  ['attribute', 'attribute'],
  ['document-node', 'document'],
  ['processing-instruction', 'instruction'],
]);

export const isKindTest = (token: string): boolean => KINDS.has(token);

/** The namespace and the local part of a name, either of which may be `*`. */
export function splitName(written: string, scope: Scope, defaultNs: string): [ns: string, local: string] {
  const end = written.lastIndexOf(written.startsWith('Q{') ? '}' : ':');
  const local = sharedName(written.slice(end + 1));
  if (local !== '*' && !PLAIN_NAME.test(local)) fault(`"${written}" in the place of a name`);
  if (end < 0) return [local === '*' ? '*' : defaultNs, local];
  if (written.startsWith('Q{')) return [written.slice(2, end), local];
  const prefix = written.slice(0, end);
  return [
    prefix === '*' ? '*' : (prefix && scope.get(prefix)) || fault(`the name ${written}, whose prefix is not declared`),
    local,
  ];
}

/** The name of a variable, a template, a mode or a key, as `{namespace}local` or as its local part alone. */
export function expandedName(written: string, scope: Scope): string {
  const [ns, local] = splitName(written.trim(), scope, '');
  if (ns === '*' || local === '*') fault(`"${written}" in the place of a name`);
  return ns ? sharedName(`{${ns}}${local}`) : local;
}

/** Reads XPath's names and types, a token at a time. The token at the end is the empty string. */
export class Scanner {
  token = '';
  /** Where the current token ends. */
  end = 0;
  following = '';
  #read: number;

  constructor(
    readonly text: string,
    readonly naming: Naming,
    start: number = 0,
  ) {
    this.#read = start;
    this.take();
    this.take();
  }

  take(): string {
    const { token } = this;
    this.token = this.following;
    this.end = this.#read;
    do {
      this.following = tokenAt(this.text, this.#read);
      this.#read += this.following.length;
    } while (isGap(this.following));
    return token;
  }

  skip(token: string): boolean {
    const isThere = this.token === token;
    if (isThere) this.take();
    return isThere;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.refuse();
  }

  refuse(): never {
    return mayBeLaterSyntax(this.text)
      ? beyond(`the expression "${this.text}"`)
      : fault('an expression that is not XPath');
  }

  nameTest(kind: 'element' | 'attribute'): NodeTest {
    const { scope, defaultNs } = this.naming;
    const [ns, name] = splitName(this.take(), scope, kind === 'element' ? defaultNs : '');
    return { kind, name: name === '*' ? undefined : name, ns: ns === '*' ? undefined : ns };
  }

  kindTest(): NodeTest {
    const word = this.take();
    this.expect('(');
    let test: NodeTest = { ...ANY_NODE, kind: KINDS.get(word) };
    if (this.token !== ')' && (word === 'element' || word === 'attribute')) test = this.nameTest(word);
    else if (this.token !== ')' && word === 'processing-instruction')
      test.name = expandedName(this.take().replace(/^["']|["']$/g, ''), new Map());
    this.expect(')');
    return test;
  }

  #itemType(): SequenceType['item'] {
    if (isKindTest(this.token)) return this.kindTest();
    const word = this.take();
    if (word === 'item' || word === 'map' || word === 'array') {
      this.expect('(');
      if (word !== 'item') this.expect('*');
      this.expect(')');
      return word;
    }
    const [ns, local] = splitName(word, this.naming.scope, '');
    return ns === SCHEMA && isAtomicType(local) ? local : beyond(`the type ${word}`);
  }

  sequenceType(): SequenceType {
    const item = this.#itemType();
    return { item, occurs: /^[?*+]$/.test(this.token) ? (this.take() as SequenceType['occurs']) : '' };
  }
}
