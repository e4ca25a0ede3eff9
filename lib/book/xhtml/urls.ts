import { words } from './vocabulary.js';

const WITH_HOST = words('http https ftp gopher telnet nntp irc ircs sftp ssh git svn rsync ldap rtsp');
const WITHOUT_HOST = words('mailto tel sms news urn geo xmpp');
const HOST = /^(([a-z\d]([a-z\d-]*[a-z\d])?\.)*[a-z]([a-z\d-]*[a-z\d])?\.?|\d+(\.\d+){3}|\[[\da-f:]+\])$/i;

export function escapeUrl(part: string): string {
  return part.replace(/%(?![\da-f]{2})|[^\w%;/?:@&=+$,.!~*'()-]+/gi, (run) =>
    encodeURIComponent(Buffer.from(run).toString()),
  );
}

/** A link to the outside, written as strict readers demand; undefined when it is malformed or could run a script. */
export function cleanUrl(written: string): string | undefined {
  const text = written
    .trim()
    .replace(/\s+/g, (space) => (space.includes('\n') ? '' : space))
    .replace(/^(?=www\.)/i, 'http://')
    .replace(/^(?=\/\/)/, 'https:');
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(text)?.[1]?.toLowerCase() ?? '';
  if (WITHOUT_HOST.has(scheme)) {
    const rest = text.slice(scheme.length + 1).replace(/^[\s/]+/, '');
    return rest ? `${scheme}:${escapeUrl(rest)}` : undefined;
  }
  if (!WITH_HOST.has(scheme) || !URL.canParse(text)) return undefined;
  const url = new URL(text);
  if (!HOST.test(url.hostname)) return undefined;
  const login = url.username && `${escapeUrl(url.username)}${url.password && `:${escapeUrl(url.password)}`}@`;
  const path = url.pathname === '/' && !/\/\/[^/?#]*\//.test(text) ? '' : url.pathname;
  return `${scheme}://${login}${url.host}${escapeUrl(path + url.search)}${url.hash && `#${escapeUrl(url.hash.slice(1))}`}`;
}
