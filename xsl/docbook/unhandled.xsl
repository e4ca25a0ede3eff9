<?xml version="1.0" encoding="UTF-8"?>
<!-- What is left out on purpose, and what is not known. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- These say something about the text, or serve a template elsewhere, and are no part of the text themselves. -->
  <xsl:template match="alt | arc | area | areaset | colspec | extendedlink | keyword | keywordset | locator | meta | modespec
                       | multimediaparam | primary | refmiscinfo | screeninfo | secondary | see | seealso | spanspec
                       | subject | subjectset | subjectterm | tertiary | titleabbrev">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates select="indexterm"/>
  </xsl:template>

  <!-- An info may hold metadata in any other vocabulary, such as Dublin Core or a bug tracker's. -->
  <xsl:template match="info/*[namespace-uri()]" priority="-0.5"/>

  <xsl:template match="*" priority="-1">
    <xsl:message>
      <at><xsl:copy-of select="@data-at"/></at>
      <xsl:text>&lt;{local-name()}> is not a DocBook element, so only its text is kept; correct it, or add a template for it</xsl:text>
    </xsl:message>
    <span class="{local-name()}"><xsl:apply-templates select="@id, node()"/></span>
  </xsl:template>
</xsl:stylesheet>
