<?xml version="1.0" encoding="UTF-8"?>
<!-- Links. One that was empty holds its generated text already. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="link | xref | olink | biblioref">
    <a class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:choose>
        <xsl:when test="@linkend"><xsl:attribute name="href">#{@linkend}</xsl:attribute></xsl:when>
        <xsl:when test="@url">
          <xsl:attribute name="href" select="@url"/>
          <xsl:if test="$ulink.target != ''"><xsl:attribute name="target" select="$ulink.target"/></xsl:if>
        </xsl:when>
      </xsl:choose>
      <xsl:for-each select="@xlink:title"><xsl:attribute name="title" select="."/></xsl:for-each>
      <xsl:apply-templates/>
    </a>
    <xsl:if test="@begin">, {string-join((@units, string-join((@begin, @end), '–')), ' ')}</xsl:if>
  </xsl:template>

  <xsl:template match="email">
    <a class="email" href="mailto:{normalize-space()}"><xsl:apply-templates select="@*, node()"/></a>
  </xsl:template>

  <xsl:template match="anchor | beginpage">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
