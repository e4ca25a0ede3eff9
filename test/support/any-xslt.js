import fc from 'fast-check';
import { escapeAttribute } from '../../dist/lib/base/xml/serialize.js';

const oneOf = (list) => fc.constantFrom(...list.split(' '));
const value = (select) => `<xsl:value-of select="${escapeAttribute(select)}"/>`;
const each = (select, body) => `<xsl:for-each select="${select}">${body};</xsl:for-each>`;

const attribute = fc.oneof(
  fc
    .tuple(oneOf('k z:k y:k z:l z0:k xlink:k'), oneOf('urn:z urn:y urn:x http://www.w3.org/1999/xlink'), fc.nat(9))
    .map(([name, ns, text]) => `<xsl:attribute name="${name}" namespace="${ns}">${text}</xsl:attribute>`),
  oneOf('//@z:k //c/@n').map((select) => `<xsl:copy-of select="${select}"/>`),
);

/** Builds an element whose attributes clash, and shows them by expanded name, since a processor may choose a prefix. */
export const clashingAttributes = (tree = '$v') =>
  fc.tuple(oneOf('k z:k z:l'), fc.array(attribute, { minLength: 1, maxLength: 5 })).map(([literal, more]) => {
    const sorts = '<xsl:sort select="namespace-uri()"/><xsl:sort select="local-name()"/>';
    const shown = each(`${tree}/e/@*`, sorts + value('concat(namespace-uri(), local-name(), .)'));
    return `<xsl:variable name="v"><e ${literal}="x">${more.join('')}</e></xsl:variable>${shown}`;
  });

const BUILT_IN = { copying: 'on-no-match="shallow-copy"', plain: 'on-no-match="text-only-copy"', unsaid: '' };
const PLACE = 'concat(name(), position(), last())';

/** Modes in which some nodes tell their positions, and the rest get each built-in rule. */
export const MODES = Object.entries(BUILT_IN)
  .map(
    ([name, rule]) => `<xsl:mode name="${name}" ${rule}/>
      <xsl:template match="c | z:d | b/text() | processing-instruction()" mode="${name}">${value(PLACE)}</xsl:template>
      <xsl:template match="@n" mode="${name}"><xsl:attribute name="n" select="${PLACE}"/></xsl:template>`,
  )
  .join('');

export const builtInRules = fc
  .tuple(oneOf('/ //a //b //b[1]/node() /r/*[last()] //text()'), fc.constantFrom(...Object.keys(BUILT_IN)))
  .map(([select, mode]) => `<xsl:apply-templates select="${select}" mode="${mode}"/>`);

const FUNCTIONS = `string concat string-join string-length normalize-space contains contains-token substring substring-after
  translate codepoints-to-string string-to-codepoints matches replace tokenize not position current current-group regex-group
  name root generate-id key count head data distinct-values subsequence insert-before index-of number round sum min max
  format-integer xs:integer serialize parse-json id lang document unparsed-entity-uri system-property format-number
  function-available element-available f:same ixsl:apply`;
const ATOMS = String.raw`. .. / * //b @n //@* //text() () 0 1 -1 2.5 1e9 5000000000 1114112 '' 'a' 'k' '(' '[\w-.]' '\p{X}' '{' 'i' '$9'
  '#,0' 'z:' 'constructor' '[1,' true() $local $global $host $none [1] ['a'] map{1:2} map{'method':'json'} (1,'a')`;

/** Well-formed, and with no regard for types. */
const { anyExpression } = fc.letrec((tie) => {
  const part = tie('anyExpression');
  const call = fc.tuple(fc.constantFrom(...FUNCTIONS.split(/\s+/)), fc.array(part, { maxLength: 3 }));
  const operation = fc.tuple(part, oneOf('= < lt is + div idiv mod | except to / // ! ? || and ,'), part);
  return {
    anyExpression: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...ATOMS.split(/\s+/)),
      call.map(([name, given]) => `${name}(${given})`),
      operation.map(([left, operator, right]) => `(${left}) ${operator} (${right})`),
      fc.tuple(part, part).map(([base, test]) => `(${base})[${test}]`),
    ),
  };
});

const INSTRUCTIONS = [
  '<xsl:value-of select="E"/>',
  '<xsl:copy-of select="E"/>',
  '<xsl:sequence select="E"/>',
  '<e a="{E}">B</e>',
  '<xsl:element name="{E}" namespace="{E}">B</xsl:element>',
  '<xsl:attribute name="{E}">B</xsl:attribute>',
  '<xsl:copy>B</xsl:copy>',
  '<xsl:comment>B</xsl:comment>',
  '<xsl:message>B</xsl:message>',
  '<xsl:where-populated>B</xsl:where-populated>',
  '<xsl:if test="E">B</xsl:if>',
  '<xsl:variable name="local">B</xsl:variable><xsl:copy-of select="E, $local"/>',
  '<xsl:variable name="local" as="item()*">B</xsl:variable><xsl:copy-of select="E, $local"/>',
  '<xsl:for-each select="E">B</xsl:for-each>',
  '<xsl:for-each select="//b"><xsl:sort select="E" lang="{E}"/>B</xsl:for-each>',
  '<xsl:for-each-group select="E" group-by="E">B</xsl:for-each-group>',
  '<xsl:for-each-group select="//b" group-starting-with="*[E]">B</xsl:for-each-group>',
  '<xsl:analyze-string select="E" regex="{E}"><xsl:matching-substring>B</xsl:matching-substring></xsl:analyze-string>',
  '<xsl:apply-templates select="E" mode="copying"/>',
  '<xsl:next-match/>',
  '<xsl:number value="E" format="{E}" />',
  '<xsl:number count="*[E]" from="*[E]"/>',
  '<xsl:evaluate xpath="E" context-item="E"/>',
];

const body = (depth) =>
  fc.constantFrom(...INSTRUCTIONS).chain((form) => {
    const parts = { E: anyExpression.map(escapeAttribute), B: depth > 0 ? body(depth - 1) : fc.constant('x') };
    const filled = form.split(/\b([EB])\b/).map((part, index) => (index % 2 ? parts[part] : fc.constant(part)));
    return fc.tuple(...filled).map((all) => all.join(''));
  });

/** The declarations of a stylesheet that is most likely wrong. It takes a function as the parameter `host`. */
export const anyDeclarations = body(2).map(
  (content) => `${MODES}<xsl:param name="host"/><xsl:variable name="global" select="//c"/>
    <xsl:function name="f:same"><xsl:param name="p"/><xsl:sequence select="$p"/></xsl:function>
    <xsl:template match="r" xmlns:ixsl="http://saxonica.com/ns/interactiveXSLT">
      <xsl:variable name="local" select="a"/>${content}</xsl:template>`,
);
