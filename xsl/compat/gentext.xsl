<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated words, in the language at the node. lib/readers/docbook/words/gentext.ts has their keys. -->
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
    <xsl:call-template name="gentext"><xsl:with-param name="key" select="$element.name"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="gentext.dingbat">
    <xsl:param name="dingbat" select="'bullet'"/>
    <xsl:value-of select="f:gentext($dingbat, .)"/>
  </xsl:template>

  <xsl:template name="gentext.template">
    <xsl:param name="context"/>
    <xsl:param name="name"/>
    <xsl:param name="lang" select="f:language(.)"/>
    <xsl:value-of select="f:ask(['template', f:text($context), f:text($name), f:text($lang)])"/>
  </xsl:template>

  <xsl:template name="gentext.template.exists">
    <xsl:param name="context"/>
    <xsl:param name="name"/>
    <xsl:param name="lang" select="f:language(.)"/>
    <xsl:value-of select="count(f:ask(['template', f:text($context), f:text($name), f:text($lang)]))"/>
  </xsl:template>

  <xsl:template name="dingbat">
    <xsl:param name="dingbat" select="'bullet'"/>
    <xsl:value-of select="(map { 'copyright': '©', 'trademark': '™', 'trade': '™', 'registered': '®', 'service': '(SM)',
      'nbsp': '&#160;', 'ldquo': '“', 'rdquo': '”', 'lsquo': '‘', 'rsquo': '’', 'em-dash': '—', 'mdash': '—', 'en-dash': '–',
      'ndash': '–' }(f:text($dingbat)), '•')[1]"/>
  </xsl:template>

  <xsl:template name="gentext.space"><xsl:text> </xsl:text></xsl:template>
  <xsl:template name="gentext.by"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'by'"/></xsl:call-template></xsl:template>
  <xsl:template name="gentext.edited.by"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'Editedby'"/></xsl:call-template></xsl:template>
  <xsl:template name="gentext.nav.prev"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'nav-prev'"/></xsl:call-template></xsl:template>
  <xsl:template name="gentext.nav.next"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'nav-next'"/></xsl:call-template></xsl:template>
  <xsl:template name="gentext.nav.home"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'nav-home'"/></xsl:call-template></xsl:template>
  <xsl:template name="gentext.nav.up"><xsl:call-template name="gentext"><xsl:with-param name="key" select="'nav-up'"/></xsl:call-template></xsl:template>

  <xsl:template name="gentext.startquote">
    <xsl:call-template name="gentext.dingbat"><xsl:with-param name="dingbat" select="'startquote'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="gentext.endquote">
    <xsl:call-template name="gentext.dingbat"><xsl:with-param name="dingbat" select="'endquote'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="gentext.nestedstartquote">
    <xsl:call-template name="gentext.dingbat"><xsl:with-param name="dingbat" select="'nestedstartquote'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="gentext.nestedendquote">
    <xsl:call-template name="gentext.dingbat"><xsl:with-param name="dingbat" select="'nestedendquote'"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
