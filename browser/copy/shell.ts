// As much of a shell's grammar as tells whether a command is whole.

/** How far a command has come. */
export interface Progress {
  /** `joined` is by a mark at the line's end, and `open` by a quote, a bracket or a block that is not closed. */
  state: 'whole' | 'joined' | 'open';
  /** The words that end its here-documents. */
  documents: string[];
}

/** What closes each thing that opens. */
const NESTED: Record<string, string> = { '"': '"', '`': '`', '$((': '))', '((': '))', '$(': ')', '(': ')', '${': '}' };
const BLOCKS = new Map(
  Object.entries({ if: 'fi', case: 'esac', for: 'done', select: 'done', while: 'done', until: 'done', '{': '}' }),
);
/** The words that a command follows. */
const LEADS = /^(if|then|elif|else|while|until|do|time|!|\{)$/;

const IN_QUOTES = /\\.|\$\(\(|\$[({]|./sy;
const IN_SUMS = /\)\)|./sy;
const IN_CODE =
  /\\.?|\$'(\\.|[^'\\])*'|'[^']*'|(?<![^\s;&|(])#[^\n]*|<<<|<<-?[ \t]*((?:"[^"\n]*"|'[^'\n]*'|[^\s;&|<>()"'])+)|\$?\(\(|\$[({]|\([ \t]*\)|&&|\|[|&]?|[^\s\\'"`$;&|<>()]+|./sy;

/** Reads the lines of a command, without the text of its here-documents. */
export function readShell(command: string): Progress {
  const documents: string[] = [];
  const open: string[] = [];
  let [isJoined, isFirst, isName] = [false, true, false];
  for (let at = 0; at < command.length; ) {
    const inner = open.at(-1) ?? '';
    const isQuoted = /^(["`]|\$\{)$/.test(inner);
    const isSum = inner.endsWith('((');
    const pattern = isQuoted ? IN_QUOTES : isSum ? IN_SUMS : IN_CODE;
    pattern.lastIndex = at;
    const [token, , end] = pattern.exec(command) as RegExpExecArray;
    at += token.length;
    if (isQuoted || isSum) {
      if (token === NESTED[inner]) open.pop();
      else if (isSum ? token === '(' : inner !== '`' && /^([$].|["`])/.test(token)) open.push(token);
      continue;
    }
    if (token === "'") return { state: 'open', documents };
    isFirst ||= token === '\n';
    if (/^(\\\n|\s|#)/.test(token)) continue;
    if (end) documents.push(end.replace(/["'\\]/g, ''));
    else if (token === NESTED[inner] || (isFirst && token === BLOCKS.get(inner))) open.pop();
    else if (Object.hasOwn(NESTED, token) || (isFirst && BLOCKS.has(token))) open.push(token);
    isJoined = /^(\\|&&|\|[|&]?)$/.test(token);
    isFirst = isName || isJoined || /^([;&()]|\$\(|\(\s*\))$/.test(token) || (isFirst && LEADS.test(token));
    isName = token === 'function';
  }
  return { state: isJoined ? 'joined' : open.length > 0 ? 'open' : 'whole', documents };
}
