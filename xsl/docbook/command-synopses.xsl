<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopsis of a command. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:trimmed" on-no-match="shallow-copy"/>

  <!-- The content of a part of a synopsis, without the white space that only lays out its source. -->
  <xsl:template name="f:trimmed">
    <xsl:param name="nodes" as="node()*" select="node()"/>
    <xsl:choose>
      <xsl:when test="string() = normalize-space()"><xsl:apply-templates select="$nodes"/></xsl:when>
      <xsl:otherwise>
        <xsl:variable name="content"><xsl:apply-templates select="$nodes"/></xsl:variable>
        <xsl:variable name="words" as="text()*" select="$content//text()[normalize-space()]"/>
        <xsl:apply-templates select="$content/node()" mode="f:trimmed">
          <xsl:with-param name="first" select="$words[1]" tunnel="yes"/>
          <xsl:with-param name="last" select="$words[last()]" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="text()" mode="f:trimmed">
    <xsl:param name="first" as="text()?" tunnel="yes"/>
    <xsl:param name="last" as="text()?" tunnel="yes"/>
    <xsl:variable name="words" as="xs:string" select="normalize-space()"/>
    <xsl:choose>
      <xsl:when test="$words">{' '[matches(current(), '^\s') and not(current() is $first)]}{$words}{' '[matches(current(), '\s$') and not(current() is $last)]}</xsl:when>
      <xsl:when test=". >> $first and . &lt;&lt; $last"><xsl:text> </xsl:text></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="cmdsynopsis">
    <div class="cmdsynopsis">
      <xsl:apply-templates select="@*, info"/>
      <xsl:variable name="separator" as="xs:string" select="string((@sepchar, ' ')[1])"/>
      <xsl:for-each-group select="node()[not(self::synopfragment or self::info)]" group-starting-with="command[preceding-sibling::command]">
        <p>
          <xsl:variable name="parts" as="node()*" select="current-group()"/>
          <xsl:for-each select="$parts">
            <xsl:variable name="before" as="xs:integer" select="position() - 1"/>
            <xsl:if test="$before gt 0 and not(self::sbr or $parts[$before]/self::sbr)">{$separator}</xsl:if>
            <xsl:call-template name="f:trimmed"><xsl:with-param name="nodes" select="."/></xsl:call-template>
          </xsl:for-each>
        </p>
      </xsl:for-each-group>
      <xsl:apply-templates select="synopfragment"/>
    </div>
  </xsl:template>

  <xsl:template match="arg | group">
    <xsl:variable name="choice" as="xs:string" select="string((@choice[. = ('plain', 'req')], 'opt')[1])"/>
    <!-- Inside another argument, white space at either end parts words, so it moves outside the brackets. -->
    <xsl:if test="parent::arg and matches(., '^\s') and not(matches(string(preceding-sibling::node()[1]), '(^|\s)$'))"><xsl:text> </xsl:text></xsl:if>
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="map { 'opt': '[', 'req': '{' }($choice)"/>
      <xsl:choose>
        <xsl:when test="self::group">
          <xsl:for-each select="node()">
            <xsl:if test="position() gt 1 and not(self::sbr)"> | </xsl:if>
            <xsl:call-template name="f:trimmed"><xsl:with-param name="nodes" select="."/></xsl:call-template>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="f:trimmed"/></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="self::arg and @rep = 'repeat'">...</xsl:if>
      <xsl:value-of select="map { 'opt': ']', 'req': '}' }($choice)"/>
      <xsl:if test="self::group and @rep = 'repeat'">...</xsl:if>
    </span>
    <xsl:if test="parent::arg and matches(., '\s$') and matches(string(following-sibling::node()[1]), '^\S')"><xsl:text> </xsl:text></xsl:if>
  </xsl:template>

  <xsl:template match="sbr">
    <br/>
  </xsl:template>

  <xsl:template match="synopfragment">
    <p class="synopfragment">
      <xsl:apply-templates select="@*"/>
      <xsl:text>({count(preceding-sibling::synopfragment) + 1}) </xsl:text>
      <xsl:call-template name="f:join"><xsl:with-param name="with" select="' '"/></xsl:call-template>
    </p>
  </xsl:template>

  <xsl:template match="synopfragmentref">
    <xsl:variable name="number" as="xs:integer*" select="index-of(ancestor::cmdsynopsis[1]/synopfragment/string(@id), string(@linkend))"/>
    <i><a href="#{@linkend}"><xsl:apply-templates select="@data-at"/>({($number, '*')[1]})</a>&#160;<xsl:apply-templates/></i>
  </xsl:template>
</xsl:stylesheet>
