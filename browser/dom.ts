import { DATA_RECEIVER } from '../lib/writers/webhelp/page-data.js';

export const globals = window as unknown as Record<string, unknown>;

export function label(key: string): string {
  return (globals.hdocLabels as Record<string, string>)[key] ?? key;
}

/** A label, with values in the places that it marks. */
export function labelWith(key: string, values: Record<string, string | number>): string {
  return label(key).replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

/** The language of an element's text, as `Intl` takes it. */
export function languageOf(element: Element): string {
  try {
    return Intl.getCanonicalLocales(element.closest('[lang]')?.getAttribute('lang') ?? 'en')[0] as string;
  } catch {
    return 'en';
  }
}

/** A label, with a node in the place that it marks. */
export function labelAround(key: string, value: Node | string): (Node | string)[] {
  const [before = '', after = ''] = label(key).split(/\{\w+\}/);
  return [before, value, after];
}

export function metaOf(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
}

/** The id that the page's address names. */
export function idOfHash(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

export function targetOfHash(): HTMLElement | null {
  return document.getElementById(idOfHash());
}

/** Whether a link or an address led to the page. After Back or a reload, the browser restores the reader's own place. */
export function isFreshVisit(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type === 'navigate';
}

/** Makes an element. Strings become text nodes, so nothing that a document or a query holds is ever markup. */
export function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attrs: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attrs)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}

export function button(text: string, onClick: () => void, attrs: Record<string, string> = {}): HTMLButtonElement {
  const node = make('button', { type: 'button', ...attrs }, text);
  node.addEventListener('click', onClick);
  return node;
}

/** Waits for as long as typing must rest before files are loaded for what has been typed. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 300));

/** The absolute URL of a path from the site's root. */
export function siteUrl(path: string): string {
  return new URL(path, new URL(document.documentElement.dataset.root ?? './', location.href)).href;
}

/** Runs a classic script: unlike `fetch` or a module, that works from `file://`. */
export function runScript(url: string): Promise<HTMLScriptElement> {
  return new Promise((resolve, reject) => {
    const script = make('script', { src: url, charset: 'utf-8' });
    script.onload = () => resolve(script);
    script.onerror = () => reject(new Error(`${url} did not load`));
    document.head.append(script);
  });
}

const received = new WeakMap<object, unknown>();

/** The data that a script hands over. */
export async function loadData<Data>(url: string | undefined): Promise<Data> {
  globals[DATA_RECEIVER] ??= (data: unknown) => received.set(document.currentScript as object, data);
  return received.get(await runScript(url ?? '')) as Data;
}
