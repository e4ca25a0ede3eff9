<?xml version="1.0" encoding="UTF-8"?>
<!-- Glossary entries. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="glossentry">
    <dt>
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="glossterm">
        <xsl:if test="position() gt 1">, </xsl:if>
        <dfn><xsl:apply-templates select="@*, node()"/></dfn>
      </xsl:for-each>
      <xsl:for-each select="acronym, abbrev"> (<xsl:apply-templates select="."/>)</xsl:for-each>
    </dt>
    <dd><xsl:apply-templates select="node()[not(self::glossterm or self::acronym or self::abbrev)]"/></dd>
  </xsl:template>

  <xsl:template match="glossdef">
    <xsl:if test="@id"><span id="{@id}"/></xsl:if>
    <xsl:apply-templates select="node()[not(self::glossseealso)]"/>
    <xsl:if test="glossseealso">
      <p class="see">
        <xsl:text>{f:label-at('see-also', .)} </xsl:text>
        <xsl:for-each select="glossseealso">
          <xsl:if test="position() gt 1">, </xsl:if>
          <span><xsl:apply-templates select="@id, node()"/></span>
        </xsl:for-each>
        <xsl:text>.</xsl:text>
      </p>
    </xsl:if>
  </xsl:template>

  <xsl:template match="glosssee | glossseealso">
    <p class="see">
      <xsl:apply-templates select="@id"/>
      <xsl:text>{f:label-at(if (self::glosssee) then 'see' else 'see-also', .)} </xsl:text>
      <xsl:apply-templates/>
      <xsl:text>.</xsl:text>
    </p>
  </xsl:template>
</xsl:stylesheet>
