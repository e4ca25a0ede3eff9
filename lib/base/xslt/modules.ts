import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { XML, XSLT } from '../xml/namespaces.js';
import { parseXml } from '../xml/parse.js';
import { type Element, isElement } from '../xml/tree.js';
import { beyond, type XsltFault } from '../xpath/beyond.js';
import { contentOf, enter, isNamed } from './grammar.js';
import { compileContent } from './instructions.js';
import type { Sheet } from './job.js';
import type { Declared, Environment, Excused, Level } from './model.js';
import { unlessFaulty } from './recovery.js';

export interface Declaration {
  node: Element;
  /** What holds inside it. */
  env: Environment;
  level: Level;
}

const shipped = new Map<string, Element>();

function readShipped(url: string): Element {
  if (!shipped.has(url)) shipped.set(url, parseXml(readFileSync(fileURLToPath(url)), url, { declarations: true }));
  return shipped.get(url) as Element;
}

/** The declarations of a stylesheet and all that it imports, in rising precedence. */
export function readDeclarations({ main, modules }: Sheet, declared: Declared, excused: Excused[]): Declaration[] {
  const outermost: Environment = {
    scope: new Map([['xml', XML]]),
    defaultNs: '',
    isOld: false,
    expandsText: false,
    isUsers: false,
    excuse: undefined,
    ownCalls: new Map(),
    extensions: [],
    locals: new Map(),
    slots: { count: 0 },
    declared,
    place: {},
    content: compileContent,
  };
  const all: Declaration[] = [];
  let precedence = 0;

  const gather = (address: string, level: Level, own: Declaration[]): void => {
    const { root, isUsers } = modules.get(address) ?? { root: readShipped(address), isUsers: false };
    const outside = { ...outermost, isUsers, place: root };
    const around = unlessFaulty(outside, () => enter(root, outside)) as Environment;
    for (const node of contentOf(root)) {
      if (!isElement(node) || node.ns === '') beyond('content outside a template');
      if (node.ns !== XSLT) continue;
      const isExcused = isUsers && Number(node.attrs.version ?? root.attrs.version) < 2;
      const excuse = isExcused ? (fault: XsltFault) => void excused.push({ declaration: node, fault }) : undefined;
      const outer = { ...around, place: node, excuse };
      const env = unlessFaulty(outer, () => enter(node, outer));
      if (!env) continue;
      const href = node.attrs.href as string;
      const target = (): string => (URL.canParse(address) ? new URL(href, address).href : href);
      if (isNamed(node, 'import')) readLevel(target());
      else if (isNamed(node, 'include')) gather(target(), level, own);
      else own.push({ node, env, level });
    }
  };
  const readLevel = (address: string): void => {
    const level = { lowest: precedence, precedence };
    const own: Declaration[] = [];
    gather(address, level, own);
    level.precedence = precedence++;
    all.push(...own);
  };
  readLevel(main);
  return all;
}
