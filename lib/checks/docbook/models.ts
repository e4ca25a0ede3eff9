// A short way to write RELAX NG patterns for DocBook. It has a DTD's operators, and these words:
//   name          DocBook's pattern db.name        @name        an attribute with any text
//   =a/b          one of these values              @name=a/b    an attribute with one of them
//   =#IDREFS      a value of that datatype         @its:*, @*   any attribute of that namespace, or of a foreign one

import { DOCBOOK, FIXED_PREFIXES, XHTML } from '../../base/xml/namespaces.js';
import type { SchemaNode } from '../relaxng/syntax.js';

const PREFIXES: Record<string, string> = {
  ...Object.fromEntries(FIXED_PREFIXES),
  html: XHTML,
  its: 'http://www.w3.org/2005/11/its',
  trans: 'http://docbook.org/ns/transclusion',
};
const OWN_NAMESPACES = ['', DOCBOOK, PREFIXES.xml, PREFIXES.xlink, PREFIXES.trans];
const REPEATS: Record<string, string> = { '?': 'optional', '*': 'zeroOrMore', '+': 'oneOrMore' };
const TOKEN = /@\*|@?\w+:\*|[^\s(),|?*+]+|\S/g;

export function schemaNode(name: string, children: SchemaNode[], rest: Partial<SchemaNode> = {}): SchemaNode {
  return { name, children, attrs: {}, text: '', ns: '', prefixes: PREFIXES, url: '', ...rest };
}

/** The name class for `name`, `prefix:name`, `prefix:*` or `*`. */
export function names(written: string, ns: string): SchemaNode {
  const allIn = (space = ''): SchemaNode => schemaNode('nsName', [], { ns: space });
  if (written === '*') return schemaNode('anyName', [schemaNode('except', OWN_NAMESPACES.map(allIn))]);
  return written.endsWith(':*') ? allIn(PREFIXES[written.slice(0, -2)]) : schemaNode('name', [], { text: written, ns });
}

function word(token: string): SchemaNode {
  const [name = '', values] = token.split('=');
  const value = (text: string): SchemaNode =>
    text.startsWith('#')
      ? schemaNode('data', [], { attrs: { type: text.slice(1) } })
      : schemaNode('value', [], { text });
  const content = values ? schemaNode('choice', values.split('/').map(value)) : schemaNode('text', []);
  if (name.startsWith('@')) return schemaNode('attribute', [names(name.slice(1), ''), content]);
  return values || name === 'text' ? content : schemaNode('ref', [], { attrs: { name: `db.${name}` } });
}

export function model(written: string): SchemaNode {
  const tokens: string[] = written.match(TOKEN) ?? [];
  const item = (): SchemaNode => {
    const token = tokens.shift() as string;
    const node = token === '(' ? list() : word(token);
    const repeat = REPEATS[tokens[0] ?? ''];
    if (repeat) tokens.shift();
    return repeat ? schemaNode(repeat, [node]) : node;
  };
  /** Reads up to a closing bracket, and takes that too. */
  const list = (): SchemaNode => {
    const items = [item()];
    const operator = tokens.shift();
    for (let next = operator; next === ',' || next === '|'; next = tokens.shift()) items.push(item());
    return schemaNode(operator === '|' ? 'choice' : 'group', items);
  };
  return list();
}
