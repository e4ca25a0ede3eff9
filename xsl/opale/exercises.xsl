<?xml version="1.0" encoding="UTF-8"?>
<!-- Exercises with one right answer that a page could check. lib/readers/scenari/mixing.ts has ranked their choices. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="op:cloze | op:field | op:numerical">
    <xsl:call-template name="f:exercise">
      <xsl:with-param name="kind" select="map { 'cloze': 'gaps', 'field': 'text', 'numerical': 'number' }(local-name())"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="f:json" as="xs:string">
    <xsl:param name="values" as="item()*"/>
    <xsl:sequence select="serialize(array { $values }, map { 'method': 'json' })"/>
  </xsl:function>

  <!-- The first of the answers is the one that the author wrote in the gap. -->
  <xsl:template name="f:blank">
    <xsl:param name="answers" as="xs:string*"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <span data-hdoc-type="blank" data-hdoc-accept="{f:json($answers)}">
      <xsl:sequence select="$attributes"/>
      <xsl:text>{string-join($answers ! (.[.], '∅')[1], ' / ')}</xsl:text>
    </span>
  </xsl:template>

  <xsl:template match="sc:gapText"><div><xsl:apply-templates/></div></xsl:template>

  <xsl:template match="sc:textLeaf[@role = 'gap']" priority="2">
    <xsl:variable name="answer" as="xs:string" select="normalize-space(string-join(text()))"/>
    <xsl:variable name="listed" as="xs:string*">
      <xsl:for-each select=".//sp:option"><xsl:sort select="number(@data-rank)"/><xsl:sequence select="normalize-space()"/></xsl:for-each>
    </xsl:variable>
    <!-- A list that lacks the answer gets it, in a place that does not give it away. -->
    <xsl:variable name="options" as="xs:string*"
      select="if (empty($listed) or $answer = ($listed, '')) then $listed else insert-before($listed, string-length($answer) mod (count($listed) + 1) + 1, $answer)"/>
    <xsl:call-template name="f:blank">
      <xsl:with-param name="answers" select="distinct-values(($answer, .//sp:synonym ! normalize-space()[.]))"/>
      <xsl:with-param name="attributes" as="attribute()*">
        <xsl:if test="exists($options)"><xsl:attribute name="data-hdoc-options" select="f:json($options)"/></xsl:if>
      </xsl:with-param>
    </xsl:call-template>
    <xsl:if test="exists($options)"><span class="options"> [{string-join($options, ' / ')}]</span></xsl:if>
  </xsl:template>

  <xsl:template match="sp:asw">
    <div>
      <p>
        <xsl:call-template name="f:blank">
          <xsl:with-param name="answers" select=".//sc:value ! normalize-space()"/>
          <xsl:with-param name="attributes" as="attribute()*">
            <xsl:if test=".//sc:condition">
              <xsl:attribute name="data-hdoc-conditions"
                select="f:json(.//sc:condition ! map { 'operation': string(@operation), 'value': normalize-space() })"/>
            </xsl:if>
          </xsl:with-param>
        </xsl:call-template>
      </p>
    </div>
  </xsl:template>

  <xsl:template match="op:match | op:ordWord">
    <xsl:variable name="labels" as="element()*" select="sc:label, sc:group/sc:label"/>
    <xsl:call-template name="f:exercise">
      <xsl:with-param name="kind" select="if (self::op:match) then 'match' else 'order'"/>
      <xsl:with-param name="content" as="item()*">
        <div data-hdoc-type="question">
          <xsl:apply-templates select="sc:question/node()"/>
          <ul class="labels">
            <xsl:for-each select="$labels">
              <xsl:sort select="number(@data-rank)"/>
              <li data-hdoc-answer="{count((parent::sc:group/preceding-sibling::sc:group, .[not(parent::sc:group)]/preceding-sibling::sc:label)) + 1}">
                <xsl:apply-templates/>
              </li>
            </xsl:for-each>
          </ul>
          <xsl:where-populated>
            <ol class="targets"><xsl:for-each select="sc:group"><li><xsl:apply-templates select="sc:target"/></li></xsl:for-each></ol>
          </xsl:where-populated>
        </div>
        <div data-hdoc-type="explanation" class="solved">
          <ol>
            <xsl:for-each select="sc:group, sc:label">
              <li>
                <xsl:apply-templates select="sc:target, self::sc:label"/>
                <xsl:where-populated><ul><xsl:for-each select="sc:label"><li><xsl:apply-templates/></li></xsl:for-each></ul></xsl:where-populated>
              </li>
            </xsl:for-each>
          </ol>
        </div>
        <xsl:apply-templates select="sc:globalExplanation"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A question on a picture has a lettered zone for each choice. -->
  <xsl:template match="sc:backgroundImage[resource]">
    <div>
      <xsl:apply-templates select="resource[1]" mode="f:zones">
        <xsl:with-param name="zones" select="../sc:choices/sc:choice ! map { 'coords': (sc:zone//*:coords)[1], 'mark': format-integer(position(), 'A') }"/>
      </xsl:apply-templates>
    </div>
  </xsl:template>

  <xsl:template match="sc:zone"/>
</xsl:stylesheet>
