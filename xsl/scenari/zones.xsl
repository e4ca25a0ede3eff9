<?xml version="1.0" encoding="UTF-8"?>
<!-- A picture with marked zones. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Each of `zones` is a map of its `coords`, its `mark`, and the `href` and `title` of its link if it has one. -->
  <xsl:template match="resource" mode="f:zones">
    <xsl:param name="zones" as="map(*)*"/>
    <xsl:variable name="picture" as="element()" select="."/>
    <figure class="mediaobject">
      <span class="zones">
        <xsl:apply-templates select="." mode="f:file"/>
        <xsl:for-each select="$zones">
          <xsl:variable name="box" as="xs:double*" select="f:box(?coords)[$picture/@width]"/>
          <!-- In version 1.0 every number is a double, and the interpreter then works with fractions. -->
          <xsl:variable name="percent" as="xs:double*" version="1.0"
            select="for $at in 1 to count($box) return max((0, min((100, $box[$at] * 100 div (if ($at mod 2) then $picture/@width else $picture/@height)))))"/>
          <xsl:if test="exists($box)">
            <a class="zone">
              <xsl:for-each select="?href"><xsl:attribute name="href" select="."/></xsl:for-each>
              <xsl:for-each select="?title[.]"><xsl:attribute name="title" select="."/></xsl:for-each>
              <xsl:variable name="at" as="xs:double*" version="1.0"
                select="($percent[1], $percent[2], $percent[3] - $percent[1], $percent[4] - $percent[2]) ! (round(. * 100) div 100)"/>
              <xsl:attribute name="style">left: {$at[1]}%; top: {$at[2]}%; width: {$at[3]}%; height: {$at[4]}%</xsl:attribute>
              <span>{?mark}</span>
            </a>
          </xsl:if>
          <xsl:if test="empty($box)">
            <xsl:message>
              <at><xsl:copy-of select="$picture/@data-at"/></at>
              <xsl:text>a zone of {$picture/@name} is not drawn, since its place or the picture's size cannot be read; correct that</xsl:text>
            </xsl:message>
          </xsl:if>
        </xsl:for-each>
      </span>
      <xsl:apply-templates select="." mode="f:credits"/>
    </figure>
  </xsl:template>

  <!-- Left, top, right and bottom, in pixels. A circle or a polygon gets the box around it. -->
  <xsl:function name="f:box" as="xs:double*">
    <xsl:param name="coords" as="element()?"/>
    <xsl:variable name="numbers" as="xs:double*" select="tokenize($coords, '[,\s]+')[matches(., '^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)$')] ! number(.)"/>
    <xsl:variable name="xs" as="xs:double*" select="$numbers[position() mod 2 = 1]"/>
    <xsl:variable name="ys" as="xs:double*" select="$numbers[position() mod 2 = 0]"/>
    <xsl:sequence version="1.0"
                  select="if (count($numbers) = 3) then (-1, 1) ! ($xs[1] + . * $xs[2], $ys[1] + . * $xs[2])
                          else if (count($numbers) ge 4) then (min($xs), min($ys), max($xs), max($ys)) else ()"/>
  </xsl:function>
</xsl:stylesheet>
