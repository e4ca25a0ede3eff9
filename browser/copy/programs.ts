// The programs that a session may be with: their prompts, and where a command of each ends.
import { type Progress, readShell } from './shell.js';
import { readSql, SQL_START } from './sql.js';

export interface Program {
  /** Its prompt where that is not marked up, with the space after it. */
  prompt: RegExp;
  /** The prompt for a command's later lines. */
  secondary: RegExp;
  read(command: string): Progress;
}

/** For a language whose commands go on while a bracket is open, or after a line that ends with `joiner`. */
const bracketed =
  (joiner: RegExp): Program['read'] =>
  (command) => {
    const code = command.replace(/'[^'\n]*'|"[^"\n]*"|#.*/g, '_');
    const isOpen = code.split(/[([{]/).length > code.split(/[)\]}]/).length;
    return { state: joiner.test(code) ? 'joined' : isOpen ? 'open' : 'whole', documents: [] };
  };

const SHELL_PROMPTS = [
  // $
  '[$❯]',
  // [me@host dir]$
  String.raw`\[[\w.-]+@[^\]]*\] ?[$#%>]`,
  // me@host:~$, me@host dir %
  String.raw`[\w.-]+@[\w.-]+(:\S* ?| [\w~/.-]+ | )?[$#%>]`,
  // host:~ #, host:dir me$
  String.raw`[\w.-]+:([~/]\S* ?[$#>]|\S+ \w+\$)`,
  // /home/me$, ~ $
  String.raw`[~/][\w/.-]* ?\$`,
  // bash-5.2$, root#, grub>
  String.raw`[a-z][\w.-]+[$#%>]|(bash|root|user) [$#]`,
];

export const SHELL: Program = {
  // A virtual environment puts its name first.
  prompt: new RegExp(String.raw`^(\([\w.-]+\) ?)?(${SHELL_PROMPTS.join('|')})( |$)|^\(gdb\) `),
  // zsh names what is open.
  secondary: /^((for|while|until|if|then|else|case|function|[db]?quote|heredoc|pipe|cmd\w+|cursh|subsh) ?)*>( |$)/,
  read: readShell,
};

export const SQL: Program = {
  prompt: new RegExp(
    String.raw`^((\S+@\S+ )?[\w-]+=[*!]?(#( |$)|>$)|((\S+@\S+ )?[\w-]*=[*!]?[#>]|\w+#) +(?=[(]|${SQL_START})|(mysql|sqlite|sql|mariadb \[.*?\])>( |$))`,
    'i',
  ),
  secondary: /^((\S+@\S+ )?[\w-]*[-('"$*][*!]?[#>]| +([-'"`]|\.\.\.)>)( |$)/,
  read: readSql,
};

export const PYTHON: Program = {
  prompt: /^(>>>|In \[\d+\]:)( |$)/,
  secondary: /^(\.\.\.| +\.\.\.:)( |$)/,
  read: bracketed(/\\$/),
};

/** PowerShell, and the command prompt. */
const WINDOWS: Program = {
  prompt: /^(PS( [^>]*)?> ?|[A-Z]:\\[^<>]*> ?)/,
  secondary: /^(>>|More\?)( |$)/,
  read: bracketed(/( [`^]|\|)$/),
};

/** The shell is last, since its prompts are the most various. */
export const PROGRAMS = [SQL, PYTHON, WINDOWS, SHELL];

/** The program of a prompt that is marked up. */
export function programOf(prompt: string): Program {
  return /=[*!]?[#>]$/.test(prompt) ? SQL : (PROGRAMS.find((one) => one.prompt.test(prompt)) ?? SHELL);
}
