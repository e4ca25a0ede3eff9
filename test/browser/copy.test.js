import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { inBrowser, open, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';

const screen = (...lines) => `<screen>${lines.join('\n').replace(/&(?!#)|<(?![a-z/?])|<(?=<)/g, escaped)}</screen>`;
const program = (...lines) => screen(...lines).replaceAll('screen>', 'programlisting>');
const escaped = (character) => `&#${character.charCodeAt(0)};`;
const CO = '<co/>';
const note = (text) => `<lineannotation>${text}</lineannotation>`;
const [prompt, input, output] = ['prompt', 'userinput', 'computeroutput'].map(
  (name) => (text) => `<${name}>${text}</${name}>`,
);

/** What the Copy button of each listing puts on the clipboard. */
async function copied(context, listings, params = {}) {
  const files = { 'doc.xml': book(chapter(listings.join(''))), 'marks/1.png': PNG };
  const address = await WAYS['HTTP under a sub-path'](context, folder(await site(files, { params })));
  const page = await open(context, `${address}one.html`, { permissions: ['clipboard-read', 'clipboard-write'] });
  const texts = [];
  for (const listing of await page.locator('.listing').all()) {
    await listing.getByRole('button', { name: 'Copy' }).click();
    await listing.getByText('Copied').waitFor();
    texts.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  return texts;
}

/** Each case is a listing, and then the lines that are copied of it. */
async function assertCopies(context, cases, params) {
  const texts = await copied(
    context,
    cases.map(([listing]) => listing),
    params,
  );
  assert.deepEqual(
    texts.map((text) => text.split('\n')),
    cases.map(([, ...lines]) => lines),
  );
  return texts;
}

/** The same, and bash reads each to its end with no complaint. It runs nothing. */
async function assertShell(context, cases, params) {
  for (const text of await assertCopies(context, cases, params)) {
    const { status, stderr } = spawnSync('bash', ['-n'], { input: `${text}\n`, encoding: 'utf8' });
    assert.deepEqual({ text, status, stderr }, { text, status: 0, stderr: '' });
  }
}

test('Copy takes the commands of a session without prompts or output, and all of a program', inBrowser, (context) =>
  assertCopies(context, [
    [screen(`${prompt('$')} ${input('apt install kettle')}`, output('Done')), 'apt install kettle'],
    [screen(`${prompt('me:~>')} <command>ls</command> \\`, '  /tmp', 'total 0', prompt('me:~>')), 'ls \\', '  /tmp'],
    [screen(input('cat << "E"\n<literal>one\n\ntwo</literal>\nE'), 'written'), 'cat << "E"', 'one', '', 'two', 'E'],
    [screen('$ cat <<END', 'kept', 'END', 'kept', 'me@host:~$ date', 'Monday'), 'cat <<END', 'kept', 'END', 'date'],
    ['<programlisting language="console">$ echo hi\nhi</programlisting>', 'echo hi'],
    [program('# a comment', `port = ${input('80')}`, '$ x'), '# a comment', 'port = 80', '$ x'],
    [screen('service {', '  ensure=> running', '}'), 'service {', '  ensure=> running', '}'],
    [screen(output('only output')), 'only output'],
  ]),
);

test('Copy leaves out callouts, annotations, notes and line numbers, with their padding', inBrowser, (context) => {
  const areas = '<areaspec><area id="x" coords="1 40"/><area id="y" coords="4"/></areaspec>';
  const packing = ['tar -c \\', '  -T - <<EOF', 'notes', 'EOF'];
  return assertShell(context, [
    [program(`tar -c \\ ${CO}`, '  -T - <<EOF', 'notes', `EOF ${CO} ${CO}`), ...packing],
    [`<programlistingco>${areas}${program(...packing)}</programlistingco>`, ...packing],
    [program(...packing).replace('>', ' linenumbering="numbered" language="sh">'), ...packing],
    [program(`tar -c \\ # ${CO}`, `  ${note('from a list')}`, '  -T - <<EOF', 'notes', `${CO} EOF`), ...packing],
    [screen(`rm -r build   ${note("it's <literal>old</literal>")}`), 'rm -r build'],
    [screen('$ make \\ <footnote><para>Slow.</para></footnote>', '  all'), 'make \\', '  all'],
    [screen('$\u00a0ls\u00a0\u2011l /usr/\u200bbin \\ ', '  /tmp', 'total 0'), 'ls -l /usr/bin \\', '  /tmp'],
    [screen('$ cd /tmp<?linebreak?>$ ls'), 'cd /tmp', 'ls'],
  ]);
});

test('Copy leaves out the padding of a callout that is a picture', inBrowser, (context) =>
  assertShell(context, [[program(`ls \\ ${CO}`, '/tmp'), 'ls \\', '/tmp']], { 'callout.graphics.path': 'marks/' }),
);

test('Copy takes of a shell session each command to its end, and no output', inBrowser, (context) => {
  const loop = ['for f in *.log; do', '  gzip "$f"', 'done'];
  /** A command with no secondary prompts, followed by what it prints. */
  const whole = (first, ...rest) => [screen(`$ ${first}`, ...rest, 'it (printed', '$ date'), first, ...rest, 'date'];
  return assertShell(context, [
    [screen(`$ ${loop[0]}`, `> ${loop[1]}`, '> done', '> printed'), ...loop],
    [screen(`me@mac ~ % ${loop[0]}`, `for> ${loop[1]}`, 'for> done'), ...loop],
    [screen(...loop.map((line, at) => `${prompt(at ? '>' : '$')} ${input(line)}`), output('packed')), ...loop],
    [screen(input(`$ ${loop[0]}\n> ${loop[1]}\n> done`)), ...loop],
    whole(...loop),
    whole('if [ -d done ]', "then echo fi # it's there", 'fi'),
    whole('case $1 in', '  a) echo "(";;', '  (b|c) ls;;', 'esac'),
    whole('greet()', '{', `  echo "\${1:-you}" $# $((1 << (2)))`, '}'),
    whole('function greet {', '  find . -exec ls {} \\;', '}'),
    whole('now=$(', '  date "+%d $(echo ")")"', ')'),
    whole('git commit -m "One', '', '# and two"'),
    whole("awk '", '  { print $1 }', "' notes"),
    whole('ls | # then count', '  wc -l &&', '  true'),
    whole("ls # don't sort"),
    whole("echo $'it\\'s' a\\\\ <<< word"),
    whole("paste - /dev/fd/3 <<'A.1' 3<<-\\B", "it's", '$ kept', 'A.1', '> quoted', 'B'),
    whole('cat <<EOF |', '  EOF', 'EOF', 'sort'),
    [screen('$ cat <<EOF', '> one', '>', '> > two', '> EOF', 'one'), 'cat <<EOF', 'one', '', '> two', 'EOF'],
    [screen('   $ cat <<EOF', '    one', '   EOF  ', '    one'), 'cat <<EOF', ' one', 'EOF'],
    [screen(`${prompt('$')} ${input('ls \\\n> list')}`), 'ls \\', '> list'],
    [screen('$ diff a b', '1c1', '< ls', '---', '> rm -r b'), 'diff a b'],
    [screen('$ whois example.org', '>>> Last update'), 'whois example.org'],
    [screen('$ rm -i a', `Remove a? ${input('y')}`), 'rm -i a'],
    [screen(output(`${prompt('$')} ls\nnotes`)), 'ls'],
    [screen('On the server:', '(env) $ pip list', 'pip 24', 'tux:~ # id', 'bash-5.2$ pwd'), 'pip list', 'id', 'pwd'],
  ]);
});

test('Copy takes no output for the rest of a command that does not end', inBrowser, (context) =>
  assertCopies(context, [
    [screen('$ echo "one', 'two', '$ echo "three"'), 'echo "one', 'echo "three"'],
    [screen('=> SELECT a', '  FROM t', ' a', '---', ' 1'), 'SELECT a', '  FROM t'],
    [screen('(gdb) call boil()', 'Boiled.'), 'call boil()'],
  ]),
);

test("Copy tells root's commands from comments and from what a file holds", inBrowser, (context) =>
  assertShell(context, [
    [screen('$ ls', 'a', '# mount /mnt', '# zypper in vim', '$ id'), 'ls', 'mount /mnt', 'zypper in vim', 'id'],
    [screen('# kettled --warm \\', '> --now', 'Warm.', '$ id'), 'kettled --warm \\', '--now', 'id'],
    [program('# Build it', '$ make', "# make sure it's there", '$ ls', '# mount the disk'), 'make', 'ls'],
    [screen('$ ls', '# clean up', '$ rm a'), 'ls', '# clean up', 'rm a'],
    [screen('$ cat job', '# rm -r /srv', '# reboot', 'date', '# run-parts', '$ id'), 'cat job', 'id'],
    [screen('$ cat <<E', 'a', 'E', '# reboot'), 'cat <<E', 'a', 'E', 'reboot'],
    [screen('# cat /etc/hostname', 'tux', '# reboot'), 'cat /etc/hostname', 'reboot'],
    [screen('> sudo zypper refresh', 'Done.', '# kettle boil'), 'sudo zypper refresh', 'kettle boil'],
    [program('# apt update', '# apt upgrade'), 'apt update', 'apt upgrade'],
    [program('# kettle --boil', 'Boiling.', '# kettle pour'), 'kettle --boil', 'kettle pour'],
    [program('# kettle --boil', 'import os').replace('>', ' language="python">'), '# kettle --boil', 'import os'],
    [screen('# mount disks', 'mount -a'), '# mount disks', 'mount -a'],
    [screen('# /etc/hosts', '::1 tux'), '# /etc/hosts', '::1 tux'],
    [program('# ssh hosts', 'Host tux'), '# ssh hosts', 'Host tux'],
  ]),
);

test('Copy knows the prompts of databases, Python and Windows', inBrowser, (context) => {
  const table = [' a', '---', ' 1', '(1 row)', ''];
  const body = ['DO $$', 'BEGIN', '  NULL;', 'END $$;'];
  return assertCopies(context, [
    [
      screen('db=# SELECT (1', 'db(# ) AS a', 'db-# ;', ...table, 'db=*> \\dt', 'None.'),
      'SELECT (1',
      ') AS a',
      ';',
      '\\dt',
    ],
    [program("=> SELECT ';'", "   AS a; -- it's one", ...table), "SELECT ';'", "   AS a; -- it's one"],
    [screen(`=# ${body.join('\n')}`, 'DO 1', 'SET a = 1;', 'SET'), ...body, 'SET a = 1;'],
    [screen('$ mysql', 'mysql> SELECT 1', '    -> AS a;', '+---+', '| a |'), 'mysql', 'SELECT 1', 'AS a;'],
    [
      program('SELECT 1;', ...table, 'DROP TABLE t;', 'ERROR:  none', '', ...body),
      'SELECT 1;',
      'DROP TABLE t;',
      ...body,
    ],
    [program('>>> for n in 1, 2:', '...     n', '...', '1', '2', '>>> n'), 'for n in 1, 2:', '    n', '', 'n'],
    [
      screen('PS C:\\> dir `', '  -Force', 'a', 'PS> if ($a) {', '>> 1 }', '1'),
      'dir `',
      '  -Force',
      'if ($a) {',
      '1 }',
    ],
    [screen('C:\\Users>cd C:\\', 'Done', 'C:\\> dir ^', 'More? /w'), 'cd C:\\', 'dir ^', '/w'],
  ]);
});
