import { stylesheet } from './processors.js';

/** Each row is the content of an `out` element, and what it should come to. */
function rows(declarations, table, { version, files, params } = {}) {
  const content = table.map(([body]) => `<out>${body}</out>`).join('');
  const main = stylesheet(`${declarations}<xsl:template match="/" priority="9">${content}</xsl:template>`, version);
  return {
    files: { ...files, 'main.xsl': main },
    params,
    expected: table.map(([, text]) => (text ? `<out>${text}</out>` : '<out/>')),
  };
}

const value = (select) => `<xsl:value-of select="${select}"/>`;
const apply = (select, mode, inside = '') =>
  `<xsl:apply-templates select="${select}" mode="${mode}">${inside}</xsl:apply-templates>`;
const rule = (match, mode, body, more = '') =>
  `<xsl:template match="${match}" mode="${mode}" ${more}>${body}</xsl:template>`;
const each = (select, body) => `<xsl:for-each select="${select}">${body}</xsl:for-each>`;
const group = (way) =>
  `<xsl:for-each-group select="//*[@n]" ${way}>${value('position(), last(), current-group()/@id')};</xsl:for-each-group>`;
const json = (text) => `parse-json('${text.replaceAll('"', '&quot;')}')`;
const attribute = (name, ns, text) => `<xsl:attribute name="${name}" namespace="${ns}">${text}</xsl:attribute>`;
const CODE_POINTS = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';
const NEXT = '<xsl:next-match/>';
const ID = `${value('@id')};`;

/** What both processors must make of the document in processors.js. */
export const CASES = {
  'the best rule wins, and each can go on to the next': rows(
    [
      '<xsl:import href="first.xsl"/><xsl:import href="second.xsl"/>',
      rule('b', 'order', `name ${NEXT}`),
      rule('*', 'order', `any ${NEXT}`),
      rule('a/b', 'order', `path ${NEXT}`),
      rule('b', 'order', `later ${NEXT}`),
      rule('*:b', 'order', `wild ${NEXT}`),
      rule('b', 'order', `high ${NEXT}`, 'priority="2"'),
      rule('b | *[@n]', 'union', `x${NEXT}`),
      rule('b | *[@n]', 'ranked', `x${NEXT}`, 'priority="1"'),
      rule('b', 'imports', 'main <xsl:apply-imports/>'),
      rule('b[2] | a[last()] | r/c | a//c[@role] | z:*', 'places', ID),
      rule("a/(b | z:d)[@n = ('10', '2')] | @z:k | processing-instruction(pi)", 'more', `${value('name()')};`),
      rule('node() | @*', 'places more', '', 'priority="-9"'),
      rule('c', '#all', 'C', 'priority="-8"'),
      '<xsl:mode name="same" on-no-match="shallow-copy"/>',
      rule('b/text()', 'same', apply('../@id', '#current')),
      rule('b/@id', 'same', '', 'priority="-5"'),
      '<xsl:mode name="counted" on-no-match="shallow-copy"/>',
      rule('b', 'counted uncopied', `${value('position(), last()')};`),
      rule('@n', 'counted', '<xsl:attribute name="n" select="position(), last()"/>'),
    ].join(''),
    [
      [apply('//b[@n = 2]', 'order'), 'high path later name wild any second first 2'],
      [apply('//b[@n = 2]', 'union'), 'xx2'],
      [apply('//b[@n = 2]', 'ranked'), 'x2'],
      [apply('//b[@n = 2]', 'imports'), 'main second 2'],
      [apply('//*', 'places'), 'c1;a2;b3;d1;c2;'],
      [apply('//node() | //@*', 'more'), 'b;Cpi;b;z:k;C'],
      [apply('/r/a[1]', 'none'), 'oneTwo C éthree'],
      [apply('/r/a[1]', 'same'), '<a id="a1" n="2">one<b n="10">C</b>three</a>'],
      [apply('/r/a[1]', 'counted'), '<a id="a1" n="2 2">one2 4;three</a>'],
      [apply('/r/a[1]', 'uncopied'), 'one2 4;three'],
    ],
    {
      files: {
        'first.xsl': stylesheet(rule('b', 'order imports', `first ${NEXT}`, 'priority="5"')),
        'second.xsl': stylesheet('<xsl:include href="part.xsl"/>'),
        'part.xsl': stylesheet(
          rule('b', 'order', `second ${NEXT}`) + rule('b', 'imports', 'second <xsl:apply-imports/>'),
        ),
      },
    },
  ),

  'values reach variables, templates and functions with their declared types': rows(
    `<xsl:param name="text"/><xsl:param name="count" as="xs:integer" select="0"/><xsl:param name="unset" select="$fixed"/>
     <xsl:variable name="fixed" select="count(//b)"/>
     <xsl:function name="f:sum" as="xs:integer"><xsl:param name="n" as="xs:integer"/>
       <xsl:sequence select="if ($n = 0) then 0 else $n + f:sum($n - 1)"/></xsl:function>
     <xsl:function name="f:word" as="xs:string"><xsl:text>a</xsl:text></xsl:function>
     <xsl:template name="show"><xsl:param name="p" select="'default'"/><xsl:param name="t" tunnel="yes"/>${value('$p, $t')}</xsl:template>
     ${rule('b', 'pass', `<xsl:param name="p"/>${value('$p')}-<xsl:call-template name="show"/>`)}`,
    [
      [value("$text = 1, $text = '1', $count + 1, $unset, $fixed"), 'true true 5 3 3'],
      [
        value(
          "function-available('f:sum'), function-available('z:no'), element-available('z:no'), sum(//b/@n), replace('a.b', '.', '$1', 'q')",
        ),
        'true false false 15 a$1b',
      ],
      [value("serialize(array { 'a/é', 'b&quot;', 2 }, map { 'method': 'json' })"), '["a\\/é","b\\"",2]'],
      [value("serialize('&#133;', map { 'method': 'json' })"), '"\\u0085"'],
      [value(`${json('{"a": 1, "\\u0061": 2}')}?a, ${json('"\\u0000"')}, count(parse-json(()))`), '1 \ufffd 0'],
      [value("'𝄞' lt '～', 'a𝄞' >= 'a～', min(('𝄞', '～')), max(('𝄞', '～'))"), 'false true ～ 𝄞'],
      [value("1 (: a (: b :) it's :) + 2, '(: c :)'"), '3 (: c :)'],
      [value('f:sum(/r/a[1]/@n), f:word()'), '3 a'],
      [
        apply(
          '/r/a[1]/b/..',
          'pass',
          '<xsl:with-param name="p" select="1"/><xsl:with-param name="t" select="2" tunnel="yes"/>',
        ),
        'one1-default 2three',
      ],
      [
        `<xsl:variable name="v"><i>x</i>y</xsl:variable><xsl:variable name="v" select="$v, $v/i/.."/>${value('$v, $v[1] is $v[2]')}`,
        'xy xy true',
      ],
      [
        '<xsl:variable name="v" as="element()"><i><j/></i></xsl:variable><xsl:sequence select="$v, $v, $v/j, empty($v/..)"/>',
        '<i><j/></i><i><j/></i><j/>true',
      ],
      [
        '<xsl:variable name="v" as="element()"><i><xsl:copy-of select="//processing-instruction()"/></i></xsl:variable><xsl:sequence select="$v, count($v/node())"/>',
        '<i/>1',
      ],
      [
        value("map { 'a': 1, 2: 'b' } ! (?a, .(2), .('c')), [1, (2, 3)]?2, parse-json('[{&quot;k&quot;: 4}]')?*?k"),
        '1 b 2 3 4',
      ],
      [
        value(
          "(1 to 3) => reverse() => string-join('-'), let $a := 2, $b := $a * 2 return $b, index-of(('a', 'b', 'a'), 'a')",
        ),
        '3-2-1 4 1 3',
      ],
      [
        value(
          "format-integer(28, 'A'), format-integer(4, 'i'), format-integer(7, '00'), xs:integer('12') + 1, insert-before((1, 2), 2, 9)",
        ),
        'AB iv 07 13 1 9 2',
      ],
      [
        value(
          'generate-id(//b[@n = 10]) = generate-id(/r/a[1]/b), count(distinct-values((//node() | //@*) ! generate-id())) = count(//node() | //@*)',
        ),
        'true true',
      ],
    ],
    { params: { text: '1', count: '4', fixed: 'not a parameter' } },
  ),

  'content is put together as XSLT says': rows(
    `<xsl:attribute-set name="base"><xsl:attribute name="k">1</xsl:attribute><xsl:attribute name="l" select="name(*)"/></xsl:attribute-set>
     <xsl:attribute-set name="more" use-attribute-sets="base"><xsl:attribute name="m">2</xsl:attribute></xsl:attribute-set>`,
    [
      [
        '<xsl:sequence select="1, 2"/><xsl:sequence select="3"/><xsl:text/><xsl:sequence select="4"/>x<xsl:comment>c</xsl:comment>y',
        '1 2 34xy',
      ],
      [`${value('/r/a[1]/text()')}|<xsl:value-of select="//b/@id" separator="+"/>`, 'onethree|b1+b2+b3'],
      [
        '<i k="3" a="{{{//b/@id}}}" xsl:use-attribute-sets="more"><xsl:attribute name="m" select="4, 5"/></i>',
        '<i k="3" l="r" m="4 5" a="{b1 b2 b3}"/>',
      ],
      [`<i xsl:expand-text="yes">{1 + 1} {{x}} {'}'}</i>`, '<i>2 {x} }</i>'],
      [
        `<xsl:element name="z:{'e'}"><xsl:attribute name="xml:lang">fr</xsl:attribute></xsl:element><xsl:element name="e" namespace="urn:e"/>`,
        '<e xmlns="urn:z" xml:lang="fr"/><e xmlns="urn:e"/>',
      ],
      [`<i z:k="1">${attribute('z:k', 'urn:y', 2)}</i>`, '<i z:k="1" xmlns:z="urn:z" z0:k="2" xmlns:z0="urn:y"/>'],
      [`<i z:k="1">${attribute('y:k', 'urn:z', 2)}</i>`, '<i z:k="2" xmlns:z="urn:z"/>'],
      ['<xsl:copy-of select="//z:d"/>', '<d xmlns="urn:z" id="d1" z:k="v" xmlns:z="urn:z"> </d>'],
      ['<xsl:where-populated><i a="1"/><j>x</j><k><l/></k></xsl:where-populated>', '<j>x</j><k><l/></k>'],
      [`<i xsl:xpath-default-namespace="urn:z">${value('//d/@id, count(//b)')}</i>`, '<i>d1 0</i>'],
      ['<xsl:text disable-output-escaping="yes">&lt;</xsl:text>', '&lt;'],
      [`<i xsl:version="1.0" a="{//b/@id}">${value('//b/@id')}</i>`, '<i a="b1">b1</i>'],
    ],
  ),

  'items are sorted, grouped, cut and numbered': rows('', [
    [
      each("'b', 'A', 'é', 'a', 'B', 'z', 'a b', 'ab', 'a10', 'a2', '-c'", `<xsl:sort/>${value('.')};`),
      '-c;a;A;a b;a10;a2;ab;b;B;é;z;',
    ],
    [each("'𝄞', 'a', '～', 'B'", `<xsl:sort collation="${CODE_POINTS}"/>${value('.')};`), 'B;a;～;𝄞;'],
    [each("'z', 'ä', 'a'", `<xsl:sort lang="sv"/>${value('.')};`), 'a;z;ä;'],
    [
      each('//*[@n]', `<xsl:sort select="@n" data-type="number" order="descending"/><xsl:sort select="@id"/>${ID}`),
      'b1;b3;a1;b2;a2;c2;',
    ],
    [each('//b', `<xsl:sort select="-position()"/>${value('position(), @id')};`), '1 b3;2 b2;3 b1;'],
    [group('group-by="name()"'), '1 3 a1 a2;2 3 b1 b2 b3;3 3 c2;'],
    [group('group-adjacent="boolean(self::b)"'), '1 5 a1;2 5 b1;3 5 a2;4 5 b2 b3;5 5 c2;'],
    [group('group-starting-with="a"'), '1 2 a1 b1;2 2 a2 b2 b3 c2;'],
    [
      `<xsl:variable name="v" select="'c2'"/>${group('group-starting-with="*[@id = $v]"')}`,
      '1 2 a1 b1 a2 b2 b3;2 2 c2;',
    ],
    [
      `<xsl:analyze-string select="'a1 b22'" regex="(\\d)\\d?"><xsl:matching-substring>[${value('position(), regex-group(1)')}]</xsl:matching-substring>
       <xsl:non-matching-substring>${value('.')}</xsl:non-matching-substring></xsl:analyze-string>`,
      'a[2 1] b[4 2]',
    ],
    [each('//b', '<xsl:number/>;'), '1;1;2;'],
    [each('//b', '<xsl:number level="multiple" count="a | b" format="(A-i)"/>'), '(A-i)(B-i)(B-ii)'],
    [each('//c', '<xsl:number level="multiple" count="*" from="r" format="1."/>;'), '1.1.1.1.;1.3.;'],
    [each('//c', '<xsl:number count="b" format="1."/>;'), '1.;.;'],
    ['<xsl:number value="3" format="a) "/>', 'c) '],
  ]),
};
