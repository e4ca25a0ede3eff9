<?xml version="1.0" encoding="UTF-8"?>
<!-- Exercises, quizzes and the trainer's notes. Modules need nothing of their own. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="dk:mcqSur | dk:mcqMur">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
        <xsl:if test="not(f:title(.))">{f:label('exercise')}</xsl:if>
      </xsl:with-param>
      <xsl:with-param name="attributes" as="attribute()*">
        <xsl:attribute name="data-hdoc-type">multiple-choice-question</xsl:attribute>
        <xsl:sequence select="$f:minor[1]"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sc:question">
    <div data-hdoc-type="question"><xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template match="sc:choice">
    <xsl:variable name="is-right" as="xs:boolean"
      select="@solution = 'checked' or ../../sc:solution/number(@choice) = count(preceding-sibling::sc:choice) + 1"/>
    <div data-hdoc-type="choice-{if ($is-right) then 'correct' else 'incorrect'}"><xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template match="sc:choiceExplanation | sc:globalExplanation">
    <xsl:where-populated><div data-hdoc-type="explanation"><xsl:apply-templates/></div></xsl:where-populated>
  </xsl:template>

  <xsl:template match="sp:solution">
    <details class="answer"><summary>{f:label('solution')}</summary><xsl:apply-templates/></details>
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
