import type { Layout } from './layout.js';
import type { Lexicon } from './lexicon.js';
import { MOST_POSTINGS, sectionsOf } from './lookups.js';
import type { Query, Term } from './query.js';
import type { Found } from './rows.js';
import { TermFinder, wordsOf } from './terms.js';
import type { Token } from './tokens.js';
import { wordingOf } from './wording.js';

type Sections = Set<number>;

export interface Match {
  /** The sections that answer the query. */
  whole: Sections;
  /** Those that would, if it could do without some of its plain words. */
  partial: Sections;
  /** Those of them whose page has all the words, though not in one section. */
  spread: Sections;
}

/** How many words, beside those in quotes, make a query a message. */
const FEWEST_IN_MESSAGE = 3;

const union = (all: Iterable<number>[]): Sections => new Set(all.flatMap((sections) => [...sections]));

function intersection([first = new Set(), ...others]: Sections[]): Sections {
  return new Set([...first].filter((section) => others.every((sections) => sections.has(section))));
}

/** Finds the sections that answer one query. */
export class Matcher {
  /** Each wanted term, with what answers to it. */
  readonly found: Found[] = [];
  readonly finder: TermFinder;

  constructor(
    readonly lexicon: Lexicon,
    readonly layout: Layout,
  ) {
    this.finder = new TermFinder(lexicon, layout);
  }

  async match(query: Query, wanted: boolean = true): Promise<Match> {
    if (query.kind === 'term') return this.match({ kind: 'all', wanted: [query], unwanted: [], strict: true }, wanted);
    if (query.kind === 'any') {
      const options = await this.#each(query.options, wanted);
      const inAny = (kind: keyof Match): Sections => union(options.map((option) => option[kind]));
      return { whole: inAny('whole'), partial: inAny('partial'), spread: inAny('spread') };
    }
    const terms = query.wanted.filter((part): part is Term => part.kind === 'term' && part.tokens.length > 0);
    const groups = await this.#each(
      query.wanted.filter((part) => part.kind !== 'term'),
      wanted,
    );
    const [needed, spare] = [groups.map(({ whole }) => whole), [] as Sections[]];
    // A message quotes the reader's own names, which the book need not have.
    const isMessage = terms.filter(({ quoted }) => !quoted).length >= FEWEST_IN_MESSAGE;
    for (const [term, variants] of await this.#find(terms, groups.length > 0, wanted, query.strict)) {
      if (wanted) this.found.push([term, variants]);
      const isName = isMessage && (variants.length === 0 || !/\s/.test(term.text));
      ((term.quoted && !isName) || query.strict ? needed : spare).push(sectionsOf(variants));
    }
    const whole = intersection([...needed, ...spare]);
    const partial = needed.length > 0 ? intersection(needed) : union(spare);
    const match = { whole, partial, spread: this.#spread(partial, whole, spare) };
    for (const unwanted of await this.#each(query.unwanted, false))
      for (const section of unwanted.whole) for (const sections of Object.values(match)) sections.delete(section);
    return match;
  }

  #spread(partial: Sections, whole: Sections, words: Sections[]): Sections {
    const pagesOf = (sections: Sections): Sections => new Set([...sections].map((one) => this.layout.pageOf(one)));
    const pages = intersection(words.map(pagesOf));
    for (const page of pagesOf(whole)) pages.delete(page);
    return new Set([...partial].filter((section) => pages.has(this.layout.pageOf(section))));
  }

  async #each(queries: Query[], wanted: boolean): Promise<Match[]> {
    const matches: Match[] = [];
    for (const query of queries) matches.push(await this.match(query, wanted));
    return matches;
  }

  /** The terms that tell sections apart, each with what answers to it. Small words count only where they are all there is. */
  async #find(typed: Term[], hasOthers: boolean, wanted: boolean, strict: boolean): Promise<Found[]> {
    const { stopWords } = this.lexicon.manifest;
    const terms = wanted ? typed.flatMap(wordingOf) : typed;
    // Among several words a lone sign is a prompt or punctuation.
    const isSmall = ({ key, width }: Token): boolean =>
      width > 0 ? stopWords.includes(key) : key.length === 1 && (terms.length > 2 || /[$:/-]/.test(key));
    const telling = terms.filter(({ quoted, tokens }) => quoted || !tokens.every(isSmall));
    const found = async (term: Term): Promise<Found[]> => {
      const at = terms.indexOf(term);
      const pairs = wanted ? [terms.slice(Math.max(0, at - 1), at + 1), terms.slice(at, at + 2)] : [];
      const lists = await Promise.all([
        this.finder.find(term, wanted),
        ...pairs.map(([first, second]) =>
          first && second && telling.includes(first) ? this.finder.asOneWord(first, second) : [],
        ),
      ]);
      const variants = lists.flat();
      const words = variants.length === 0 && wanted ? wordsOf(term) : [];
      if (words.length === 0) return [[term, variants]];
      return Promise.all(words.map(async (word): Promise<Found> => [word, await this.finder.find(word, true)]));
    };
    const sought = telling.length > 0 || hasOthers ? telling : typed;
    return (await Promise.all((strict ? sought : await this.#affordable(sought, wanted)).map(found))).flat();
  }

  /** Leaves out the commonest plain words, which tell least, if all together would take too long to load. */
  async #affordable(terms: Term[], wanted: boolean): Promise<Term[]> {
    const costs = await Promise.all(
      terms.map(async (term) => ({ term, cost: await this.finder.costOf(term, wanted) })),
    );
    const kept = new Set<Term>();
    let total = 0;
    for (const { term, cost } of costs.sort((a, b) => a.cost - b.cost)) {
      total += cost;
      if (term.quoted || total <= MOST_POSTINGS || kept.size === 0) kept.add(term);
      else this.finder.isShort = true;
    }
    return terms.filter((term) => kept.has(term));
  }
}
