<?xml version="1.0" encoding="UTF-8"?>
<!-- The label and the fields of a bibliography's entry. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="biblioentry.label">
    <xsl:param name="node" select="."/>
    <xsl:for-each select="$node[1]/@data-label">[{.}] </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="bibliography.mode bibliomixed.mode" priority="-1"><xsl:apply-templates select="."/></xsl:template>

  <xsl:template match="biblioentry/* | biblioset/* | publisher/* | confgroup/* | collab/*" mode="bibliography.mode">
    <xsl:call-template name="f:field"/>
  </xsl:template>

  <!-- These hold fields. -->
  <xsl:template match="publisher | confgroup | collab" mode="bibliography.mode" priority="1">
    <span class="{local-name()}"><xsl:apply-templates select="@*"/><xsl:apply-templates mode="#current"/></span>
  </xsl:template>
</xsl:stylesheet>
