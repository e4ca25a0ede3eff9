<?xml version="1.0" encoding="UTF-8"?>
<!-- MathML on one line, as it is typed in plain text. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:m="http://www.w3.org/1998/Math/MathML"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="m:math[normalize-space(@alttext)]">
    <code>{@alttext}</code>
  </xsl:template>

  <xsl:template match="m:annotation | m:annotation-xml | m:mphantom"/>

  <xsl:template match="m:math | m:mrow | m:mstyle | m:semantics | m:mtd">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="m:mi | m:mn | m:mo">{normalize-space()}</xsl:template>

  <xsl:template match="m:mspace"><xsl:text> </xsl:text></xsl:template>

  <!-- What a sign applies to, in brackets unless it is one symbol. -->
  <xsl:template name="f:operand">
    <xsl:variable name="is-one" as="xs:boolean" select="count(descendant-or-self::*[not(*)]) = 1"/>
    <xsl:text>{'('[not($is-one)]}</xsl:text><xsl:apply-templates select="."/><xsl:text>{')'[not($is-one)]}</xsl:text>
  </xsl:template>

  <xsl:variable name="f:signs" as="map(*)" select="map {
    'msup': '^', 'mover': '^', 'msub': '_', 'munder': '_', 'msubsup': ('_', '^'), 'munderover': ('_', '^'), 'mfrac': '/', 'mroot': '^(1/' }"/>

  <xsl:template match="m:msup | m:mover | m:msub | m:munder | m:msubsup | m:munderover | m:mfrac | m:mroot">
    <xsl:variable name="signs" as="xs:string*" select="'', $f:signs(local-name())"/>
    <xsl:variable name="is-open" as="xs:boolean" select="exists(self::m:mfrac/(preceding-sibling::*[1] | following-sibling::*[1])[not(self::m:mo)])"/>
    <xsl:if test="$is-open">(</xsl:if>
    <xsl:for-each select="*">{subsequence($signs, position(), 1)}<xsl:call-template name="f:operand"/></xsl:for-each>
    <xsl:if test="$is-open or self::m:mroot">)</xsl:if>
    <xsl:if test="following-sibling::*[1][not(self::m:mo)]"><xsl:text> </xsl:text></xsl:if>
  </xsl:template>

  <xsl:template match="m:msqrt">√(<xsl:apply-templates select="*"/>)</xsl:template>

  <xsl:template match="m:mfenced | m:mtable | m:mtr">
    <xsl:variable name="around" as="xs:string*"
      select="if (self::m:mfenced) then (string((@open, '(')[1]), string((@close, ')')[1])) else ('[', ']')"/>
    <xsl:text>{$around[1]}</xsl:text>
    <xsl:for-each select="*"><xsl:if test="position() gt 1">, </xsl:if><xsl:apply-templates select="."/></xsl:for-each>
    <xsl:text>{$around[2]}</xsl:text>
  </xsl:template>
</xsl:stylesheet>
