<?xml version="1.0" encoding="UTF-8"?>
<!-- Reference items, as a bibtexml file. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.utc.fr/ics/hdoc/bibtexXm"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="hdoc.bibliography" as="xs:string" select="'references.xml'"/>

  <xsl:template match="references">
    <file><xsl:apply-templates select="reference"/></file>
  </xsl:template>

  <!-- A description is free text with some parts marked. The marked parts become fields, and a note keeps the whole. -->
  <xsl:template match="reference">
    <xsl:variable name="leaves" as="element()*" select=".//sc:textLeaf"/>
    <xsl:variable name="texts" as="element()*" select="(.//sc:para, .//sp:*[not(*)][not(self::sp:id or self::sp:url or self::sp:type)])[not(ancestor::sc:para)]"/>
    <xsl:variable name="address" as="xs:string?" select="(.//sp:url, .//sc:uLink/@url)[1] ! normalize-space()"/>
    <entry id="{@key}">
      <misc>
        <xsl:for-each-group select="$leaves[@role = ('auth', 'title', 'date', 'ed')]" group-by="string(@role)">
          <xsl:element name="{map { 'auth': 'author', 'title': 'title', 'date': 'year', 'ed': 'publisher' }(current-grouping-key())}">
            <xsl:value-of select="current-group() ! normalize-space()" separator="{if (@role = 'auth') then ' and ' else ', '}"/>
          </xsl:element>
        </xsl:for-each-group>
        <note type_of="reference">
          <xsl:apply-templates select="$texts" mode="f:reference"/>
          <xsl:for-each select=".//sc:para//dk:url//sp:title[not(ancestor::sp:title)][normalize-space()]"> ({normalize-space()})</xsl:for-each>
          <xsl:if test="empty(($texts[normalize-space()], $address))">{@key}</xsl:if>
        </note>
        <xsl:for-each select="$address"><url>{.}</url></xsl:for-each>
      </misc>
    </entry>
  </xsl:template>
  <xsl:template match="*" mode="f:reference">
    <xsl:for-each select="node()[normalize-space()]">
      <!-- Exports often leave nothing but a space between two marked parts. -->
      <xsl:variable name="before" as="element()?" select="preceding-sibling::node()[normalize-space()][1]/self::sc:textLeaf"/>
      <xsl:choose>
        <xsl:when test="matches(., '^\s*[.,;:)]')"/>
        <xsl:when test="$before[not(matches(., '[.,;:(]\s*$'))] and (self::* or not(matches(., '^\s*\(')))">, </xsl:when>
        <xsl:when test="not(ends-with(normalize-space(preceding-sibling::node()[1]), '('))"><xsl:text> </xsl:text></xsl:when>
      </xsl:choose>
      <!-- The title of a web address that it links to comes at the end. -->
      <xsl:value-of select="normalize-space(string-join(descendant-or-self::text()[not(ancestor::*:urlM or ancestor::dk:url/ancestor::sc:para)]))"/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
