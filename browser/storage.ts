import { siteUrl } from './dom.js';

type Area = 'localStorage' | 'sessionStorage';

/** A browser that forbids storage just forgets. */
function read(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(name) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(area: Area, name: string, value: string): void {
  try {
    window[area].setItem(name, value);
  } catch {
    // See above.
  }
}

/** Runs each time that the page comes back from the browser's cache, as it was left and with no script run again. */
export function onReturn(catchUp: () => void): void {
  addEventListener('pageshow', ({ persisted }) => persisted && catchUp());
}

/** Where the reader is in this site, for as long as the browser's tab is open. */
export const session = {
  get: (key: string): string | undefined => read('sessionStorage', `hdoc:${siteUrl('')}:${key}`),
  set: (key: string, value: string): void => write('sessionStorage', `hdoc:${siteUrl('')}:${key}`, value),
};

/** The site's folder, and then each one above it. */
function folders(): string[] {
  const [site, top] = [siteUrl(''), new URL('/', location.href).href];
  return [...site.matchAll(/\//g)]
    .map(({ index }) => site.slice(0, index + 1))
    .filter((folder) => folder.startsWith(top))
    .reverse();
}

/** The folder that holds the site, its library and its other editions. */
function familyFolder(): string {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.masthead a.library, #hdoc-editions a')];
  return folders().find((folder) => links.every(({ href }) => href.startsWith(folder))) ?? siteUrl('');
}

interface Choice {
  name: string;
  value: string;
  time: number;
}

/** On `file://`, Firefox gives each page a `localStorage` of its own. The tab's storage carries a choice between them. */
const AREAS: Area[] = location.protocol === 'file:' ? ['localStorage', 'sessionStorage'] : ['localStorage'];

// A page in its cache would keep an old copy of even that. This listener keeps a page out of the cache.
if (AREAS.length > 1 && 'mozInnerScreenX' in window) addEventListener('unload', () => {});

function keep({ name, value, time }: Choice): void {
  for (const area of AREAS) {
    write(area, `${name}:time`, String(time));
    write(area, name, value);
  }
}

function latest(key: string): Choice | undefined {
  const choices = folders().flatMap((folder) =>
    AREAS.flatMap((area) => {
      const name = `hdoc:${folder}:${key}`;
      const value = read(area, name);
      return value === undefined ? [] : [{ name, value, time: Number(read(area, `${name}:time`) ?? 0) }];
    }),
  );
  return choices.sort((a, b) => b.time - a.time)[0];
}

/** What the reader chose, for all the books and editions that were published together. Its keys are not those of `session`. */
export const lasting = {
  get: (key: string): string | undefined => latest(key)?.value,

  set(key: string, value: string): void {
    keep({ name: `hdoc:${familyFolder()}:${key}`, value, time: Math.max(Date.now(), (latest(key)?.time ?? 0) + 1) });
  },

  /** Applies a choice now, and again when another page or tab may have changed it. */
  follow(key: string, apply: (value: string) => void): void {
    const catchUp = (): void => {
      const value = lasting.get(key);
      if (value !== undefined) apply(value);
    };
    const passOn = (): void => {
      const choice = latest(key);
      if (choice && AREAS.length > 1) keep(choice);
      catchUp();
    };
    passOn();
    onReturn(passOn);
    addEventListener('storage', (event) => event.key?.endsWith(`:${key}`) && catchUp());
  },
};
