<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, boxes, figures and listings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The function for each kind of paragraph or division that has a look of its own. -->
  <xsl:variable name="f:blocks" as="map(*)" select="map {
    'answer-pointer': 'answer-pointer', 'attribution': 'attribution', 'author': 'author', 'biblioentry': 'hanging',
    'block-title': 'block-title', 'caption': 'legend', 'credit': 'credit', 'credit-line': 'legend', 'file-card': 'file-note',
    'footnotes': 'small-print',
    'informalequation': 'centred', 'legalnotice': 'small-print', 'revhistory': 'small-print',
    'section-author': 'small-print', 'section-date': 'small-print', 'section-rights': 'small-print',
    'section-introduction': ('para', 'emph'), 'subtitle': 'subtitle', 'synopfragment': 'synopsis', 'toc-level': 'indented' }"/>

  <xsl:template match="h:p">
    <xsl:choose>
      <xsl:when test="@class or ../@class = 'cmdsynopsis'">
        <xsl:variable name="own" as="xs:string*" select="$f:blocks(f:kind(.)), 'synopsis'[current()/../@class = 'cmdsynopsis']"/>
        <xsl:call-template name="f:within"><xsl:with-param name="functions" select="if (exists($own)) then $own else 'para'"/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise><para><xsl:copy-of select="@data-at"/><xsl:apply-templates/></para></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="h:div | h:address | h:article | h:footer | h:nav | h:details">
    <xsl:variable name="own" as="xs:string*" select="$f:blocks(f:kind(.))"/>
    <xsl:call-template name="f:within"><xsl:with-param name="functions" select="if (exists($own)) then $own else 'para'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="h:div[f:kind(.) = 'block'] | h:aside[not(@role = 'doc-footnote')]">
    <admonition kind="{(tokenize(@class)[. != 'block'], 'sidebar')[1]}"><xsl:copy-of select="@data-at, @look"/><xsl:apply-templates/></admonition>
  </xsl:template>

  <xsl:template match="h:aside" priority="-0.1">
    <para><xsl:apply-templates/></para>
  </xsl:template>

  <xsl:template match="h:summary | h:caption | h:figcaption">
    <block-title><xsl:apply-templates/></block-title>
  </xsl:template>

  <xsl:template match="h:blockquote">
    <quotation kind="{f:kind(.)}"><xsl:copy-of select="@data-at"/><xsl:apply-templates/></quotation>
  </xsl:template>

  <xsl:template match="h:hr"><rule/></xsl:template>

  <xsl:template match="h:figure">
    <xsl:variable name="caption" as="element()?" select="h:figcaption[1]"/>
    <display kind="{f:kind(.)}">
      <xsl:copy-of select="@data-at, @whole"/>
      <xsl:if test="$caption/preceding-sibling::*[not(self::*:anchor)]"><xsl:attribute name="below">yes</xsl:attribute></xsl:if>
      <xsl:for-each select="$caption"><with name="caption"><xsl:apply-templates/></with></xsl:for-each>
      <xsl:apply-templates select="node()[not(. is $caption)]"/>
    </display>
  </xsl:template>

  <xsl:template match="h:pre">
    <xsl:element name="{if (f:kind(.) = 'literallayout' and not(contains-token(@class, 'monospaced'))) then 'verse' else 'listing'}">
      <xsl:copy-of select="@data-at, @look"/>
      <xsl:attribute name="kind" select="f:kind(.)"/>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="h:div[@class = 'beside'] | h:figure[@class = 'gallery']/h:div" priority="1">
    <side-by-side columns="2">
      <xsl:for-each select="node()"><item><xsl:apply-templates select="."/></item></xsl:for-each>
    </side-by-side>
  </xsl:template>

  <xsl:template match="h:div[starts-with(@class, 'qanda-')][h:b[@class = 'qanda-label']]" priority="1">
    <marked kind="{substring-after(f:kind(.), '-')}">
      <with name="mark"><xsl:apply-templates select="h:b[@class = 'qanda-label']/node()"/></with>
      <xsl:apply-templates select="node()[not(self::h:b[@class = 'qanda-label'])]"/>
    </marked>
  </xsl:template>
</xsl:stylesheet>
