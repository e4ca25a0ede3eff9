<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopsis of a command. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="cmdsynopsis">
    <div class="cmdsynopsis">
      <xsl:apply-templates select="@*, info"/>
      <xsl:variable name="separator" as="xs:string" select="string((@sepchar, ' ')[1])"/>
      <xsl:for-each-group select="node()[not(self::synopfragment or self::info)]" group-starting-with="command[preceding-sibling::command]">
        <p>
          <xsl:call-template name="f:join">
            <xsl:with-param name="nodes" select="current-group()"/>
            <xsl:with-param name="with" select="$separator"/>
          </xsl:call-template>
        </p>
      </xsl:for-each-group>
      <xsl:apply-templates select="synopfragment"/>
    </div>
  </xsl:template>

  <xsl:template match="arg | group">
    <xsl:variable name="choice" as="xs:string" select="string((@choice, 'opt')[1])"/>
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="map { 'opt': '[', 'req': '{' }($choice)"/>
      <xsl:choose>
        <xsl:when test="self::group">
          <xsl:for-each select="node()">
            <xsl:if test="position() gt 1 and not(self::sbr)"> | </xsl:if>
            <xsl:apply-templates select="."/>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="self::arg and @rep = 'repeat'">...</xsl:if>
      <xsl:value-of select="map { 'opt': ']', 'req': '}' }($choice)"/>
      <xsl:if test="self::group and @rep = 'repeat'">...</xsl:if>
    </span>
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
