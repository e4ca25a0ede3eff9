<?xml version="1.0" encoding="UTF-8"?>
<!-- A screen: its picture, with a numbered link on each zone to that zone's section. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="dk:screen">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
        <xsl:if test="not(f:title(.))">{f:label('screen')}</xsl:if>
      </xsl:with-param>
      <xsl:with-param name="attributes" select="$f:minor[1][not(f:title(current()))]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="dk:screenM/sp:img[resource]">
    <xsl:variable name="picture" as="element()" select="resource[1]"/>
    <div class="mediaobject">
      <span class="zones">
        <xsl:apply-templates select="$picture" mode="f:file"/>
        <xsl:for-each select="../../sp:zone[@data-zone][$picture/@width]">
          <xsl:variable name="box" as="xs:double*" select="f:box(sc:spatial[1])"/>
          <xsl:variable name="percent" as="xs:double*"
            select="for $at in 1 to count($box) return max((0, min((100, $box[$at] * 100 div (if ($at mod 2) then $picture/@width else $picture/@height)))))"/>
          <xsl:if test="exists($box)">
            <a class="zone" href="#{@data-zone}" title="{f:line(* ! f:title(.))}"
              style="left: {round($percent[1], 2)}%; top: {round($percent[2], 2)}%; width: {round($percent[3] - $percent[1], 2)}%; height: {round($percent[4] - $percent[2], 2)}%">
              <span>{position()}</span>
            </a>
          </xsl:if>
        </xsl:for-each>
      </span>
    </div>
    <xsl:apply-templates select="$picture" mode="f:credits"/>
  </xsl:template>

  <!-- Left, top, right and bottom, in pixels. A circle or a polygon gets the box around it. -->
  <xsl:function name="f:box" as="xs:double*">
    <xsl:param name="spatial" as="element()?"/>
    <xsl:variable name="numbers" as="xs:double*" select="tokenize($spatial/sc:coords[1], '[,\s]+')[. castable as xs:decimal] ! number(.)"/>
    <xsl:variable name="xs" as="xs:double*" select="$numbers[position() mod 2 = 1]"/>
    <xsl:variable name="ys" as="xs:double*" select="$numbers[position() mod 2 = 0]"/>
    <xsl:sequence select="if (count($numbers) = 3) then (-1, 1) ! ($xs[1] + . * $xs[2], $ys[1] + . * $xs[2])
                          else if (count($numbers) ge 4) then (min($xs), min($ys), max($xs), max($ys)) else ()"/>
  </xsl:function>

  <xsl:template match="sp:zone[@data-zone]">
    <section class="screen-zone" id="{@data-zone}">
      <xsl:sequence select="$f:minor"/>
      <header>
        <h1>
          <span class="number">{count(preceding-sibling::sp:zone[@data-zone]) + 1}. </span>
          <xsl:apply-templates select="* ! f:title(.)" mode="f:line"/>
        </h1>
      </header>
      <xsl:for-each select="*[not(self::sc:spatial)]">
        <xsl:for-each select="@data-id"><span id="{.}"/></xsl:for-each>
        <xsl:call-template name="f:rest"/>
      </xsl:for-each>
    </section>
  </xsl:template>
</xsl:stylesheet>
