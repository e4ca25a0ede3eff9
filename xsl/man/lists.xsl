<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists of every kind. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:ul/html:li">
    <item mark="•"><xsl:apply-templates/></item>
  </xsl:template>

  <xsl:template match="html:ul[starts-with(@class, 'simplelist')]">
    <!-- One that is read across has a column for each "auto" in its style. -->
    <xsl:variable name="columns" as="xs:integer" select="count(tokenize(@style, '[ ;]')[. = 'auto'])"/>
    <indent>
      <xsl:choose>
        <xsl:when test="$columns gt 1">
          <table plain="">
            <xsl:for-each-group select="html:li" group-adjacent="(position() - 1) idiv $columns">
              <row><xsl:for-each select="current-group()"><cell><xsl:apply-templates/></cell></xsl:for-each></row>
            </xsl:for-each-group>
          </table>
        </xsl:when>
        <xsl:otherwise><xsl:for-each select="html:li"><xsl:apply-templates/><break/></xsl:for-each></xsl:otherwise>
      </xsl:choose>
    </indent>
  </xsl:template>

  <!-- The items after one that has a number of its own count on from it. -->
  <xsl:template match="html:ol">
    <xsl:variable name="list" as="element()" select="."/>
    <xsl:for-each-group select="html:li" group-starting-with="html:li[@value]">
      <xsl:variable name="first" as="xs:integer" select="xs:integer((@value, $list/@start, 1)[1])"/>
      <xsl:for-each select="current-group()">
        <item mark="{(@data-number, format-integer($first + position() - 1, ($list/@type, '1')[1]))[1]}."><xsl:apply-templates/></item>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="html:dt">
    <item>
      <heading><xsl:apply-templates/></heading>
      <xsl:apply-templates select="following-sibling::*[1]/self::html:dd/node()"/>
    </item>
  </xsl:template>

  <xsl:template match="html:dl[starts-with(@class, 'calloutlist')]/html:dt[normalize-space()]" priority="1">
    <item mark="{normalize-space()}"><xsl:apply-templates select="following-sibling::*[1]/self::html:dd/node()"/></item>
  </xsl:template>

  <xsl:template match="html:dd">
    <xsl:if test="not(preceding-sibling::*[1]/self::html:dt)"><indent><xsl:apply-templates/></indent></xsl:if>
  </xsl:template>

  <xsl:template match="html:div[html:b[@class = 'qanda-label'][normalize-space()]]">
    <item mark="{normalize-space(html:b[@class = 'qanda-label'][1])}">
      <xsl:apply-templates select="node()[not(@class = 'qanda-label')]"/>
    </item>
  </xsl:template>
</xsl:stylesheet>
