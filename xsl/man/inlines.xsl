<?xml version="1.0" encoding="UTF-8"?>
<!-- Fonts, links and pictures, as a terminal can show them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns:m="http://www.w3.org/1998/Math/MathML"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- With a number in its predicate, as in tokenize(@class)[1], SaxonJS goes over all of a node's siblings to match it. -->
  <xsl:template match="html:strong | html:b | html:kbd
                       | html:code[matches(@class, '^(command|option|function|envar|constant|errorcode)( |$)')]
                       | html:span[matches(@class, '^refentrytitle( |$)')]">
    <bold><xsl:apply-templates/></bold>
  </xsl:template>

  <xsl:template match="html:em | html:i | html:var | html:cite | html:dfn | html:code[matches(@class, '^(filename|parameter|varname)( |$)')]">
    <italic><xsl:apply-templates/></italic>
  </xsl:template>

  <xsl:template match="html:br">
    <break/>
  </xsl:template>

  <xsl:template match="html:span[tokenize(@class) = 'as-block']">
    <break/><xsl:apply-templates/><break/>
  </xsl:template>

  <!-- An argument stays on one line. -->
  <xsl:template match="html:span[@class = 'arg'][not(.//html:span[@class = ('arg', 'group')])]//text()">{replace(., '\s+', '&#160;')}</xsl:template>

  <xsl:template match="html:a[@data-endnote]" priority="1">
    <xsl:if test="not(@epub:type)"><xsl:apply-templates/></xsl:if>
    <xsl:text>[{@data-endnote}]</xsl:text>
  </xsl:template>

  <xsl:template match="html:a[matches(@class, '^email( |$)')]">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:if test="empty($shown[. is current()])">&lt;<xsl:apply-templates/>></xsl:if>
  </xsl:template>

  <xsl:template match="html:img">[{(@alt[. != ''], f:label('picture'))[1]}]</xsl:template>

  <xsl:template match="m:annotation"/>
</xsl:stylesheet>
