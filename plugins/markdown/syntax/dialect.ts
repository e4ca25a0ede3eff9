/** The syntax of a program that is not run. */
export interface Foreign {
  pattern: RegExp;
  owner: string;
  /** Whether it would be replaced in a listing too. */
  isInListings?: boolean;
}

/** What a kind of project adds to CommonMark, besides the tables, footnotes, task lists, alerts and terms that all have. */
export interface Dialect {
  /** The id of a heading, and what stands between that and the number of a repeat. */
  slug(title: string): string;
  repeatMark: string;
  /** Whether terms get one too. */
  namesTerms?: boolean;
  /** What the id of a footnote starts with. */
  notePrefix: string;
  /** The id of a call of a footnote, which is counted from 1. */
  callId?(label: string, count: number): string;
  /** `$…$` and `$$…$$`; and `\(…\)` and `\[…\]`, as they are typed or once their backslashes are unescaped. */
  dollars?: boolean;
  brackets?: 'typed' | 'unescaped' | undefined;
  /** Curled quotes, dashes and ellipses. */
  smart?: boolean;
  /** `:tada:` and its kin. */
  emoji?: boolean;
  /** `!!!`, `???`, `===`, and the same between `///` or `:::`. */
  containers?: boolean;
  /** The extensions of Python-Markdown, without `pymdownx.`. With this, what that parser forgives is forgiven. */
  python?: ReadonlySet<string>;
  /** Whether `[text][id]` may name an id on any page. */
  autorefs?: boolean;
  /** What starts a hidden line of a listing, by language. With this, Rust's `#` hides one too. */
  hiddenLines?: Readonly<Record<string, unknown>>;
  foreign?: Foreign[];
}

/** As GitHub and mdBook make it. */
export const gitHubSlug = (title: string): string =>
  title
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-');

export const GITHUB: Dialect = {
  slug: gitHubSlug,
  repeatMark: '-',
  notePrefix: 'fn-',
  dollars: true,
  containers: true,
  emoji: true,
  foreign: [{ pattern: /\{%[^{}]+%\}|\{\{[<%][^{}]+[>%]\}\}/g, owner: 'the site generator that it is for' }],
};
