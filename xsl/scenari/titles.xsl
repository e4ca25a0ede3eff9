<?xml version="1.0" encoding="UTF-8"?>
<!-- Titles and sections. A title is found by structure, since no schema of Dokiel is public. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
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
    <xsl:sequence select="not($node/self::sp:* or $node/self::sc:*) and matches(local-name($node), '[a-z]M$|Meta$|^(rTitle|blocTi|pbTi|title|sTitle|headTitle|optHTitle)$')"/>
  </xsl:function>

  <xsl:function name="f:title" as="element()?">
    <xsl:param name="model" as="element()"/>
    <xsl:variable name="names" as="xs:string*" select="'longTitle', 'title', 'rTitle', 'name', 'notion', 'ti', 'term', 'acr', 'fullTitle'"/>
    <xsl:variable name="slots" as="element()*" select="f:metadata($model) ! (sp:*, sc:fullTitle)"/>
    <!-- In Dokiel 4.1 sTitle is a simple title. In Opale it is a short one, which counts only where there is no other. -->
    <xsl:sequence select="(for $name in $names return $slots[local-name() = $name], $slots[self::sp:sTitle or self::sp:ref/parent::op:refM],
      $slots[self::sp:info or self::sp:desc] ! */sp:title, $model/sp:title)[normalize-space()][1]"/>
  </xsl:function>

  <xsl:function name="f:has-content" as="xs:boolean">
    <xsl:param name="slot" as="element()"/>
    <xsl:sequence select="normalize-space($slot) or $slot//(resource | missing)"/>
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
    <xsl:variable name="short" as="xs:string" select="f:line(f:metadata(.)/sp:sTitle except f:title(.))"/>
    <xsl:variable name="info" as="element()*" select="f:metadata(.)/sp:info/op:info"/>
    <section class="{local-name()}">
      <xsl:copy-of select="((., *) ! @data-at)[1]"/>
      <xsl:for-each select="@data-id"><xsl:attribute name="id" select="."/></xsl:for-each>
      <xsl:for-each select="$short[.]"><xsl:attribute name="data-hdoc-title" select="."/></xsl:for-each>
      <xsl:if test="$info//sp:keywd"><xsl:attribute name="data-hdoc-keywords" select="$info//sp:keywd ! f:line(.)" separator=", "/></xsl:if>
      <xsl:sequence select="f:quiz-kind(.), $attributes"/>
      <header>
        <h1><xsl:sequence select="$heading"/></h1>
        <xsl:for-each select="$info/sp:cpyrgt[normalize-space()]"><div data-hdoc-type="author"><xsl:apply-templates select="." mode="f:line"/></div></xsl:for-each>
        <xsl:for-each select="$info/sp:cc ! f:licence(.)[.]"><div data-hdoc-type="rights">{.}</div></xsl:for-each>
      </header>
      <xsl:sequence select="$content"/>
    </section>
  </xsl:template>

  <!-- A slot such as an introduction, under its own title or else a label. -->
  <xsl:template name="f:labelled-section">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:if test="f:has-content(.)">
      <xsl:call-template name="f:section">
        <xsl:with-param name="heading">
          <xsl:apply-templates select="f:title(.)" mode="f:line"/>
          <xsl:if test="not(f:title(.))">{f:label($label)}</xsl:if>
        </xsl:with-param>
        <xsl:with-param name="attributes" as="attribute()*">
          <xsl:for-each select="$label[. = ('introduction', 'conclusion')]"><xsl:attribute name="data-hdoc-type" select="."/></xsl:for-each>
          <xsl:sequence select="$attributes"/>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:if>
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

  <!-- The words of a slot, without the metadata of the links and pictures in its paragraphs. -->
  <xsl:function name="f:line" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="words" as="xs:string*">
      <xsl:for-each select="$nodes">
        <xsl:variable name="prose" as="element()*" select="descendant-or-self::sc:para, self::sc:*[ancestor::sc:para]"/>
        <xsl:for-each select="descendant-or-self::text() except $prose//*[not(self::sc:*)]//text()">
          <xsl:sequence select="if (parent::sc:*[ancestor-or-self::sc:para]) then string() else ' ' || . || ' '"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="normalize-space(string-join($words))"/>
  </xsl:function>
</xsl:stylesheet>
