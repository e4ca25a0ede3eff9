// A small learning platform around scorm-again's run-time. It keeps only what a commit has brought to its server.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { open } from './browser.js';
import { scorm } from './build.js';
import { REPO } from './files.js';
import { workspace } from './opale.js';
import { unzip } from './zip.js';

const RUN_TIMES = {
  1.2: { script: 'scorm12.js', made: 'Scorm12API', global: 'API', prefix: 'LMS' },
  2004: { script: 'scorm2004.js', made: 'Scorm2004API', global: 'API_1484_11', prefix: '' },
};
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export const VERSIONS = ['1.2', '2004'];

/** Runs in the platform's page. `calls` has each call that changes something, and `refused` those that failed. */
function install({ made, global, prefix }, cmi, launch) {
  const api = new window[made]({ lmsCommitUrl: `/commit?${launch}`, logLevel: 5 });
  api.loadFromJSON({ cmi });
  const [calls, refused] = [[], []];
  for (const name of prefix
    ? ['Initialize', 'SetValue', 'Commit', 'Finish']
    : ['Initialize', 'SetValue', 'Commit', 'Terminate']) {
    const call = api[prefix + name];
    api[prefix + name] = (...values) => {
      const result = call.apply(api, values);
      calls.push([name, ...values]);
      if (String(result) !== 'true') refused.push([name, ...values, api[`${prefix}GetLastError`]()]);
      return result;
    };
  }
  Object.assign(window, { [global]: api, calls, refused });
}

class Platform {
  /** The learner's record, as the last commit left it. */
  cmi = {};
  /** While this is set, the server takes no commit. */
  isDown = false;
  /** Only the latest counts, so that a tab which a test left open changes nothing. */
  #launches = 0;

  constructor(context, version) {
    Object.assign(this, { context, version });
  }

  async upload(bytes) {
    this.files = await unzip(bytes);
    [, this.launch] = /<resource [^>]*href="([^"]+)"/.exec(this.files['imsmanifest.xml']);
  }

  #player(way) {
    const runTime = RUN_TIMES[this.version];
    const course = `/course/${this.launch}`;
    const holder =
      way === 'opener'
        ? `<button onclick="window.open('${course}')">Enter</button>`
        : `<iframe title="Course" src="${course}" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;
    const script = `(${install})(${JSON.stringify(runTime)}, ${JSON.stringify(this.cmi)}, ${++this.#launches})`;
    return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Platform</title><script src="/run-time.js"></script><script>${script}</script>${holder}`;
  }

  async answer(request, response) {
    const name = decodeURIComponent(request.url.replace(/\?.*/, ''));
    const send = (ending, body, status = 200) =>
      response.writeHead(status, { 'content-type': TYPES[ending] ?? 'text/plain' }).end(body);
    if (name === '/commit') {
      const { cmi } = await json(request);
      if (!this.isDown && request.url.endsWith(`?${this.#launches}`)) this.cmi = cmi;
      send('', JSON.stringify({ result: String(!this.isDown), errorCode: this.isDown ? 101 : 0 }));
    } else if (name === '/run-time.js')
      send('.js', readFileSync(path.join(REPO, 'node_modules/scorm-again/dist', RUN_TIMES[this.version].script)));
    else if (/^\/(parent|opener)$/.test(name)) send('.html', this.#player(name.slice(1)));
    else {
      const file = this.files[name.replace('/course/', '')];
      send(path.extname(name), file, file ? 200 : 404);
    }
  }

  /**
   * Enters the course, on a new device unless `beside` is a tab of the last. Gives the platform's tab, the tab that the
   * course is in, and the frame of its pages.
   */
  async enter({ way = 'parent', beside, look } = {}) {
    const url = `${this.url}/${way}`;
    const player = beside ? await beside.context().newPage() : await open(this.context, url, look);
    if (beside) await player.goto(url);
    const [tab] =
      way === 'opener'
        ? await Promise.all([player.waitForEvent('popup'), player.getByRole('button').click()])
        : [player];
    const holder = way === 'opener' ? tab : tab.frameLocator('iframe');
    await holder.frameLocator('iframe').locator('.hdoc-progress').waitFor({ state: 'attached' });
    return {
      player,
      tab,
      page: tab.frames().at(-1),
      assertNoneRefused: async () => assert.deepEqual(await player.evaluate(() => window.refused), []),
    };
  }

  /** What both versions have, by one set of names. */
  get record() {
    const { core, ...cmi } = this.cmi;
    return {
      place: core?.lesson_location ?? cmi.location,
      status: core?.lesson_status ?? `${cmi.completion_status} ${cmi.success_status}`,
      score: (core ?? cmi).score?.raw,
      interactions: Object.values(cmi.interactions ?? {}),
      objectives: Object.values(cmi.objectives ?? {}),
    };
  }
}

/** Starts one that has this package, for as long as the test runs. */
export async function platformWith(context, version, bytes) {
  const platform = new Platform(context, version);
  await platform.upload(bytes);
  const server = createServer((...both) => platform.answer(...both).catch(() => both[1].destroy())).listen(
    0,
    '127.0.0.1',
  );
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  platform.url = `http://127.0.0.1:${server.address().port}`;
  return platform;
}

/** The package of an Opale course that has these units. */
export const packaged = async (version, units, options) =>
  (await scorm({ 'course.scar': workspace(units.join('')) }, { scorm: { version, ...options } })).bytes;

export const teaching = async (context, version, ...course) =>
  platformWith(context, version, await packaged(version, ...course));
