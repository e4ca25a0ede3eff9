<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, lists, tables and inline styles. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:text-names" as="map(*)" select="map {
    'para': 'p', 'itemizedList': 'ul', 'orderedList': 'ol', 'simpleList': 'ul', 'listItem': 'li', 'member': 'li',
    'table': 'table', 'caption': 'caption', 'row': 'tr' }"/>

  <xsl:template match="sc:para | sc:itemizedList | sc:orderedList | sc:simpleList | sc:listItem | sc:member | sc:table | sc:caption | sc:row">
    <xsl:element name="{$f:text-names(local-name())}"><xsl:call-template name="f:language"/><xsl:apply-templates/></xsl:element>
  </xsl:template>

  <!-- Of words that are not in the book's own. -->
  <xsl:template name="f:language">
    <xsl:for-each select="((@xml:lang, */sp:lang/*/sp:code) ! normalize-space()[matches(., '^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8})*$')])[1]">
      <xsl:attribute name="lang" select="."/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="sp:lang[*/sp:code]"/>

  <xsl:template match="sc:cell">
    <xsl:variable name="column" as="element()?" select="subsequence(../../sc:column, count(preceding-sibling::sc:cell) + 1, 1)"/>
    <xsl:variable name="scope" as="xs:string?" select="if (../@role = ('rowTi', 'head')) then 'col' else 'row'[matches($column/@role, 'Ti$|^head$')]"/>
    <xsl:element name="{if ($scope) then 'th' else 'td'}">
      <xsl:for-each select="$scope"><xsl:attribute name="scope" select="."/></xsl:for-each>
      <xsl:for-each select="(@rowSpan, @colSpan)[. != '1']"><xsl:attribute name="{lower-case(name())}" select="."/></xsl:for-each>
      <xsl:if test="@role = 'num'"><xsl:attribute name="style">text-align: right</xsl:attribute></xsl:if>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="sc:caption[not(node())]"/>

  <xsl:template match="sc:inlineStyle | sc:textLeaf | sc:phrase" name="f:styled">
    <xsl:choose>
      <xsl:when test="@role = ('cmd', 'filePath', 'code')">
        <span data-hdoc-type="syntax"><xsl:apply-templates/></span>
      </xsl:when>
      <xsl:when test="@role = 'mathtex'">
        <span data-hdoc-type="latex"><xsl:copy-of select="@data-at"/>{.}</span>
      </xsl:when>
      <xsl:otherwise>
        <xsl:element name="{(map { 'emphasis': 'em', 'emp': 'strong', 'term': 'i', 'special': 'i', 'spec': 'i', 'title': 'i', 'quote': 'q', 'exp': 'sup',
                                   'ind': 'sub', 'menuPath': 'b', 'label': 'b', 'textButton': 'b', 'textCheckBox': 'b' }(string(@role)), 'span')[1]}">
          <xsl:call-template name="f:language"/>
          <xsl:apply-templates/>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
