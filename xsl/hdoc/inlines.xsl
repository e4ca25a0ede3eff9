<?xml version="1.0" encoding="UTF-8"?>
<!-- Typed spans. A formula holds its MathML already. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:span[@data-hdoc-type = 'syntax']">
    <code>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </code>
  </xsl:template>

  <!-- hdoc has no listing: a paragraph that is all code, on several lines, stands for one. -->
  <xsl:template match="h:p[h:span[@data-hdoc-type = 'syntax'][contains(., '&#10;')]][empty(*[2])][not(text()[normalize-space()])]">
    <pre>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates select="*"/>
    </pre>
  </xsl:template>

  <xsl:template match="h:span[@data-hdoc-type = 'latex']">
    <span>
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="'formula'"/>
      </xsl:call-template>
      <xsl:copy-of select="node()"/>
    </span>
  </xsl:template>
</xsl:stylesheet>
