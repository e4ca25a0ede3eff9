import type { ErrorDetail, XmlDocument } from 'libxml2-wasm';
import type { FileResolver } from './resolver.js';

export type Libxml = typeof import('libxml2-wasm');
type Bindings = typeof import('libxml2-wasm/lib/libxml2.mjs');

/** Input providers are global to the process, so ours is registered once and answers only while it has a resolver. */
let active: FileResolver | undefined;
let loading: Promise<[Libxml, Bindings]> | undefined;

function register(libxml: Libxml): void {
  const open = new Map<number, Buffer>();
  let handles = 0;
  libxml.xmlRegisterInputProvider({
    match: () => active !== undefined,
    open(url) {
      const bytes = active?.read(url);
      if (!bytes) return undefined;
      open.set(++handles, bytes);
      return handles;
    },
    read(handle, into) {
      const rest = open.get(handle) as Buffer;
      const length = rest.copy(into);
      open.set(handle, rest.subarray(length));
      return length;
    },
    close: (handle) => open.delete(handle),
  });
}

/** One run of libxml2: it collects every diagnostic, and frees what it made. */
export class Session {
  readonly details: ErrorDetail[] = [];
  readonly #made: { dispose(): void }[] = [];

  constructor(
    readonly libxml: Libxml,
    readonly bindings: Bindings,
  ) {}

  keep<Made extends { dispose(): void }>(made: Made): Made {
    this.#made.push(made);
    return made;
  }

  /** The package's own `fromBuffer` drops the document at the first error, which rules out `recover` and `valid`. */
  parse(bytes: Buffer, url: string, flags: number): XmlDocument | undefined {
    const { xmlNewParserCtxt, xmlCtxtSetErrorHandler, xmlReadMemory, xmlFreeParserCtxt, error } = this.bindings;
    const context = xmlNewParserCtxt();
    const slot = error.storage.allocate(this.details);
    xmlCtxtSetErrorHandler(context, error.errorCollector, slot);
    const pointer = xmlReadMemory(context, bytes, url, null, flags);
    error.storage.free(slot);
    xmlFreeParserCtxt(context);
    const wrapper = this.libxml.XmlDocument as unknown as { getInstance(pointer: number): XmlDocument };
    return pointer ? this.keep(wrapper.getInstance(pointer)) : undefined;
  }

  dropDtd(document: XmlDocument): void {
    const dtd = this.bindings.xmlGetIntSubset((document as unknown as { _ptr: number })._ptr);
    if (!dtd) return;
    // Entity references that are still in the tree point into it, so it is freed only once the output is written.
    this.bindings.xmlUnlinkNode(dtd);
    this.keep({ dispose: () => this.bindings.xmlFreeDtd(dtd) });
  }

  /** Runs a step that reports by throwing. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof this.libxml.XmlError)) throw error;
      const { details = [] } = error as { details?: ErrorDetail[] };
      this.details.push(...(details.length ? details : [{ message: error.message, level: 2, line: 0, col: 0 }]));
      return undefined;
    }
  }

  end(): void {
    for (const made of this.#made.reverse()) made.dispose();
  }
}

/** `work` must not wait for anything: another run could start meanwhile. */
export async function withLibxml<Result>(resolver: FileResolver, work: (session: Session) => Result): Promise<Result> {
  loading ??= Promise.all([import('libxml2-wasm'), import('libxml2-wasm/lib/libxml2.mjs')]).then((modules) => {
    register(modules[0]);
    return modules;
  });
  const session = new Session(...(await loading));
  active = resolver;
  try {
    return work(session);
  } finally {
    active = undefined;
    session.end();
  }
}
