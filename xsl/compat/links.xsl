<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids and addresses. An address is a bare #id here, and gets its page once the pages are made. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- An element keeps the id that the layer gave it before the tree was changed, or else the one that it has here. -->
  <xsl:template name="object.id">
    <xsl:param name="object" select="."/>
    <xsl:param name="f:is-naming" select="false()" tunnel="yes"/>
    <xsl:variable name="known" as="xs:string?" select="f:nodes($object)[1][not($f:is-naming)] ! (@data-hdoc-id, @id)[1]"/>
    <xsl:value-of select="$known"/>
    <xsl:if test="not($known)">
      <xsl:call-template name="f:own-id" version="1.0"><xsl:with-param name="object" select="$object"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- A layer's object.id gets this name. -->
  <xsl:template name="f:own-id">
    <xsl:param name="object" select="."/>
    <xsl:value-of select="f:nodes($object)[1] ! (@id, generate-id())[1]"/>
  </xsl:template>

  <xsl:function name="f:id-of" as="xs:string">
    <xsl:param name="object" as="item()*"/>
    <xsl:variable name="id"><xsl:for-each select="f:nodes($object)[1]"><xsl:call-template name="object.id"/></xsl:for-each></xsl:variable>
    <xsl:sequence select="string($id)"/>
  </xsl:function>

  <xsl:template name="anchor">
    <xsl:param name="node" select="."/>
    <xsl:param name="conditional" select="1"/>
    <xsl:for-each select="f:id-of(f:nodes($node)[1][@id or not(f:is-on($conditional))])[.]"><span id="{.}"/></xsl:for-each>
  </xsl:template>

  <!-- As in DocBook XSL, a template calls both this and anchor, and one of the two gives the id. -->
  <xsl:template name="id.attribute">
    <xsl:param name="node" select="."/>
    <xsl:param name="conditional" select="1"/>
    <xsl:for-each select="f:id-of(f:nodes($node)[1][@id or not(f:is-on($conditional))])[.]"><xsl:attribute name="id" select="."/></xsl:for-each>
  </xsl:template>

  <xsl:template name="href.target">
    <xsl:param name="context"/>
    <xsl:param name="object" select="."/>
    <xsl:text>#{f:id-of(f:nodes($object)[1][@id or parent::*])}</xsl:text>
  </xsl:template>

  <xsl:template name="href.target.uri">
    <xsl:param name="object" select="."/>
    <xsl:text>#{f:id-of(f:nodes($object)[1][@id or parent::*])}</xsl:text>
  </xsl:template>

  <xsl:template name="ulink">
    <xsl:param name="url" select="@url"/>
    <a class="link" href="{f:text($url)}"><xsl:apply-templates select="@*, node()"/>{f:text($url)[not(current()/node())]}</a>
  </xsl:template>

  <!-- The content of an element that is a link has a link around it already. -->
  <xsl:template name="simple.xlink">
    <xsl:param name="node" select="."/>
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <xsl:variable name="address" as="xs:string?" select="($node[self::link or self::xref] ! (@linkend ! ('#' || .), string(@url)))[1]"/>
    <xsl:choose>
      <xsl:when test="$address"><a href="{$address}"><xsl:copy-of select="$content"/></a></xsl:when>
      <xsl:otherwise><xsl:copy-of select="$content"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
