// Added to pages by the preview server, and never part of a built site.
import { GONE, PREVIEW_EVENTS, type PreviewState } from '../tasks/preview/protocol.js';
import { make } from './dom.js';

const PLACE = 'hdoc-preview:place';
const SHUT = 'hdoc-preview:shut';
const BOX = `max-height: 40vh; margin-top: 0.5rem; padding: 0.6rem 1rem; overflow: auto; border-radius: 0.5rem;
  font: 0.9rem/1.5 monospace; white-space: pre-wrap; overflow-wrap: anywhere; pointer-events: auto;`;
const NOTE = `${BOX} width: fit-content; background: #fde68a; color: #3b2a00`;

const served = document.currentScript?.dataset.build;
const tray = make('div', {
  dir: 'ltr',
  lang: 'en',
  style: 'position: fixed; z-index: 99; inset: auto 1rem 1rem; pointer-events: none',
});
const gone = new URLSearchParams(location.search).get(GONE);
let events: EventSource | undefined;

/** They stay shut once the author has shut them, until they change. */
function warningsBox(warnings: string[]): HTMLElement {
  const text = warnings.join('\n');
  const summary = make(
    'summary',
    { style: 'padding: 0.2rem 0' },
    `${warnings.length} warning${warnings.length > 1 ? 's' : ''}`,
  );
  const box = make('details', { id: 'hdoc-warnings', style: NOTE }, summary, text);
  box.open = sessionStorage.getItem(SHUT) !== text;
  box.addEventListener('toggle', () => sessionStorage.setItem(SHUT, box.open ? '' : text));
  return box;
}

function onState({ build, errors, warnings }: PreviewState): void {
  const style = `${BOX} background: #7f1d1d; color: #fff`;
  const boxes = [
    gone &&
      make('div', { id: 'hdoc-gone', role: 'status', style: NOTE }, `${gone} is gone. This is the page before it.`),
    warnings.length > 0 && warningsBox(warnings),
    errors.length > 0 && make('div', { id: 'hdoc-error', role: 'alert', style }, errors.join('\n\n')),
  ];
  tray.replaceChildren(...boxes.flatMap((box) => box || []));
  document.body.append(tray);
  if (build === served) return;
  sessionStorage.setItem(PLACE, String(scrollY));
  location.reload();
}

/** A browser allows a host only six connections, so a hidden tab gives its own up, and catches up when it is shown. */
function connect(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(PREVIEW_EVENTS);
  events.onmessage = ({ data }) => onState(JSON.parse(data));
}

addEventListener('load', () => {
  const place = sessionStorage.getItem(PLACE);
  sessionStorage.removeItem(PLACE);
  if (place && !gone) scrollTo(0, Number(place));
});
if (gone) history.replaceState(null, '', location.pathname);
document.addEventListener('visibilitychange', connect);
connect();
