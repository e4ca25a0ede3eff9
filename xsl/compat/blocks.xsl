<?xml version="1.0" encoding="UTF-8"?>
<!-- The frames of paragraphs and figures. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="paragraph">
    <xsl:param name="class"/>
    <xsl:param name="content"/>
    <p class="{f:text($class)}"><xsl:copy-of select="$content"/></p>
  </xsl:template>

  <xsl:template name="block.object">
    <div><xsl:call-template name="f:classed"/><xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template name="semiformal.object">
    <div><xsl:call-template name="f:classed"/><xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template name="formal.object.heading">
    <xsl:param name="object" select="."/>
    <xsl:param name="title">
      <xsl:apply-templates select="$object" mode="object.title.markup"><xsl:with-param name="allow-anchors" select="1"/></xsl:apply-templates>
    </xsl:param>
    <p class="block-title"><xsl:copy-of select="$title"/></p>
  </xsl:template>

  <xsl:template name="formal.object">
    <xsl:param name="placement" select="'before'"/>
    <xsl:variable name="is-first" as="xs:boolean" select="f:text($placement) = 'before'"/>
    <figure>
      <xsl:call-template name="f:classed"/>
      <xsl:apply-templates select="title[$is-first]" mode="f:caption"/>
      <xsl:apply-templates select="node()[not(self::title)]"/>
      <xsl:apply-templates select="title[not($is-first)]" mode="f:caption"/>
    </figure>
  </xsl:template>

  <xsl:template name="informal.object">
    <figure><xsl:call-template name="f:classed"/><xsl:apply-templates/></figure>
  </xsl:template>

  <xsl:template name="floatstyle">{(@floatstyle[. != ''], @float[. != '0'] ! (if (. = '1') then $default.float.class else .))[1]}</xsl:template>

  <xsl:template name="floater">
    <xsl:param name="content"/>
    <xsl:param name="class" select="'float'"/>
    <div class="{f:text($class)}"><xsl:copy-of select="$content"/></div>
  </xsl:template>

  <!-- A block is moved out of its paragraph later. -->
  <xsl:template name="unwrap.p">
    <xsl:param name="p"/>
    <xsl:copy-of select="$p"/>
  </xsl:template>

  <!-- Each page gathers its footnotes, descriptions and annotations stand in the text, and DocBook XSL's separators are empty too. -->
  <xsl:template name="process.footnotes"/>
  <xsl:template name="table.longdesc"/>
  <xsl:template name="apply-annotations"/>
  <xsl:template name="component.separator"/>
  <xsl:template name="component.toc.separator"/>
  <xsl:template name="section.toc.separator"/>
  <xsl:template name="id.warning"/>
</xsl:stylesheet>
