<?xml version="1.0" encoding="UTF-8"?>
<!-- Questions and gaps, with their answers behind a disclosure. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:answer"/>

  <xsl:function name="f:is-choice" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/@data-hdoc-type = ('choice-correct', 'choice-incorrect')"/>
  </xsl:function>

  <!-- The content of a section, or of a block that holds a quiz. -->
  <xsl:template name="f:content">
    <xsl:choose>
      <xsl:when test="*[f:is-choice(.) or @data-hdoc-type = 'question'] or @data-blanks">
        <xsl:variable name="rest" as="node()*" select="(h:section | h:footer)[1] ! (., following-sibling::node())"/>
        <xsl:variable name="own" as="node()*" select="node()[position() le last() - count($rest)]"/>
        <xsl:for-each-group select="$own" group-starting-with="*[@data-hdoc-type = 'question']">
          <xsl:call-template name="f:quiz">
            <xsl:with-param name="nodes" select="current-group()[self::* or normalize-space()]"/>
          </xsl:call-template>
        </xsl:for-each-group>
        <xsl:variable name="section" as="element()" select="."/>
        <xsl:call-template name="f:disclosure">
          <xsl:with-param name="answers" as="element()*">
            <xsl:apply-templates mode="f:answer"
              select="$rest[not(self::h:section)]/descendant-or-self::h:span[@data-hdoc-type = 'blank']
                [ancestor::*[self::h:section or self::h:body][1] is $section]"/>
          </xsl:with-param>
        </xsl:call-template>
        <xsl:apply-templates select="$rest"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="h:div[not(@data-hdoc-type)][h:div/@data-hdoc-type = ('question', 'choice-correct', 'choice-incorrect')]">
    <div>
      <xsl:copy-of select="@*"/>
      <xsl:call-template name="f:content"/>
    </div>
  </xsl:template>

  <xsl:template name="f:quiz">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="choices" as="node()*" select="$nodes[f:is-choice(.)]"/>
    <xsl:for-each-group select="$nodes[not(@data-hdoc-type = 'explanation')]" group-adjacent="f:is-choice(.)">
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <ol class="choices" type="A" start="{count($choices[. &lt;&lt; current()]) + 1}">
            <xsl:for-each select="current-group()">
              <li>
                <xsl:copy-of select="@id"/>
                <xsl:apply-templates select="node()[not(@data-hdoc-type = 'explanation')]"/>
              </li>
            </xsl:for-each>
          </ol>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="current-group()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
    <xsl:call-template name="f:disclosure">
      <xsl:with-param name="answers" as="element()*">
        <xsl:apply-templates select="$choices" mode="f:answer"/>
        <xsl:apply-templates select="$nodes ! descendant-or-self::h:span[@data-hdoc-type = 'blank']" mode="f:answer"/>
        <xsl:apply-templates select="$nodes[@data-hdoc-type = 'explanation']"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="f:disclosure">
    <xsl:param name="answers" as="element()*"/>
    <xsl:if test="exists($answers)">
      <details class="answer">
        <summary>{f:label('answer')}</summary>
        <xsl:sequence select="$answers"/>
      </details>
    </xsl:if>
  </xsl:template>

  <xsl:template match="h:div" mode="f:answer">
    <xsl:variable name="verdict" as="xs:string" select="substring-after(@data-hdoc-type, '-')"/>
    <div class="verdict {$verdict}">
      <p><b>{format-integer(position(), 'A')}.</b> {f:label($verdict)}</p>
      <xsl:apply-templates select="*[@data-hdoc-type = 'explanation']/node()"/>
    </div>
  </xsl:template>

  <xsl:template match="h:span[@data-hdoc-type = 'blank']">
    <span class="blank"><xsl:copy-of select="@id, @data-hdoc-accept, @data-hdoc-options, @data-hdoc-conditions"/>({@data-number})</span>
  </xsl:template>

  <xsl:template match="h:span" mode="f:answer">
    <p><b>({@data-number})</b><xsl:text> </xsl:text><xsl:apply-templates/></p>
  </xsl:template>
</xsl:stylesheet>
