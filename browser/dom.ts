export const globals = window as unknown as Record<string, unknown>;

export function label(key: string): string {
  return (globals.hdocLabels as Record<string, string>)[key] ?? key;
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

/** The absolute URL of a path from the site's root. */
export function siteUrl(path: string): string {
  return new URL(path, new URL(document.documentElement.dataset.root ?? './', location.href)).href;
}

/** Runs a classic script: unlike `fetch` or a module, that works from `file://`. */
export function runScript(url: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = make('script', { src: url, charset: 'utf-8' });
    script.onload = () => resolve();
    script.onerror = () => reject(new Error(`${url} did not load`));
    document.head.append(script);
  });
}

/** The data that a script hands to a global function. */
export function loadData<Data>(url: string | undefined, receiver: string): Promise<Data> {
  return new Promise((resolve, reject) => {
    globals[receiver] = resolve;
    runScript(url ?? '').catch(reject);
  });
}
