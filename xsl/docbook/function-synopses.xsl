<?xml version="1.0" encoding="UTF-8"?>
<!-- The prototypes of functions and macros, in ANSI or K&R style. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="funcsynopsis | macrosynopsis">
    <div class="{local-name()}{' plain'[$funcsynopsis.decoration = 0]}"><xsl:apply-templates select="@id, @lang, @data-hdoc-look, node()"/></div>
  </xsl:template>

  <xsl:template match="funcprototype | macroprototype">
    <xsl:variable name="parameters" as="node()*" select="node()[not(self::funcdef or self::macrodef or self::modifier)]"/>
    <xsl:variable name="is-kr" as="xs:boolean"
      select="(../@dbhtml-funcsynopsis-style, $funcsynopsis.style)[1] = 'kr' and (every $one in $parameters satisfies $one[self::paramdef]/parameter)"/>
    <pre class="funcprototype">
      <xsl:apply-templates select="@*"/>
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="modifier[following-sibling::funcdef], funcdef, macrodef"/>
        <xsl:with-param name="with" select="' '"/>
      </xsl:call-template>
      <xsl:text>(</xsl:text>
      <xsl:for-each select="$parameters">
        <xsl:if test="position() gt 1">, </xsl:if>
        <xsl:choose>
          <xsl:when test="$is-kr"><var>{parameter}</var></xsl:when>
          <xsl:otherwise><xsl:apply-templates select="."/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:text>)</xsl:text>
      <xsl:for-each select="modifier[not(following-sibling::funcdef)]"><xsl:text> </xsl:text><xsl:apply-templates select="."/></xsl:for-each>
      <xsl:text>;</xsl:text>
      <xsl:for-each select="$parameters[$is-kr]"><xsl:text>&#10;    </xsl:text><xsl:apply-templates select="."/>;</xsl:for-each>
    </pre>
  </xsl:template>

  <xsl:template match="funcdef | macrodef | paramdef">
    <span class="{local-name()}"><xsl:apply-templates select="@*"/><xsl:call-template name="f:trimmed"/></span>
  </xsl:template>

  <xsl:template match="paramdef/parameter | methodparam/parameter">
    <var class="parameter"><xsl:apply-templates select="@*, node()"/></var>
  </xsl:template>

  <xsl:template match="funcprototype/group">
    <xsl:text>[</xsl:text><xsl:call-template name="f:join"/><xsl:text>]</xsl:text>
  </xsl:template>

  <xsl:template match="funcparams">(<xsl:apply-templates/>)</xsl:template>

  <xsl:template match="void">void</xsl:template>

  <xsl:template match="varargs">...</xsl:template>
</xsl:stylesheet>
