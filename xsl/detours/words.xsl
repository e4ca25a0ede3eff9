<?xml version="1.0" encoding="UTF-8"?>
<!-- Asks a layer for the language at an element, and for each text in it. lib/readers/docbook/layer-runs/words.ts takes those that are not ours. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="l10n.language" match="*[@data-asked = 'language']" mode="f:answer">
    <xsl:call-template name="l10n.language"/>
  </xsl:template>

  <xsl:template match="*[@data-asked = 'words']" mode="f:answer"
    f:for="gentext gentext.template gentext.dingbat gentext.edited.by gentext.nav.prev gentext.nav.next gentext.nav.up
           gentext.startquote gentext.endquote gentext.nestedstartquote gentext.nestedendquote">
    <xsl:variable name="node" as="element()" select="."/>
    <xsl:for-each select="f:ask(['localisation', f:language(.)])//*[@text]">
      <xsl:variable name="key" as="xs:string" select="string((@key, @name)[1])"/>
      <xsl:variable name="context" as="xs:string" select="string(../@name)"/>
      <text key="{string-join(($context[.], $key), ' ')}" usual="{@text}">
        <xsl:for-each select="$node">
          <xsl:choose>
            <xsl:when test="$context">
              <xsl:call-template name="gentext.template">
                <xsl:with-param name="context" select="$context"/>
                <xsl:with-param name="name" select="$key"/>
              </xsl:call-template>
            </xsl:when>
            <xsl:when test="$key = 'Editedby'"><xsl:call-template name="gentext.edited.by"/></xsl:when>
            <xsl:when test="$key = 'nav-prev'"><xsl:call-template name="gentext.nav.prev"/></xsl:when>
            <xsl:when test="$key = 'nav-next'"><xsl:call-template name="gentext.nav.next"/></xsl:when>
            <xsl:when test="$key = 'nav-up'"><xsl:call-template name="gentext.nav.up"/></xsl:when>
            <xsl:when test="$key = 'startquote'"><xsl:call-template name="gentext.startquote"/></xsl:when>
            <xsl:when test="$key = 'endquote'"><xsl:call-template name="gentext.endquote"/></xsl:when>
            <xsl:when test="$key = 'nestedstartquote'"><xsl:call-template name="gentext.nestedstartquote"/></xsl:when>
            <xsl:when test="$key = 'nestedendquote'"><xsl:call-template name="gentext.nestedendquote"/></xsl:when>
            <xsl:when test="ends-with($key, 'quote') or $key = 'bullet'"/>
            <xsl:otherwise><xsl:call-template name="gentext"><xsl:with-param name="key" select="$key"/></xsl:call-template></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </text>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
