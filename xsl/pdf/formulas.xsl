<?xml version="1.0" encoding="UTF-8"?>
<!-- MathML, as calls of typst/formulas.typ. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:m="http://www.w3.org/1998/Math/MathML"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="formula-words.xsl"/>

  <!-- A formula with a long part that cannot be broken stands apart, where it can shrink. -->
  <xsl:template match="m:math">
    <xsl:variable name="letters" as="xs:string" select="string-join(.//(m:mi | m:mn | m:mo | m:mtext) ! normalize-space())"/>
    <xsl:variable name="is-divisible" as="xs:boolean"
      select="not(tokenize($letters, '[-+−=&lt;>≤≥≠≈×⋅·→⇒⇔±∈∪∩]')[string-length() gt 50]) and not(.//(m:mtr | m:mtext | m:msqrt | m:mroot | m:menclose | m:mfrac/* | m:mover/* | m:munder/* | m:msup/* | m:msub/*)
        [string-length(normalize-space()) gt 35])"/>
    <formula alt="{(@alttext[normalize-space()], f:formula-words(.))[1]}">
      <xsl:copy-of select="@data-at"/>
      <xsl:if test="$is-divisible"><xsl:attribute name="divisible">yes</xsl:attribute></xsl:if>
      <xsl:if test="@display = 'block' or not($is-divisible) or ancestor::*[@class = ('equation', 'informalequation')]">
        <xsl:attribute name="apart">yes</xsl:attribute>
      </xsl:if>
      <xsl:call-template name="f:row"/>
    </formula>
  </xsl:template>

  <xsl:template match="m:*" priority="-1" name="f:row">
    <xsl:variable name="is-fenced" as="xs:boolean"
      select="*[2] and (some $end in (*[1], *[last()])[self::m:mo] satisfies $end/@stretchy = 'true' and $end/@fence = 'true'
        or not($end/@stretchy) and matches($end, '^\s*[()\[\]{}|‖⟨⟩⌈⌉⌊⌋]\s*$'))"/>
    <xsl:choose>
      <xsl:when test="$is-fenced"><m-fenced><xsl:apply-templates select="*"/></m-fenced></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="*"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="m:*[@color or @displaystyle or @scriptlevel][not(self::m:math or self::m:mtd or self::m:mtr)]" priority="2">
    <m-style><xsl:copy-of select="@color, @displaystyle, @scriptlevel"/><xsl:next-match/></m-style>
  </xsl:template>

  <!-- Temml writes these for \boxed, and for the end of a line. -->
  <xsl:template match="m:mrow[contains(@style, 'border:')]"><m-enclosed notation="box"><xsl:call-template name="f:row"/></m-enclosed></xsl:template>
  <xsl:template match="m:math[@display = 'block']//m:mo[empty((node(), @*))]" priority="1"><line-break/></xsl:template>

  <xsl:template match="m:annotation | m:none | m:mprescripts"/>

  <xsl:template match="m:mi | m:mn | m:mo | m:mtext | m:ms">
    <xsl:variable name="text" as="xs:string" select="normalize-space(translate(., '&#x2061;&#x2062;&#x2063;&#x2064;&#x200b;&#xfe00;&#xfe01;', ''))"/>
    <xsl:if test="$text">
      <m-token kind="{local-name()}">
        <xsl:for-each select="(ancestor-or-self::m:*/@mathvariant)[last()]"><xsl:attribute name="variant" select="."/></xsl:for-each>
        <xsl:for-each select="@minsize[matches(., '^[\d.]+em$')]"><xsl:attribute name="size" select="substring-before(., 'em')"/></xsl:for-each>
        <xsl:if test="@stretchy = 'true' and @form = 'infix'"><xsl:attribute name="middle">yes</xsl:attribute></xsl:if>
        <xsl:value-of select="if (self::m:ms) then '&quot;' || $text || '&quot;' else $text"/>
      </m-token>
    </xsl:if>
  </xsl:template>

  <!-- Typst sets the thin space around the name of a function itself. -->
  <xsl:template match="m:mspace">
    <xsl:if test="matches(@width, '^-?[\d.]+em$') and not(@width = '0.1667em' and ../m:mo = '&#x2061;')">
      <m-space width="{substring-before(@width, 'em')}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="m:mfrac">
    <m-fraction>
      <xsl:if test="matches(@linethickness, '^0(\.0*)?[a-z]*$')"><xsl:attribute name="bare">yes</xsl:attribute></xsl:if>
      <with name="below"><xsl:apply-templates select="*[2]"/></with>
      <xsl:apply-templates select="*[1]"/>
    </m-fraction>
  </xsl:template>

  <xsl:template match="m:msqrt"><m-root><xsl:call-template name="f:row"/></m-root></xsl:template>
  <xsl:template match="m:mphantom"><hide><xsl:call-template name="f:row"/></hide></xsl:template>
  <xsl:template match="m:menclose"><m-enclosed notation="{@notation}"><xsl:call-template name="f:row"/></m-enclosed></xsl:template>

  <xsl:template match="m:mroot">
    <m-root><with name="index"><xsl:apply-templates select="*[2]"/></with><xsl:apply-templates select="*[1]"/></m-root>
  </xsl:template>

  <xsl:template match="m:msub | m:msup | m:msubsup | m:munder | m:mover | m:munderover">
    <xsl:variable name="places" as="xs:string*" select="'b'[matches(local-name(current()), 'sub|under')], 't'[matches(local-name(current()), 'sup|over')]"/>
    <xsl:variable name="parts" as="element()*" select="*"/>
    <m-scripts>
      <xsl:if test="not(starts-with(local-name(), 'ms'))">
        <xsl:attribute name="limits" select="if (*[1]/@movablelimits = 'true') then 'display' else 'always'"/>
      </xsl:if>
      <xsl:for-each select="$places">
        <xsl:variable name="at" as="xs:integer" select="position() + 1"/>
        <with name="{.}"><xsl:apply-templates select="$parts[$at]"/></with>
      </xsl:for-each>
      <xsl:apply-templates select="*[1]"/>
    </m-scripts>
  </xsl:template>

  <xsl:template match="m:mover[*[2][self::m:mo][string-length(normalize-space()) = 1]] | m:munder[*[2][self::m:mo][string-length(normalize-space()) = 1]]">
    <m-accent mark="{normalize-space(*[2])}" side="{if (self::m:mover) then 't' else 'b'}" stretchy="{*[2]/@stretchy}">
      <xsl:apply-templates select="*[1]"/>
    </m-accent>
  </xsl:template>

  <xsl:template match="m:mmultiscripts">
    <xsl:variable name="before" as="element()*" select="m:mprescripts/following-sibling::*"/>
    <xsl:variable name="after" as="element()*" select="tail(*)[not(self::m:mprescripts)] except $before"/>
    <m-scripts>
      <with name="bl"><xsl:apply-templates select="$before[position() mod 2 = 1]"/></with>
      <with name="tl"><xsl:apply-templates select="$before[position() mod 2 = 0]"/></with>
      <with name="br"><xsl:apply-templates select="$after[position() mod 2 = 1]"/></with>
      <with name="tr"><xsl:apply-templates select="$after[position() mod 2 = 0]"/></with>
      <xsl:apply-templates select="*[1]"/>
    </m-scripts>
  </xsl:template>

  <!-- A column's alignment may be an attribute, a style, or the class that Temml gives its cells. -->
  <xsl:template match="m:mtable">
    <xsl:variable name="aligns" as="xs:string*" select="tokenize(@columnalign)"/>
    <m-table below="{index-of(m:mtr ! contains(m:mtd[1]/@style, 'border-bottom'), true())}"
      after="{index-of(m:mtr[1]/m:mtd ! contains(@style, 'border-right'), true())}">
      <xsl:for-each select="m:mtr">
        <item>
          <xsl:for-each select="m:mtd">
            <xsl:variable name="at" as="xs:integer" select="min((position(), count($aligns)))"/>
            <xsl:variable name="wish" as="xs:string" select="string-join((@class, @style[contains(., 'text-align')] ! substring-after(., 'text-align'), $aligns[$at]), ' ')"/>
            <m-cell side="{if (matches($wish, '(^|tml-|:\s*| )right')) then 'right' else if (matches($wish, '(^|tml-|:\s*| )left')) then 'left' else 'center'}">
              <xsl:call-template name="f:row"/>
            </m-cell>
          </xsl:for-each>
        </item>
      </xsl:for-each>
    </m-table>
  </xsl:template>
</xsl:stylesheet>
