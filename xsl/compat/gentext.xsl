<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated words, in the language at the node. lib/readers/docbook/gentext.ts has their keys. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="f:language" as="xs:string">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="f:ask(['language', string($node/ancestor-or-self::*[@lang][1]/@lang)])"/>
  </xsl:function>

  <xsl:function name="f:gentext" as="xs:string">
    <xsl:param name="key" as="item()*"/>
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="f:ask(['gentext', f:text($key), f:language($node)])"/>
  </xsl:function>

  <xsl:template name="l10n.language">
    <xsl:param name="target" select="."/>
    <xsl:value-of select="translate(lower-case(f:language($target[1])), '-', '_')"/>
  </xsl:template>

  <xsl:template name="gentext">
    <xsl:param name="key" select="local-name()"/>
    <xsl:param name="lang" select="f:language(.)"/>
    <xsl:value-of select="f:ask(['gentext', f:text($key), f:text($lang)])"/>
  </xsl:template>

  <xsl:template name="gentext.element.name">
    <xsl:param name="element.name" select="local-name()"/>
    <xsl:value-of select="f:gentext($element.name, .)"/>
  </xsl:template>

  <xsl:template name="gentext.dingbat">
    <xsl:param name="dingbat" select="'bullet'"/>
    <xsl:value-of select="f:gentext($dingbat, .)"/>
  </xsl:template>

  <xsl:template name="dingbat">
    <xsl:param name="dingbat" select="'bullet'"/>
    <xsl:value-of select="(map { 'copyright': '©', 'trademark': '™', 'trade': '™', 'registered': '®', 'service': '(SM)',
      'nbsp': '&#160;', 'ldquo': '“', 'rdquo': '”', 'lsquo': '‘', 'rsquo': '’', 'em-dash': '—', 'mdash': '—', 'en-dash': '–',
      'ndash': '–' }(f:text($dingbat)), '•')[1]"/>
  </xsl:template>

  <xsl:template name="gentext.space"><xsl:text> </xsl:text></xsl:template>
  <xsl:template name="gentext.by">{f:gentext('by', .)}</xsl:template>
  <xsl:template name="gentext.edited.by">{f:gentext('Editedby', .)}</xsl:template>
  <xsl:template name="gentext.startquote">{f:gentext('startquote', .)}</xsl:template>
  <xsl:template name="gentext.endquote">{f:gentext('endquote', .)}</xsl:template>
  <xsl:template name="gentext.nestedstartquote">{f:gentext('nestedstartquote', .)}</xsl:template>
  <xsl:template name="gentext.nestedendquote">{f:gentext('nestedendquote', .)}</xsl:template>
  <xsl:template name="gentext.nav.prev">{f:gentext('nav-prev', .)}</xsl:template>
  <xsl:template name="gentext.nav.next">{f:gentext('nav-next', .)}</xsl:template>
  <xsl:template name="gentext.nav.home">{f:gentext('nav-home', .)}</xsl:template>
  <xsl:template name="gentext.nav.up">{f:gentext('nav-up', .)}</xsl:template>
</xsl:stylesheet>
