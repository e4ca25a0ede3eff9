// The script of the page that a learning platform opens. It holds the session, and shows the course's pages in a frame.
import { type Course, OUTLINE, PLATFORM } from '../lib/writers/course/outline.js';
import { globals, make, metaOf, siteUrl } from './dom.js';
import { Api, type Version } from './scorm/api.js';
import { Session } from './scorm/session.js';
import { onReturn } from './storage.js';

/** The address of a saved place, which may have been cut short, or be in no page of this edition. */
function addressOf({ pages }: Course, place: string): string {
  const [path = '', id] = place.split('#');
  const page = pages.find(({ url }) => url === path) ?? pages.find(({ url }) => url.startsWith(path));
  return siteUrl(page ? page.url + (id ? `#${id}` : '') : (pages[0]?.url ?? ''));
}

function launch(course: Course): void {
  const api = Api.find(metaOf('hdoc-scorm') as Version);
  if (!api) {
    location.replace(addressOf(course, ''));
    return;
  }
  const session = new Session(api, course);
  globals[PLATFORM] = session;
  const frame = make('iframe', {
    title: document.title,
    src: addressOf(course, session.read().place),
    allow: 'fullscreen',
  });
  frame.addEventListener('load', () => frame.contentWindow?.focus(), { once: true });
  document.body.append(frame);
  // A page that is closing is hidden too, and runs no more timers. A browser would not let a platform wait for that commit.
  document.addEventListener('visibilitychange', () => document.hidden && setTimeout(() => session.flush()));
  addEventListener('pagehide', () => session.end());
  onReturn(() => location.reload());
}

launch(globals[OUTLINE] as Course);
