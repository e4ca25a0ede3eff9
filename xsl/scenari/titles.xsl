<?xml version="1.0" encoding="UTF-8"?>
<!-- Finding a model's title by structure, since no schema is public. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:line"/>

  <!-- The children that describe an element: dk:xM for the model dk:x, or a bare title model. -->
  <xsl:function name="f:metadata" as="element()*">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="$model/*[f:is-metadata(.)]"/>
  </xsl:function>

  <xsl:function name="f:is-metadata" as="xs:boolean">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="not($node/self::sp:* or $node/self::sc:*) and matches(local-name($node), '[a-z]M$|Meta$|^(rTitle|blocTi|title)$')"/>
  </xsl:function>

  <xsl:function name="f:title" as="element()?">
    <xsl:param name="model" as="element()"/>
    <xsl:variable name="names" as="xs:string*" select="'title', 'rTitle', 'name', 'notion', 'ti'"/>
    <xsl:variable name="slots" as="element()*" select="f:metadata($model) ! sp:*"/>
    <xsl:sequence select="($slots[local-name() = $names], $slots[self::sp:info or self::sp:desc] ! */sp:title, $model/sp:title)[normalize-space()][1]"/>
  </xsl:function>

  <!-- An element's content, and all that its metadata says besides its title. -->
  <xsl:template name="f:rest">
    <xsl:apply-templates>
      <xsl:with-param name="shown" select="f:title(.)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template name="f:section">
    <xsl:param name="heading" as="item()*"><xsl:apply-templates select="f:title(.)" mode="f:line"/></xsl:param>
    <xsl:param name="content" as="item()*"><xsl:call-template name="f:rest"/></xsl:param>
    <xsl:param name="attributes" as="attribute()*"/>
    <section class="{local-name()}">
      <xsl:for-each select="@data-id"><xsl:attribute name="id" select="."/></xsl:for-each>
      <xsl:sequence select="$attributes"/>
      <header><h1><xsl:sequence select="$heading"/></h1></header>
      <xsl:sequence select="$content"/>
    </section>
  </xsl:template>

  <!-- For a section that is a small part of a page, and no entry of a table of contents. -->
  <xsl:variable name="f:minor" as="attribute()*">
    <xsl:attribute name="data-hdoc-split">no</xsl:attribute>
    <xsl:attribute name="data-hdoc-toc">no</xsl:attribute>
  </xsl:variable>

  <xsl:template match="sc:para" mode="f:line">
    <xsl:if test="preceding-sibling::*"><xsl:text> </xsl:text></xsl:if>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="text()" mode="f:line">{normalize-space()}</xsl:template>

  <xsl:function name="f:line" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="normalize-space(string-join($nodes ! descendant-or-self::text() ! (if (ancestor::sc:para) then . else ' ' || . || ' ')))"/>
  </xsl:function>
</xsl:stylesheet>
