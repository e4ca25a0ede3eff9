<?xml version="1.0" encoding="UTF-8"?>
<!-- Pictures, films, sounds and other files. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:file"/>
  <xsl:mode name="f:credits"/>

  <xsl:function name="f:resource-title" as="element()?">
    <xsl:param name="resource" as="element()"/>
    <xsl:sequence select="($resource//sp:title)[normalize-space()][1]"/>
  </xsl:function>

  <xsl:template match="resource">
    <xsl:variable name="caption" as="node()*"><xsl:apply-templates select="." mode="f:credits"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="ancestor::sc:para or ancestor::sp:logo or empty($caption)"><xsl:apply-templates select="." mode="f:file"/></xsl:when>
      <xsl:otherwise>
        <div class="mediaobject"><xsl:apply-templates select="." mode="f:file"/><xsl:sequence select="$caption"/></div>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The title, and whatever else the resource's metadata says. -->
  <xsl:template match="resource" mode="f:credits">
    <xsl:where-populated>
      <div class="caption">
        <xsl:for-each select=".//sp:*[not(.//sp:*)][normalize-space()]"><p><xsl:apply-templates select="." mode="f:line"/></p></xsl:for-each>
      </div>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="resource[starts-with(@type, 'image/')]" mode="f:file">
    <img src="{@src}">
      <xsl:copy-of select="@data-at"/>
      <xsl:for-each select="f:resource-title(.)"><xsl:attribute name="alt" select="f:line(.)"/></xsl:for-each>
    </img>
  </xsl:template>

  <xsl:template match="resource[matches(@type, '^(video|audio)/')]" mode="f:file">
    <xsl:element name="{substring-before(@type, '/')}"><xsl:copy-of select="@src, @data-at"/></xsl:element>
  </xsl:template>

  <xsl:template match="resource" mode="f:file">
    <object data="{@src}"><xsl:copy-of select="@type, @data-at"/></object>
  </xsl:template>
</xsl:stylesheet>
