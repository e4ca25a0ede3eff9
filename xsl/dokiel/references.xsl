<?xml version="1.0" encoding="UTF-8"?>
<!-- Reference items, as a bibtexml file. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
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
    <xsl:variable name="texts" as="element()*" select=".//sc:para, .//sp:*[not(*)][not(self::sp:id or self::sp:url)]"/>
    <xsl:variable name="address" as="xs:string?" select="(.//sp:url, .//sc:uLink/@url)[1] ! normalize-space()"/>
    <entry id="{@key}">
      <misc>
        <xsl:for-each-group select="$leaves[@role = ('auth', 'title', 'date', 'ed')]" group-by="string(@role)">
          <xsl:element name="{map { 'auth': 'author', 'title': 'title', 'date': 'year', 'ed': 'publisher' }(current-grouping-key())}">
            <xsl:value-of select="current-group() ! normalize-space()" separator="{if (@role = 'auth') then ' and ' else ', '}"/>
          </xsl:element>
        </xsl:for-each-group>
        <xsl:variable name="pieces" as="xs:string*">
          <xsl:for-each select="$texts ! node()[normalize-space()]">
            <xsl:variable name="unpunctuated" as="xs:boolean"
              select="position() gt 1 and (self::* or preceding-sibling::*) and matches(., '^\s*[\p{L}\p{N}{]')
                      and preceding-sibling::node()[normalize-space()][1]/self::*[matches(., '[\p{L}\p{N}}]\s*$')]"/>
            <xsl:sequence select="(if ($unpunctuated) then ', ' else ' '[not(matches(current(), '^[.,;:)]'))]) || normalize-space()"/>
          </xsl:for-each>
        </xsl:variable>
        <note type_of="reference">{(normalize-space(string-join($pieces))[.], @key[not($address)])[1]}</note>
        <xsl:for-each select="$address"><url>{.}</url></xsl:for-each>
      </misc>
    </entry>
  </xsl:template>
</xsl:stylesheet>
