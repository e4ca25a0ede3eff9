<?xml version="1.0" encoding="UTF-8"?>
<!-- Sections, and what their headers and footers say of them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:section | h:body">
    <xsl:element name="{local-name()}">
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="@data-hdoc-type"/>
      </xsl:call-template>
      <xsl:if test="@data-hdoc-type = ('introduction', 'conclusion')">
        <xsl:attribute name="epub:type" select="@data-hdoc-type"/>
      </xsl:if>
      <xsl:call-template name="f:content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="h:section[@data-hdoc-type = ('introduction', 'conclusion')]/h:header/h:h1[not(* or normalize-space())]">
    <h1>{f:label(../../@data-hdoc-type)}</h1>
  </xsl:template>

  <xsl:template match="h:div[@data-hdoc-type = ('author', 'date', 'rights', 'introduction')]" priority="1">
    <div>
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="'section-' || @data-hdoc-type"/>
      </xsl:call-template>
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="h:div[@data-hdoc-type = ('tags', 'categories')]" priority="1">
    <div>
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="'section-tags'"/>
      </xsl:call-template>
      <span class="label">{f:label(@data-hdoc-type)}</span>
      <xsl:for-each select="node()[self::* or normalize-space()]">
        <xsl:text> </xsl:text>
        <span class="tag"><xsl:apply-templates select="."/></span>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
