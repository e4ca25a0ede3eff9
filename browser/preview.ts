// Added to pages by the preview server, and never part of a built site.
import { PREVIEW_EVENTS, type PreviewState } from '../tasks/preview/protocol.js';
import { make } from './dom.js';

const PLACE = `hdoc-preview:${location.pathname}`;
const STYLE = `position: fixed; z-index: 99; inset: auto 1rem 1rem; max-height: 60vh; margin: 0; padding: 1rem; overflow: auto;
  border-radius: 0.5rem; background: #7f1d1d; color: #fff; font: 0.95rem/1.5 monospace; white-space: pre-wrap`;

const served = document.currentScript?.dataset.build;
const overlay = make('div', { id: 'hdoc-error', role: 'alert', style: STYLE });
let events: EventSource | undefined;

function onState({ build, errors }: PreviewState): void {
  overlay.textContent = errors.join('\n\n');
  if (errors.length > 0) document.body.append(overlay);
  else overlay.remove();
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
  if (place) scrollTo(0, Number(place));
});
document.addEventListener('visibilitychange', connect);
connect();
