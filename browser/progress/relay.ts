// On `file://`, Firefox gives each page a storage of its own, and a tab one for all. So each page has the home page in a
// hidden frame, which carries progress between the tab's storage and its own.
import type { Course } from '../../lib/writers/course/outline.js';
import { make, siteUrl } from '../dom.js';
import { IS_KEPT_APART, lastingHere } from '../storage.js';

const NAME = 'hdoc-relay';
let frame: HTMLIFrameElement | undefined;

function relay(): void {
  for (const key of ['progress', 'resume']) lastingHere.passOn(key);
}

/** Tells the frame of a change, of which the browser sends it no event. */
export const wakeRelay = (): void => frame?.contentWindow?.postMessage('', '*');

/** Starts once the latest progress is at hand. In the hidden frame it never does. */
export function withProgress({ pages: [home] }: Course, start: () => void): void {
  if (!IS_KEPT_APART) start();
  else if (window.name === NAME) {
    relay();
    addEventListener('message', relay);
  } else {
    frame = make('iframe', { name: NAME, src: siteUrl(home?.url ?? ''), hidden: '' });
    frame.addEventListener('load', start, { once: true });
    document.body.append(frame);
  }
}
