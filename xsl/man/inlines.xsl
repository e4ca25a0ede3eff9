<?xml version="1.0" encoding="UTF-8"?>
<!-- Fonts, links and pictures, as a terminal can show them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns:svg="http://www.w3.org/2000/svg"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- With a number in its predicate, as in tokenize(@class)[1], SaxonJS goes over all of a node's siblings to match it. -->
  <xsl:template match="html:strong | html:b | html:mark">
    <bold><xsl:apply-templates/></bold>
  </xsl:template>

  <xsl:template match="html:em | html:i | html:u | html:cite | html:dfn">
    <italic><xsl:apply-templates/></italic>
  </xsl:template>

  <xsl:template match="html:code | html:samp">
    <code><xsl:apply-templates/></code>
  </xsl:template>

  <xsl:template match="html:kbd | html:code[matches(@class, '^(command|option|function|envar|constant|errorcode|markup)( |$)')]
                       | html:span[matches(@class, '^refentrytitle( |$)')]">
    <code font="B"><xsl:apply-templates/></code>
  </xsl:template>

  <xsl:template match="html:var | html:code[matches(@class, '^(parameter|varname|structfield)( |$)')]">
    <code font="I"><xsl:apply-templates/></code>
  </xsl:template>

  <xsl:template match="html:code[matches(@class, '^filename( |$)')]">
    <code font="I" kind="filename"><xsl:apply-templates/></code>
  </xsl:template>

  <xsl:template match="html:code[matches(@class, '^uri( |$)')]">
    <code kind="url"><xsl:apply-templates/></code>
  </xsl:template>

  <xsl:template match="html:s | html:del">~~<xsl:apply-templates/>~~</xsl:template>

  <!-- A terminal cannot raise or lower text. Brackets show how far the sign reaches, where that could be in doubt. -->
  <xsl:template match="html:sup | html:sub">
    <xsl:variable name="is-plain" as="xs:boolean"
      select="matches(., '^[-−+]?[\p{L}\p{N}]+$') and not(matches(string(following-sibling::node()[1]), '^[\p{L}\p{N}]'))"/>
    <xsl:choose>
      <xsl:when test="html:a[@epub:type] or matches(., '^[\s®™℠©*†‡]*$')"><xsl:apply-templates/></xsl:when>
      <xsl:otherwise>{if (self::html:sup) then '^' else '_'}{'('[not($is-plain)]}<xsl:apply-templates/>{')'[not($is-plain)]}</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="html:abbr[normalize-space(@title)]"><xsl:apply-templates/> ({@title})</xsl:template>

  <xsl:template match="html:br">
    <break/>
  </xsl:template>

  <xsl:template match="html:span[tokenize(@class) = 'as-block']" priority="1">
    <break/><xsl:apply-templates/><break/>
  </xsl:template>

  <!-- An address keeps its lines. -->
  <xsl:template match="html:span[matches(@class, '^address( |$)')]">
    <xsl:for-each select="node()">
      <xsl:apply-templates select="self::*"/>
      <xsl:for-each select="self::text() ! tokenize(., '\n')"><xsl:if test="position() gt 1"><break/></xsl:if>{.}</xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="html:a[@href[not(starts-with(., '#'))]]">
    <xsl:choose>
      <xsl:when test="normalize-space() = @href"><code kind="url" font="{$man.font.links}"><xsl:apply-templates/></code></xsl:when>
      <xsl:otherwise><font name="{$man.font.links[. != 'R']}"><xsl:apply-templates/></font></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="html:a[@data-endnote]" priority="2">
    <xsl:if test="not(@epub:type)"><xsl:next-match/></xsl:if>
    <xsl:text>[{@data-endnote}]</xsl:text>
  </xsl:template>

  <xsl:template match="html:a[matches(@class, '^email( |$)')]" priority="1">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:if test="empty($shown[. is current()])"><code kind="url">&lt;<xsl:apply-templates/>></code></xsl:if>
  </xsl:template>

  <xsl:template match="html:img">[{(@alt[. != ''], f:label('picture'))[1]}]</xsl:template>

  <xsl:template match="svg:svg">[{(svg:title[normalize-space()], f:label('picture'))[1]}]</xsl:template>

  <xsl:template match="html:video | html:audio">[{(normalize-space()[.], f:label(local-name()))[1]}{f:label('colon')}{@src}]</xsl:template>
</xsl:stylesheet>
