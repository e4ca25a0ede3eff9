import { FIXED_PREFIXES, INSTRUCTION } from '../../base/xml/namespaces.js';
import type { Element, Node } from '../../base/xml/tree.js';
import { AT } from '../../base/xpath/nodes.js';
import { setBuiltAttribute } from '../../base/xslt/attributes.js';
import type { XsltJob } from '../../base/xslt/job.js';
import { type DomDocument, type DomNode, saxon } from './saxon.js';

const [ELEMENT, TEXT, CDATA] = [1, 3, 4];

/** Carries a tree to SaxonJS and its result back, with no serialising on the way. */
export class Bridge {
  readonly #located: Element[] = [];

  constructor(readonly options: Pick<XsltJob, 'locate' | 'prolog'>) {}

  toDom(root: Element): DomDocument {
    const document = saxon().getPlatform().createDocument();
    const { locate, prolog = [] } = this.options;
    const convert = (node: Node): DomNode => {
      if (typeof node === 'string') return document.createTextNode(node);
      if (node.ns === INSTRUCTION)
        return document.createProcessingInstruction(node.name.slice(1), node.attrs.data ?? '');
      const made = document.createElementNS(node.ns || null, node.name);
      for (const name in node.attrs) {
        const value = node.attrs[name] as string;
        const colon = name.indexOf(':');
        if (colon < 0) made.setAttribute(name, value);
        else {
          const attribute = document.createAttributeNS(attributeNamespace(node, name.slice(0, colon)), name);
          made.setAttributeNode(Object.assign(attribute, { value, nodeValue: value }));
        }
      }
      if (locate?.(node)) made.setAttribute(AT, String(this.#located.push(node) - 1));
      for (const item of node.children) if (item !== '') made.appendChild(convert(item));
      return made;
    };
    for (const node of [...prolog, root]) document.appendChild(convert(node));
    return document;
  }

  childrenFromDom(parent: DomNode): Node[] {
    const nodes: Node[] = [];
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === ELEMENT) nodes.push(this.#fromDom(node));
      else if (node.nodeType === TEXT || node.nodeType === CDATA) nodes.push(node.nodeValue);
    }
    return nodes.slice();
  }

  #fromDom(node: DomNode): Element {
    const children = this.childrenFromDom(node);
    const made: Element = {
      name: node.localName,
      ns: node.namespaceURI ?? '',
      attrs: {},
      children,
      file: undefined,
      line: undefined,
    };
    for (let index = 0; index < node.attributes.length; index++) {
      const { name, value, namespaceURI } = node.attributes[index] as DomNode['attributes'][number];
      if (name === AT) {
        made.file = this.#located[Number(value)]?.file;
        made.line = this.#located[Number(value)]?.line;
      } else if (name.startsWith('xmlns')) continue;
      else if (namespaceURI) setBuiltAttribute(made.attrs, namespaceURI, name, value);
      else made.attrs[name] = value;
    }
    return made;
  }
}

function attributeNamespace(node: Element, prefix: string): string {
  return FIXED_PREFIXES.get(prefix) ?? node.attrs[`xmlns:${prefix}`] ?? 'http://www.w3.org/2000/xmlns/';
}
