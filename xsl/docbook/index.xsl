<?xml version="1.0" encoding="UTF-8"?>
<!-- Index marks, and the entries of an index, whether generated or written by hand. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="indexterm">
    <span class="indexterm"><xsl:copy-of select="@id, @data-index"/></span>
  </xsl:template>

  <xsl:template match="itermset">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="indexentry">
    <div class="indexentry"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>

  <xsl:template match="primaryie | secondaryie | tertiaryie">
    <p class="{local-name()}">
      <xsl:apply-templates select="@*, node()"/>
      <xsl:for-each select="tokenize(@linkends)">, <a href="#{.}">{position()}</a></xsl:for-each>
    </p>
  </xsl:template>

  <xsl:template match="seeie | seealsoie">
    <p class="seeie"><i>{f:label(if (self::seeie) then 'see' else 'see-also')}</i><xsl:text> </xsl:text><xsl:apply-templates/></p>
  </xsl:template>
</xsl:stylesheet>
