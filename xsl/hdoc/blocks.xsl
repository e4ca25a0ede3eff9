<?xml version="1.0" encoding="UTF-8"?>
<!-- Blocks. A typed one is set apart, under its translated label. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:div[normalize-space(@data-hdoc-type)]">
    <xsl:variable name="type" as="xs:string" select="@data-hdoc-type"/>
    <xsl:variable name="title" as="element()?" select="*[1][self::h:h6]"/>
    <xsl:if test="empty($f:labels($type))">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>"{$type}" is not a known type of block, and is shown as it is written; correct it</xsl:text>
      </xsl:message>
    </xsl:if>
    <div>
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="'block', $type"/>
      </xsl:call-template>
      <p class="block-title">
        <xsl:copy-of select="$title/@id"/>
        <span class="label">{(@data-hdoc-label, f:label($type))[1]}</span>
        <xsl:text> </xsl:text>
        <xsl:apply-templates select="$title/node()"/>
      </p>
      <xsl:apply-templates select="node()[not(. is $title)]"/>
    </div>
  </xsl:template>

  <!-- Its level is set later, from the depth of its section. -->
  <xsl:template match="h:div/h:h6">
    <h6>
      <xsl:call-template name="f:attributes">
        <xsl:with-param name="class" select="'block-title'"/>
      </xsl:call-template>
      <xsl:apply-templates/>
    </h6>
  </xsl:template>
</xsl:stylesheet>
