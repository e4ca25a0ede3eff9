<?xml version="1.0" encoding="UTF-8"?>
<!-- Feedback, solutions and the trainer's notes. Modules need nothing of their own. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="sc:feedbackRight | sc:feedbackWrong">
    <xsl:if test="normalize-space() or .//resource">
      <xsl:variable name="verdict" as="xs:string" select="if (self::sc:feedbackRight) then 'correct' else 'incorrect'"/>
      <div data-hdoc-type="explanation" data-hdoc-when="{$verdict}"><h6>{f:label($verdict)}</h6><xsl:apply-templates/></div>
    </xsl:if>
  </xsl:template>

  <xsl:template match="sp:solution">
    <xsl:call-template name="f:disclosure"><xsl:with-param name="label" select="'solution'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="sp:synthesis[not(*[f:title(.)])]">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading" select="f:label('synthesis')"/>
      <xsl:with-param name="attributes" as="attribute()*">
        <xsl:attribute name="data-hdoc-type">conclusion</xsl:attribute>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sp:trainNote">
    <div data-hdoc-type="remark"><h6>{f:label('trainer-note')}</h6><xsl:apply-templates/></div>
  </xsl:template>
</xsl:stylesheet>
