import path from 'node:path';
import { relativeUrl } from '../lib/base/source/source.js';
import type { Neighbours, Olink, Target } from '../lib/book/publication/company.js';
import { type Naming, nameOf, outputStem } from './folders.js';
import type { Findings, Study, Survey } from './studies.js';

/** A call of a method of `Neighbours`, in a form that can cross threads. */
export type Question = { [Name in keyof Neighbours]: [Name, ...Parameters<Neighbours[Name]>] }[keyof Neighbours];
export type Ask = (question: Question) => Promise<unknown>;
/** Has a study made where the asker waits. `ask` is for the questions of that study. */
export type Student = (study: Study, ask: Ask) => Promise<unknown>;
/** The questions of one piece of work, each with its answer as text. */
export type Asked = [Question, string | undefined][];

export function neighboursThrough(ask: Ask): Neighbours {
  return {
    targets: (...given) => ask(['targets', ...given]) as ReturnType<Neighbours['targets']>,
    addressOf: (...given) => ask(['addressOf', ...given]) as ReturnType<Neighbours['addressOf']>,
    languageOf: (...given) => ask(['languageOf', ...given]) as ReturnType<Neighbours['languageOf']>,
  };
}

/** Which document has what. */
interface Directory {
  books: Map<string, string[]>;
  manPages: Map<string, string[]>;
  /** By the name of the book that they lead to. */
  olinks: Map<string, Olink[]>;
}

interface Layout {
  addresses: Findings['layout'] | undefined;
  asked: Asked;
}

const keyOf = ({ book, id, style }: Olink): string => JSON.stringify([book, id, style]);

/** A line more or less above a title changes nothing for those who quote it. */
const textOf = (answer: unknown): string | undefined =>
  JSON.stringify(answer, (key, value) => (key === 'line' && typeof value === 'number' ? undefined : value));

function add<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  lists.get(key)?.push(value) ?? lists.set(key, [value]);
}

const folderLists = new Map<string, string[]>();

function foldersOf(input: string): string[] {
  const folders = folderLists.get(input) ?? path.dirname(input).split(path.sep);
  folderLists.set(input, folders);
  return folders;
}

/** Inputs with those first whose paths share most with `from`, so that a translation links to its own language. */
function nearestFirst(inputs: string[] = [], from: string): string[] {
  const own = new Set(foldersOf(from));
  const byShare: string[][] = [];
  for (const input of inputs) {
    const share = foldersOf(input).reduce((count, folder) => count + Number(own.has(folder)), 0);
    byShare[share] ??= [];
    byShare[share].push(input);
  }
  return byShare.reverse().flat();
}

/** Results that are worked out once, by whoever asks first. If that asker is stopped, the next takes the work up. */
class Shared<Result> extends Map<string, Promise<Result>> {
  async once(key: string, work: () => Promise<Result>): Promise<Result> {
    for (let begun = this.get(key); begun; begun = this.get(key)) {
      try {
        return await begun;
      } catch {
        // It is gone from the map by now.
      }
    }
    const own = work().catch((error) => {
      this.delete(key);
      throw error;
    });
    this.set(key, own);
    return own;
  }
}

/**
 * Answers the questions of a run's documents about one another, from whichever thread. Nothing is read until one asks.
 * A document is then read once for its names, once for all that the others quote of it, and once for its addresses.
 */
export class RunNeighbours {
  readonly #surveys = new Shared<(Survey & { answers: Map<string, Target | 'absent' | undefined> }) | undefined>();
  readonly #layouts = new Shared<Layout>();
  readonly #languages = new Shared<unknown>();
  /** The links that each input has been asked about. */
  readonly #wanted = new Map<string, Map<string, Olink>>();
  /** The layouts from before the last change, which hold if the answers that they rest on do. */
  readonly #earlier = new Map<string, Layout>();
  #directory: Directory | undefined;
  #byName: Map<string, string[]> | undefined;

  constructor(
    readonly inputs: string[],
    readonly naming: Naming,
  ) {}

  /** A way to ask, which adds to `asked`. */
  asking(student: Student, asked?: Asked): Ask {
    return async (question) => {
      const answer = await this.#answer(question, student);
      asked?.push([question, textOf(answer)]);
      return answer;
    };
  }

  /** Whether these questions would still get these answers. */
  async holds(asked: Asked, student: Student): Promise<boolean> {
    for (const [question, answer] of asked) if (textOf(await this.#answer(question, student)) !== answer) return false;
    return true;
  }

  /** Drops what was read of a document that has changed. */
  forget(input: string): void {
    for (const table of [this.#surveys, this.#languages, this.#earlier]) table.delete(input);
    this.#layouts.clear();
    this.#directory = undefined;
  }

  async #answer(question: Question, student: Student): Promise<unknown> {
    const [name, from] = question;
    if (name === 'targets') return this.#targets(from, question[2], student);
    if (name === 'addressOf') return this.#addressOf(from, question[2], student);
    return this.#languages.once(from, () => student({ kind: 'language', input: from }, this.asking(student)));
  }

  async #targets(from: string, links: Olink[], student: Student): ReturnType<Neighbours['targets']> {
    const { books, olinks } = await this.#list(student);
    const targets: (Target | 'absent' | undefined)[] = [];
    const answerOf = async (input: string, link: Olink): Promise<Target | 'absent' | undefined> => {
      for (;;) {
        const survey = await this.#survey(input, student);
        if (!survey || survey.answers.has(keyOf(link))) return survey?.answers.get(keyOf(link));
        const wanted = this.#wanted.get(input) ?? new Map<string, Olink>();
        if (wanted.has(keyOf(link))) continue;
        // The asker's own too, as a layer for print may show links that the survey of it did not.
        for (const name of survey.names)
          for (const one of [...(olinks.get(name) ?? []), ...links.filter(({ book }) => book === name)])
            wanted.set(keyOf(one), one);
        this.#wanted.set(input, wanted.set(keyOf(link), link));
        this.#surveys.delete(input);
      }
    };
    for (const link of links) {
      let target: Target | 'absent' | undefined;
      for (const input of nearestFirst(books.get(link.book), from))
        if (typeof target !== 'object') target = (await answerOf(input, link)) ?? 'absent';
      targets.push(target);
    }
    return targets;
  }

  async #addressOf(from: string, link: string, student: Student): Promise<string | undefined> {
    const [, name, anchor = ''] = /^book:(.*)#(.*)$/s.exec(link) ?? [];
    const page = link.slice('page:'.length);
    const holders = name === undefined ? (await this.#list(student)).manPages.get(page) : this.#named(name);
    const [input] = nearestFirst(holders, from);
    if (!input) return undefined;
    const id = name === undefined ? ((await this.#survey(input, student))?.manPages.get(page) ?? '') : anchor;
    const { addresses } = await this.#layout(input, student);
    const address = addresses?.get(id) ?? addresses?.get('');
    const [here, there] = [from, input].map((one) => outputStem(one, this.inputs, true, this.naming)) as [
      string,
      string,
    ];
    return address && `${relativeUrl(`${here}/_`, '')}${relativeUrl('', there)}/${address}`;
  }

  #named(name: string): string[] | undefined {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const input of this.inputs) add(this.#byName, nameOf(input, this.naming), input);
    }
    return this.#byName.get(name);
  }

  async #list(student: Student): Promise<Directory> {
    if (this.#directory) return this.#directory;
    // Those who ask at the same time share the reading.
    for (const input of this.inputs) if (!this.#surveys.has(input)) await this.#survey(input, student);
    const directory: Directory = { books: new Map(), manPages: new Map(), olinks: new Map() };
    for (const input of this.inputs) {
      const survey = await this.#survey(input, student);
      for (const name of survey?.names ?? []) add(directory.books, name, input);
      for (const page of survey?.manPages.keys() ?? []) add(directory.manPages, page, input);
      for (const link of survey?.olinks ?? []) add(directory.olinks, link.book, link);
    }
    this.#directory = directory;
    return directory;
  }

  #survey(input: string, student: Student) {
    return this.#surveys.once(input, async () => {
      const asked = [...(this.#wanted.get(input)?.values() ?? [])];
      const survey = (await student({ kind: 'survey', input, asked }, this.asking(student))) as Survey | undefined;
      return survey && { ...survey, answers: new Map(asked.map((link, at) => [keyOf(link), survey.targets[at]])) };
    });
  }

  #layout(input: string, student: Student): Promise<Layout> {
    return this.#layouts.once(input, async () => {
      const earlier = this.#earlier.get(input);
      if (earlier && (await this.holds(earlier.asked, student))) return earlier;
      const asked: Asked = [];
      const addresses = (await student({ kind: 'layout', input }, this.asking(student, asked))) as Layout['addresses'];
      this.#earlier.set(input, { addresses, asked });
      return { addresses, asked };
    });
  }
}
