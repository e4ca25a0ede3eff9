<?xml version="1.0" encoding="UTF-8"?>
<!-- Our generated text as DocBook XSL holds its own, for a layer that looks it up for itself. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:l="http://docbook.sourceforge.net/xmlns/l10n/1.0"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="empty.local.l10n.xml"><l:i18n/></xsl:param>
  <xsl:param name="local.l10n.xml" select="$empty.local.l10n.xml"/>

  <!-- English, and the languages of the document. -->
  <xsl:param name="l10n.xml">
    <l:i18n>
      <xsl:for-each select="distinct-values(('en', $hdoc.lang, //@lang) ! translate(lower-case(.), '-', '_'))">
        <l:l10n language="{.}" href="gulp-hdoc-l10n-{.}"><xsl:copy-of select="f:ask(['localisation', .])/*/*"/></l:l10n>
      </xsl:for-each>
    </l:i18n>
  </xsl:param>

  <xsl:key name="l10n-lang" match="l:l10n" use="@language"/>
  <xsl:key name="l10n-gentext" match="l:l10n/l:gentext" use="@key"/>
  <xsl:key name="l10n-dingbat" match="l:l10n/l:dingbat" use="@key"/>
  <xsl:key name="l10n-context" match="l:l10n/l:context" use="@name"/>
  <xsl:key name="l10n-template" match="l:template[not(@style)]" use="concat(../@name, '#', @name)"/>
  <xsl:key name="l10n-template-style" match="l:template[@style]" use="concat(../@name, '#', @name, '#', @style)"/>
</xsl:stylesheet>
