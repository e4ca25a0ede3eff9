import { siteUrl } from './dom.js';

/** What the reader chose, kept for this site alone. A browser that forbids storage just forgets it. */
function store(area: 'localStorage' | 'sessionStorage'): {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
} {
  const name = (key: string): string => `hdoc:${siteUrl('')}:${key}`;
  return {
    get(key) {
      try {
        return window[area].getItem(name(key)) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(key, value) {
      try {
        window[area].setItem(name(key), value);
      } catch {
        // See above.
      }
    },
  };
}

export const lasting = store('localStorage');
export const session = store('sessionStorage');
