<?xml version="1.0" encoding="UTF-8"?>
<!-- Renders parts of a document, such as its reference pages, while the layer can see all of it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="/" mode="f:parts">
    <xsl:variable name="parts" select="if (*/@data-part) then * else //*[@data-part]"/>
    <xsl:for-each select="$parts">
      <body data-part="{@data-part}"><xsl:apply-templates select="."/></body>
    </xsl:for-each>
    <xsl:apply-templates select="$parts" mode="f:probe"/>
  </xsl:template>

  <!-- Puts a question to the layer about some elements, before anything is rendered. xsl/detours/questions.xsl has them. -->
  <xsl:template match="/" mode="f:answers">
    <xsl:for-each select="//*[@data-asked]">
      <answer to="{@data-turn}"><xsl:apply-templates select="." mode="f:answer"/></answer>
    </xsl:for-each>
  </xsl:template>

  <!-- Only a tree that the layer has built comes here. -->
  <xsl:template match="/"><xsl:apply-templates/></xsl:template>

  <xsl:template match="refentry/info[@data-unshown]"/>

  <!-- Finds the templates of the layer that match something, so that one which never ran can be told of. -->
  <xsl:template match="*" mode="f:probe" priority="-1">
    <xsl:apply-templates select="*[not(self::info or self::refmeta or self::indexterm or @data-unshown)]" mode="#current"/>
  </xsl:template>

  <!-- What a layer's template for a section needs to stay one: see lib/readers/docbook/layer-runs/sections.ts. -->
  <xsl:template name="f:section-attributes">
    <xsl:attribute name="class" select="local-name()"/>
    <xsl:apply-templates select="@*"/>
    <xsl:copy-of select="@data-whole"/>
    <xsl:attribute name="data-title" select="normalize-space((title[1]//text()[normalize-space()])[1])"/>
    <xsl:for-each select="$f:semantics(string((@data-lists, local-name())[1]))">
      <xsl:attribute name="epub:type" select="."/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
