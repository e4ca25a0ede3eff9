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

/** Says whether it could. */
function write(area: Area, name: string, value: string): boolean {
  try {
    window[area].setItem(name, value);
    return true;
  } catch {
    return false;
  }
}

/** Runs each time that the page comes back from the browser's cache, as it was left and with no script run again. */
export function onReturn(catchUp: () => void): void {
  addEventListener('pageshow', ({ persisted }) => persisted && catchUp());
}

/** Where the reader is in this site, for as long as the browser's tab is open. */
export const session = {
  get: (key: string): string | undefined => read('sessionStorage', `hdoc:${siteUrl('')}:${key}`),
  set: (key: string, value: string): boolean => write('sessionStorage', `hdoc:${siteUrl('')}:${key}`, value),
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

export const IS_KEPT_APART: boolean = AREAS.length > 1 && 'mozInnerScreenX' in window;

// A page in its cache would keep an old copy of even that. This listener keeps a page out of the cache.
if (IS_KEPT_APART) addEventListener('unload', () => {});

function keep({ name, value, time }: Choice): boolean {
  return AREAS.map((area) => write(area, `${name}:time`, String(time)) && write(area, name, value)).every(Boolean);
}

export interface Kept {
  get(key: string): string | undefined;
  /** Says whether the browser let it. */
  set(key: string, value: string): boolean;
  /** Gives the page's storage and the tab's the later of their values. */
  passOn(key: string): void;
  /** Applies a value now, and again when another page or tab may have changed it. */
  follow(key: string, apply: (value: string) => void): void;
}

/** Values that outlast the tab. The latest of those of some folders counts, and one folder gets the new ones. */
function keptIn(readFrom: () => string[], writeTo: () => string): Kept {
  const latest = (key: string): Choice | undefined => {
    const choices = readFrom().flatMap((folder) =>
      AREAS.flatMap((area) => {
        const name = `hdoc:${folder}:${key}`;
        const value = read(area, name);
        return value === undefined ? [] : [{ name, value, time: Number(read(area, `${name}:time`) ?? 0) }];
      }),
    );
    return choices.sort((a, b) => b.time - a.time)[0];
  };
  const passOn = (key: string): void => {
    const choice = latest(key);
    if (choice && AREAS.length > 1) keep(choice);
  };
  return {
    passOn,
    get: (key) => latest(key)?.value,
    set: (key, value) =>
      keep({ name: `hdoc:${writeTo()}:${key}`, value, time: Math.max(Date.now(), (latest(key)?.time ?? 0) + 1) }),
    follow(key, apply) {
      const catchUp = (): void => {
        const choice = latest(key);
        if (choice) apply(choice.value);
      };
      const arrive = (): void => {
        passOn(key);
        catchUp();
      };
      arrive();
      onReturn(arrive);
      addEventListener('storage', (event) => event.key?.endsWith(`:${key}`) && catchUp());
    },
  };
}

/** What the reader chose, for all the books and editions that were published together. Its keys are not those of `session`. */
export const lasting = keptIn(folders, familyFolder);

/** The same for this site alone. */
export const lastingHere = keptIn(
  () => [siteUrl('')],
  () => siteUrl(''),
);
