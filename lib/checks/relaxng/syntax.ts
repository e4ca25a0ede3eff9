import { SaxesParser } from 'saxes';
import { decodeXml } from '../../base/xml/decode.js';
import { XML } from '../../base/xml/namespaces.js';

const RELAX_NG = 'http://relaxng.org/ns/structure/1.0';

/** An element of a schema. Our usual trees forget prefixes, and a schema has them in its values. */
export interface SchemaNode {
  name: string;
  attrs: Record<string, string | undefined>;
  children: SchemaNode[];
  text: string;
  /** The namespace of the names that have no prefix. */
  ns: string;
  prefixes: Record<string, string>;
  url: string;
}

/** A schema that this reader cannot follow. libxml2 then has the last word, and says what is wrong with it. */
export class UnreadSchema extends Error {}

/** Reads a schema's file, without its annotations. */
export function readSchemaFile(bytes: Buffer | undefined, url: string, ns: string): SchemaNode {
  const top: SchemaNode = { name: '', attrs: {}, children: [], text: '', ns, prefixes: { xml: XML }, url };
  const open = [top];
  const current = (): SchemaNode => open.at(-1) as SchemaNode;
  const addText = (text: string): void => {
    current().text += text;
  };
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    const outer = current();
    const attrs = Object.fromEntries(Object.values(tag.attributes).map(({ name, value }) => [name, value.trim()]));
    const prefixes = Object.keys(tag.ns).length ? { ...outer.prefixes, ...tag.ns } : outer.prefixes;
    const node = { name: tag.local, attrs, children: [], text: '', ns: attrs.ns ?? outer.ns, prefixes, url };
    if (tag.uri === RELAX_NG) outer.children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    throw new UnreadSchema(error.message);
  });
  parser.write(decodeXml(bytes ?? Buffer.alloc(0), url)).close();
  if (!top.children[0]) throw new UnreadSchema(url);
  return top.children[0];
}
