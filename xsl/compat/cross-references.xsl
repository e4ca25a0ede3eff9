<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends the words of a cross-reference through a layer's templates in the xref-to mode. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="xref[@linkend][not(@endterm)]">
    <xsl:variable name="target" as="element()?" select="f:by-id(@linkend, .)[1][not(@xreflabel)]"/>
    <a class="xref" href="#{@linkend}">
      <xsl:apply-templates select="@*, node()[not($target)]"/>
      <xsl:apply-templates select="$target" mode="xref-to">
        <xsl:with-param name="referrer" select="."/>
        <xsl:with-param name="xrefstyle" select="string(@xrefstyle)"/>
        <xsl:with-param name="f:link" select="." tunnel="yes"/>
      </xsl:apply-templates>
    </a>
  </xsl:template>

  <!-- The link holds our words for its own target. -->
  <xsl:template match="*" mode="xref-to">
    <xsl:param name="f:link" as="element()?" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$f:link/@linkend = @id"><xsl:apply-templates select="$f:link/node()"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="object.title.markup"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="xref"><xsl:apply-templates select="." mode="no.anchor.mode"/></xsl:template>
</xsl:stylesheet>
