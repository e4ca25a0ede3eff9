import { type Loaded, requireCached } from './code-cache.js';

/** The part of the W3C DOM that passes between us and SaxonJS. */
export interface DomNode {
  nodeType: number;
  nodeName: string;
  localName: string;
  namespaceURI: string | null;
  nodeValue: string;
  firstChild: DomNode | null;
  nextSibling: DomNode | null;
  attributes: ArrayLike<{ name: string; value: string; namespaceURI: string | null }>;
  appendChild(node: DomNode): void;
  setAttribute(name: string, value: string): void;
  setAttributeNode(attribute: object): void;
}

export interface DomDocument extends DomNode {
  createElementNS(ns: string | null, name: string): DomNode;
  createAttributeNS(ns: string, name: string): object;
  createTextNode(text: string): DomNode;
  createProcessingInstruction(target: string, data: string): DomNode;
}

export interface Saxon {
  getPlatform(): { createDocument(): DomDocument };
  setLogLevel(level: number): void;
  transform(
    options: {
      stylesheetInternal: object;
      stylesheetBaseURI?: string;
      initialMode?: string;
      sourceNode: DomNode;
      stylesheetParams: Record<string, unknown>;
      destination: 'document';
      deliverMessage(message: DomNode): void;
    },
    mode: 'sync',
  ): { principalResult: DomNode | null };
}

let loaded: Loaded | undefined;

function load(): Loaded {
  // SaxonJS raises this for the whole process as it loads.
  const { stackTraceLimit } = Error;
  try {
    // Its HTTP client is half of its loading time, and only a user's stylesheet could call for it.
    return requireCached('saxon-js', { lazy: ['axios'], undeclared: ['abstractNode', 'HostPlatform'] });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function saxon(): Saxon {
  loaded ??= load();
  return loaded.exports as Saxon;
}

export function cacheSaxon(): void {
  loaded?.saveCache();
}
