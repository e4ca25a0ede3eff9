<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, titles and listings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:p | html:div | html:figure | html:section | html:details | html:dl | html:ul">
    <para><xsl:apply-templates/></para>
  </xsl:template>

  <xsl:template match="html:h1 | html:h5 | html:figcaption | html:summary | html:p[tokenize(@class) = 'block-title']" priority="1">
    <para><bold><xsl:apply-templates/></bold></para>
  </xsl:template>

  <!-- A title of its own says enough for a note or a tip, but not that there is a danger. -->
  <xsl:template match="html:p[@class = 'block-title']/html:span[@class = 'label'][following-sibling::node()[normalize-space()]]">
    <xsl:if test="not(tokenize(../../@class) = ('note', 'tip'))">{.}{f:label('colon')}</xsl:if>
  </xsl:template>

  <xsl:template match="html:blockquote | html:div[tokenize(@class) = 'block']">
    <indent><xsl:apply-templates/></indent>
  </xsl:template>

  <!-- AsciiDoc writes a synopsis as a quotation. -->
  <xsl:template match="html:section[starts-with(@class, 'refsynopsisdiv')]/html:blockquote" priority="1">
    <para><xsl:apply-templates/></para>
  </xsl:template>

  <xsl:template match="html:pre">
    <literal>
      <xsl:if test="ancestor::html:section[starts-with(@class, 'refsynopsisdiv')]"><xsl:attribute name="flush"/></xsl:if>
      <xsl:apply-templates/>
    </literal>
  </xsl:template>

  <xsl:template match="html:hr">
    <para>* * *</para>
  </xsl:template>
</xsl:stylesheet>
