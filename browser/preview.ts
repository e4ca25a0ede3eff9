// Added to pages by the preview server, and never part of a built site.
import { PREVIEW_EVENTS, type PreviewState } from '../tasks/preview/protocol.js';
import { Tab } from './preview/tab.js';
import { showFaults, showGone } from './preview/tray.js';

const served = document.currentScript?.dataset.build;
let events: EventSource | undefined;

/** A browser allows a host only six connections, so a hidden tab gives its own up, and catches up when it is shown. */
function connect(tab: Tab): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(PREVIEW_EVENTS);
  events.onmessage = ({ data }) => {
    const state: PreviewState = JSON.parse(data);
    showFaults(state);
    void tab.catchUp(state.build);
  };
}

// The site's own script has changed the page by then.
document.addEventListener('DOMContentLoaded', () => {
  const tab = new Tab(served);
  if (tab.notice) showGone(tab.notice, () => tab.lost.splice(0));
  document.addEventListener('visibilitychange', () => connect(tab));
  connect(tab);
});
