import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import send from 'send';
import { UserError } from '../../lib/base/diagnostics.js';
import { isInside, packagePath } from '../../lib/base/paths.js';
import { realPath } from '../../lib/base/source/allowed.js';
import { percentDecode, relativeUrl } from '../../lib/base/source/source.js';
import { serializeHtml } from '../../lib/base/xml/serialize.js';
import { element } from '../../lib/base/xml/tree.js';
import { DATA } from '../../lib/book/data-attributes.js';
import {
  PAGE_TRAIL,
  PREVIEW_EVENTS,
  PREVIEW_SCRIPT,
  PREVIEW_WHERE,
  type PreviewState,
  type Trail,
} from './protocol.js';
import { Sections } from './sections.js';

const USUAL_PORT = 4173;
/** In bytes. */
const LONGEST_TRAIL = 1_000_000;

/** Serves the output folder on loopback. It adds the reload script to pages as it sends them, so no file has it. */
export class PreviewServer {
  /** The folder of each site, from the output folder. */
  sites: string[] = [];
  readonly sections: Sections = new Sections();
  #state: PreviewState = { build: `${this.sections.run}.0`, errors: [], warnings: [] };
  #builds = 0;
  readonly #listeners = new Set<ServerResponse>();
  readonly #server: Server = createServer((request, response) =>
    // A build may remove a file between the look for it and its reading, and a request may be garbled. The preview goes on.
    this.#answer(request, response).catch(() =>
      response.headersSent ? response.destroy() : response.writeHead(500).end(),
    ),
  );

  constructor(readonly folder: string) {}

  /** Gives the server's URL. With no port asked for, any free one stands in for the usual one. */
  async listen(port: number | undefined): Promise<string> {
    const bind = (wanted: number): Promise<unknown> => once(this.#server.listen(wanted, '127.0.0.1'), 'listening');
    await bind(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
      if (port === undefined) return bind(0);
      throw new UserError({}, `port ${port} cannot be used (${error.code}); choose another with --port`);
    });
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  /** Tells the open pages of the current faults, and to reload if there is new output. */
  announce(faults: Omit<PreviewState, 'build'>, rebuilt: boolean): void {
    this.#state = { build: rebuilt ? `${this.sections.run}.${++this.#builds}` : this.#state.build, ...faults };
    for (const listener of this.#listeners) listener.write(`data: ${JSON.stringify(this.#state)}\n\n`);
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Another host name means that a web page has pointed its own name at this machine.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ''))
      return void response.writeHead(403).end();
    const [route = '/'] = (request.url ?? '/').split('?');
    response.setHeader('Cache-Control', 'no-store');
    if (route === PREVIEW_EVENTS) {
      response
        .writeHead(200, { 'Content-Type': 'text/event-stream' })
        .write(`data: ${JSON.stringify(this.#state)}\n\n`);
      this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
      return;
    }
    if (route === PREVIEW_SCRIPT)
      return void response
        .writeHead(200, { 'Content-Type': 'text/javascript' })
        .end(readFileSync(packagePath('dist/browser/preview.js')));
    if (route === PREVIEW_WHERE) return this.#tellWhere(request, response);
    const name = percentDecode(route);
    const page = name.replace(/\/$/, '/index.html').slice(1);
    const file = this.#find(`/${page}`);
    const [only] = this.sites.length === 1 ? this.sites : [];
    if (file && /\.html?$/i.test(file)) this.#sendPage(response, 200, readFileSync(file, 'utf8'), page);
    else if (file)
      send(request, encodeURIComponent(path.basename(file)), { root: path.dirname(file), cacheControl: false }).pipe(
        response,
      );
    else if (route === '/' && only) response.writeHead(302, { Location: `/${relativeUrl('', only)}/` }).end();
    else if (/^\/[^/]/.test(route) && this.#find(`${name}/index.html`))
      response.writeHead(302, { Location: `/${relativeUrl('', name.slice(1))}/` }).end();
    else this.#sendPage(response, route === '/' ? 200 : 404, this.#listing(route === '/' ? undefined : name), page);
  }

  async #tellWhere(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!(Number(request.headers['content-length']) <= LONGEST_TRAIL)) return void response.writeHead(400).end();
    const trail = (await json(request)) as Trail;
    // The site of an earlier run is still there when this one has not yet built it.
    const isAwaited = (): boolean => this.#find(`/${trail.sections[0]?.page}`) !== undefined;
    const found = this.sections.find(trail) ?? (isAwaited() ? null : { isGone: true });
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(found));
  }

  #find(name: string): string | undefined {
    const [file, folder] = [realPath(path.join(this.folder, name)), realPath(this.folder)];
    const isServed = file && folder && !/[\\/]\./.test(name) && isInside(folder, file);
    return isServed && statSync(file).isFile() ? file : undefined;
  }

  #listing(missing: string | undefined): string {
    const links = this.sites.map((site) =>
      element('li', {}, [element('a', { href: site ? `/${relativeUrl('', site)}/` : '/' }, [site || '/'])]),
    );
    const body = element('body', { style: 'font-family: sans-serif' }, [
      element('h1', {}, ['Preview']),
      missing !== undefined && element('p', {}, [`${missing} is not among the pages that are built.`]),
      element('ul', {}, links),
    ]);
    return serializeHtml(
      element('html', { lang: 'en' }, [element('head', {}, [element('title', {}, ['Preview'])]), body]),
    );
  }

  #sendPage(response: ServerResponse, status: number, html: string, page: string): void {
    const own = this.sections.on(page);
    const former = !own && status === 404 ? this.sections.formerlyOn(page) : undefined;
    const trail = JSON.stringify(own ?? former ?? null).replaceAll('<', '\\u003c');
    // A page that is no longer built belongs to no build, so its script leads on at once.
    const build = former ? '' : this.#state.build;
    const script =
      `<script type="application/json" id="${PAGE_TRAIL}">${trail}</script>` +
      `<script src="${PREVIEW_SCRIPT}" ${DATA.build}="${build}"></script>`;
    response
      .writeHead(status, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(html.replace(/<\/body>|$/i, (end) => script + end));
  }
}
