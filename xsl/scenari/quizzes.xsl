<?xml version="1.0" encoding="UTF-8"?>
<!-- What exercises have in common, and questions with choices. docs/hdoc.md says how an answer is recorded. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- On what holds questions, or has an answer that no page could check. -->
  <xsl:function name="f:quiz-kind" as="attribute()?">
    <xsl:param name="model" as="element()?"/>
    <xsl:for-each select="$model[self::op:* or self::dk:*]
      ! map { 'assmntUa': 'test', 'eval': 'test', 'coQuiz': 'set', 'practUc': 'written', 'exercise': 'written' }(local-name())">
      <xsl:attribute name="data-hdoc-quiz" select="."/>
    </xsl:for-each>
  </xsl:function>

  <!-- An untitled one is numbered among its like. -->
  <xsl:template name="f:exercise">
    <xsl:param name="kind" as="xs:string?"/>
    <xsl:param name="content" as="item()*"><xsl:call-template name="f:rest"/></xsl:param>
    <xsl:variable name="all" as="element()*" select="../../sp:*/op:*[op:exeM]"/>
    <xsl:variable name="is-unit" as="xs:boolean" select="exists(op:exeM) and not(../parent::op:assmntUa or ../parent::op:coQuiz)"/>
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
        <xsl:if test="not(f:title(.))">{f:label('exercise'), (count($all[. &lt;&lt; current()]) + 1)[$all[2]]}</xsl:if>
      </xsl:with-param>
      <xsl:with-param name="content" select="$content"/>
      <xsl:with-param name="attributes" as="attribute()*">
        <xsl:if test="$kind = ('single', 'multiple')"><xsl:attribute name="data-hdoc-type">multiple-choice-question</xsl:attribute></xsl:if>
        <xsl:if test="$kind = ('gaps', 'text', 'number')"><xsl:attribute name="data-hdoc-type">fill-in-the-blank</xsl:attribute></xsl:if>
        <xsl:for-each select="$kind"><xsl:attribute name="data-hdoc-quiz" select="."/></xsl:for-each>
        <xsl:attribute name="data-hdoc-split" select="if ($is-unit) then 'yes' else 'no'"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="dk:mcqSur | dk:mcqMur | op:mcqSur | op:mcqMur | op:mcgSur | op:mcgMur">
    <xsl:call-template name="f:exercise">
      <xsl:with-param name="kind" select="if (ends-with(local-name(), 'Sur')) then 'single' else 'multiple'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sc:question">
    <xsl:if test="f:has-content(.)"><div data-hdoc-type="question"><xsl:apply-templates/></div></xsl:if>
  </xsl:template>

  <xsl:template match="sc:choices">
    <xsl:apply-templates select="*"><xsl:sort select="number(@data-rank)"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="sc:choice">
    <xsl:variable name="is-right" as="xs:boolean"
      select="@solution = 'checked' or ../../sc:solution/number(@choice) = count(preceding-sibling::sc:choice) + 1"/>
    <div data-hdoc-type="choice-{if ($is-right) then 'correct' else 'incorrect'}">
      <xsl:if test="sc:zone and not(sc:choiceLabel[f:has-content(.)])">
        <p>{replace(f:label('zone'), '\{mark\}', format-integer(position(), 'A'))}</p>
      </xsl:if>
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="sc:choiceExplanation | sc:globalExplanation">
    <xsl:if test="f:has-content(.)"><div data-hdoc-type="explanation"><xsl:apply-templates/></div></xsl:if>
  </xsl:template>

  <xsl:template name="f:disclosure">
    <xsl:param name="label" as="xs:string"/>
    <xsl:if test="f:has-content(.)">
      <details class="answer"><summary>{f:label($label)}</summary><xsl:apply-templates/></details>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
