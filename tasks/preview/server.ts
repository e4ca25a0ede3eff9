import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import send from 'send';
import { UserError } from '../../lib/base/diagnostics.js';
import { isInside, packagePath } from '../../lib/base/paths.js';
import { realPath } from '../../lib/base/source/allowed.js';
import { percentDecode, relativeUrl } from '../../lib/base/source/source.js';
import { serializeHtml } from '../../lib/base/xml/serialize.js';
import { element } from '../../lib/base/xml/tree.js';
import { DATA } from '../../lib/book/data-attributes.js';
import { movesBetween, type PageMove } from './moves.js';
import { GONE, PREVIEW_EVENTS, PREVIEW_SCRIPT, type PreviewState } from './protocol.js';

const USUAL_PORT = 4173;

/** Serves the output folder on loopback. It adds the reload script to pages as it sends them, so no file has it. */
export class PreviewServer {
  /** The folder of each site, from the output folder. */
  sites: string[] = [];
  #state: PreviewState = { build: `${process.pid}.0`, errors: [], warnings: [] };
  #builds = 0;
  /** The pages of each site in reading order, and what became of earlier ones. Paths start from the output folder. */
  readonly #pages = new Map<string, string[]>();
  readonly #moves = new Map<string, PageMove>();
  readonly #listeners = new Set<ServerResponse>();
  readonly #server: Server = createServer((request, response) => {
    try {
      this.#answer(request, response);
    } catch {
      // A build may remove a file between the look for it and its reading. The preview goes on.
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  });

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

  /** Notes the pages that a site now has, so that a reader can follow one that was renamed. */
  follow(site: string, pages: string[]): void {
    for (const [page, move] of movesBetween(this.#pages.get(site) ?? [], pages)) this.#moves.set(page, move);
    for (const page of pages) this.#moves.delete(page);
    this.#pages.set(site, pages);
  }

  /** Tells the open pages of the current faults, and to reload if there is new output. */
  announce(faults: Omit<PreviewState, 'build'>, rebuilt: boolean): void {
    this.#state = { build: rebuilt ? `${process.pid}.${++this.#builds}` : this.#state.build, ...faults };
    for (const listener of this.#listeners) listener.write(`data: ${JSON.stringify(this.#state)}\n\n`);
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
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
    const name = percentDecode(route);
    const file = this.#find(name.endsWith('/') ? `${name}index.html` : name);
    const [only] = this.sites.length === 1 ? this.sites : [];
    const move = this.#moves.get(name.slice(1));
    if (file && /\.html?$/i.test(file)) this.#sendPage(response, 200, readFileSync(file, 'utf8'));
    else if (file)
      send(request, encodeURIComponent(path.basename(file)), { root: path.dirname(file), cacheControl: false }).pipe(
        response,
      );
    else if (move) {
      const query = move.isGone ? `?${new URLSearchParams({ [GONE]: path.posix.basename(name) })}` : '';
      response.writeHead(302, { Location: `/${relativeUrl('', move.to)}${query}` }).end();
    } else if (route === '/' && only) response.writeHead(302, { Location: `/${relativeUrl('', only)}/` }).end();
    else if (/^\/[^/]/.test(route) && this.#find(`${name}/index.html`))
      response.writeHead(302, { Location: `/${relativeUrl('', name.slice(1))}/` }).end();
    else this.#sendPage(response, route === '/' ? 200 : 404, this.#listing(route === '/' ? undefined : name));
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

  #sendPage(response: ServerResponse, status: number, html: string): void {
    const script = `<script src="${PREVIEW_SCRIPT}" ${DATA.build}="${this.#state.build}"></script>`;
    response
      .writeHead(status, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(html.replace(/<\/body>|$/i, (end) => script + end));
  }
}
