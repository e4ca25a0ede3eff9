import { pathToFileURL } from 'node:url';
import type { XmlDocument, XmlNode } from 'libxml2-wasm';
import { UserError } from '../../base/diagnostics.js';
import { displayPath } from '../../base/paths.js';
import type { Libxml, Session } from './libxml.js';
import type { XmllintOptions } from './options.js';
import { formatOf, save } from './save.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

function markupOf(libxml: Libxml, node: XmlNode, document: XmlDocument, options: XmllintOptions): string {
  const escaped = (special: RegExp): string =>
    node.content.replace(special, (character) => ESCAPES[character] as string);
  if (node instanceof libxml.XmlElement) return node.toString(formatOf(options));
  if (node instanceof libxml.XmlAttribute)
    return ` ${node.prefix && `${node.prefix}:`}${node.name}="${escaped(/[&<>"\n\t]/g)}"`;
  if (node instanceof libxml.XmlComment) return `<!--${node.content}-->`;
  if (node instanceof libxml.XmlCData) return `<![CDATA[${node.content}]]>`;
  if (node instanceof libxml.XmlText) return escaped(/[&<>]/g);
  // The package does not export the other classes.
  const kind = node.constructor.name;
  if (kind === 'XmlDocumentNode') return document.toString(formatOf(options));
  if (kind === 'XmlProcessingInstructionNode')
    return `<?${[node.eval('name()'), node.content].filter(Boolean).join(' ')}?>`;
  throw new UserError(
    {},
    `"${options.xpath}" gives a node that cannot be written, such as a namespace; put it in string()`,
  );
}

/** What `--xpath` prints: a value, or each node of a set on a line of its own. */
export function evaluate(session: Session, read: XmlDocument, file: string, options: XmllintOptions): Buffer {
  const { libxml } = session;
  const { xpath = '' } = options;
  const place = { file: displayPath(file) };
  // Inclusion leaves marker nodes in the tree, which are not written out.
  const document = (options.noxincludenode && session.parse(save(read, {}), pathToFileURL(file).href, 0)) || read;
  let result: ReturnType<XmlDocument['eval']>;
  try {
    result = (document.get('/') as XmlNode).eval(xpath);
  } catch (error) {
    if (!(error instanceof libxml.XmlError)) throw error;
    throw new UserError(
      place,
      `"${xpath}" is not an XPath 1.0 expression that can be worked out; correct the option "xpath"`,
    );
  }
  if (!Array.isArray(result)) return Buffer.from(`${result}\n`);
  if (result.length === 0)
    throw new UserError(
      place,
      `"${xpath}" finds nothing; correct it, and name an element in a namespace by *[local-name()="…"]`,
    );
  return Buffer.from(result.map((node) => `${markupOf(libxml, node, document, options)}\n`).join(''));
}
