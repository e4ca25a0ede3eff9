<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists. Each gets its items as an array. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="f:list-style" as="xs:string?">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="$node/@style[contains(., 'list-style')] ! replace(., '^.*list-style(-type)?\s*:\s*([^;]*).*$', '$2') ! normalize-space()"/>
  </xsl:function>

  <xsl:variable name="f:bullets" as="map(*)" select="map { 'disc': '•', 'circle': '◦', 'square': '▪', 'none': '', '&quot;- &quot;': '–' }"/>
  <xsl:variable name="f:numerals" as="map(*)" select="map { 'decimal': '1', 'lower-alpha': 'a', 'lower-latin': 'a',
    'upper-alpha': 'A', 'upper-latin': 'A', 'lower-roman': 'i', 'upper-roman': 'I' }"/>

  <xsl:template match="h:ul">
    <bullets>
      <xsl:copy-of select="@data-at"/>
      <xsl:for-each select="(f:list-style(.) ! $f:bullets(.), ''[f:kind(current()) = 'simplelist'])[1]">
        <xsl:attribute name="mark" select="."/>
      </xsl:for-each>
      <xsl:call-template name="f:items"/>
    </bullets>
  </xsl:template>

  <!-- A simplelist in columns. One that is read downwards is dealt out so that its rows come right. -->
  <xsl:template match="h:ul[f:kind(.) = 'simplelist'][matches(@style, 'columns: [2-9]$|columns:( auto){2,9}$')]">
    <xsl:variable name="is-across" as="xs:boolean" select="contains(@style, 'auto')"/>
    <xsl:variable name="columns" as="xs:integer"
      select="if ($is-across) then count(tokenize(@style, 'auto')) - 1 else xs:integer(substring(@style, string-length(@style)))"/>
    <xsl:variable name="items" as="element()*" select="h:li"/>
    <xsl:variable name="rows" as="xs:integer" select="(count($items) + $columns - 1) idiv $columns"/>
    <side-by-side columns="{$columns}">
      <xsl:for-each select="0 to $rows * $columns - 1">
        <xsl:variable name="at" as="xs:integer" select="if ($is-across) then . else (. mod $columns) * $rows + . idiv $columns"/>
        <item><xsl:apply-templates select="subsequence($items, $at + 1, 1)/node()"/></item>
      </xsl:for-each>
    </side-by-side>
  </xsl:template>

  <xsl:template match="h:ol">
    <numbered numerals="{(@type, f:list-style(.) ! $f:numerals(.), '1')[1]}" step="{if (@reversed) then -1 else 1}"
      start="{(@start, if (@reversed) then count(h:li) else 1)[1]}">
      <xsl:copy-of select="@data-at"/>
      <xsl:call-template name="f:items"/>
    </numbered>
  </xsl:template>

  <xsl:template name="f:items">
    <xsl:attribute name="gaps" select="if (contains-token(@class, 'compact') or f:kind(.) = 'simplelist') then 'compact' else if (@loose) then 'loose' else 'usual'"/>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="h:li">
    <item>
      <xsl:copy-of select="@data-at, @value"/>
      <xsl:for-each select="(@data-number ! (. || '.'), f:list-style(.) ! $f:bullets(.))[1]"><xsl:attribute name="mark" select="."/></xsl:for-each>
      <xsl:apply-templates/>
    </item>
  </xsl:template>

  <xsl:template match="h:dt">
    <term><xsl:copy-of select="@data-at, @hang"/><xsl:apply-templates/></term>
  </xsl:template>

  <xsl:template match="h:dd">
    <xsl:if test="node()"><definition><xsl:copy-of select="@hang"/><xsl:apply-templates/></definition></xsl:if>
  </xsl:template>

  <xsl:template match="h:dl[f:kind(.) = 'calloutlist']">
    <xsl:for-each-group select="*" group-starting-with="h:dt">
      <marked kind="callout">
        <with name="mark"><xsl:apply-templates select="self::h:dt/node()"/></with>
        <xsl:apply-templates select="current-group()[not(self::h:dt)]/node()"/>
      </marked>
    </xsl:for-each-group>
  </xsl:template>
</xsl:stylesheet>
