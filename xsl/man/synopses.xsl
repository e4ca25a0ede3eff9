<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopses of commands and functions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:div[tokenize(@class) = 'cmdsynopsis']/html:p">
    <xsl:variable name="command" as="element()?" select="*[1][starts-with(@class, 'command')]"/>
    <synopsis hang="{$command ! (string-length() + 1)}"><xsl:apply-templates/></synopsis>
  </xsl:template>

  <xsl:template match="html:span[matches(@class, '^arg( |$)')][not(.//html:span[matches(@class, '^(arg|group)( |$)')])]
                       | html:span[matches(@class, '^(funcdef|macrodef|paramdef)( |$)')]">
    <unbroken><xsl:apply-templates/></unbroken>
  </xsl:template>

  <xsl:template match="html:pre[starts-with(@class, 'funcsynopsisinfo')]">
    <literal flush=""><font name="{$man.font.funcsynopsisinfo}"><xsl:apply-templates/></font></literal>
  </xsl:template>

  <!-- The parameters line up after the bracket. When one would not fit there, they all start on the next line. -->
  <xsl:template match="html:pre[matches(@class, '^(func|macro)prototype')]">
    <xsl:variable name="bracket" as="text()?" select="text()[starts-with(., '(')][1]"/>
    <xsl:variable name="hang" as="xs:integer" select="string-length(string-join($bracket/preceding-sibling::node())) + 1"/>
    <xsl:variable name="room" as="xs:integer" select="71 - string-length(');')"/>
    <xsl:variable name="fits" as="xs:boolean" select="every $one in $bracket/following-sibling::* satisfies $hang + string-length($one) le $room"/>
    <xsl:variable name="is-kr" as="xs:boolean" select="exists(text()[contains(., '&#10;')])"/>
    <synopsis hang="{$hang[$fits and not($is-kr)]}">
      <font name="{substring($man.font.funcprototype, 1, 1)}">
        <xsl:for-each select="node()">
          <xsl:apply-templates select="."/>
          <xsl:if test="self::text()[contains(., '&#10;')] or (. is $bracket and not($fits))"><break/></xsl:if>
        </xsl:for-each>
      </font>
    </synopsis>
  </xsl:template>

  <xsl:template match="html:pre[matches(@class, '^(func|macro)prototype')]//html:var">
    <font name="{substring($man.font.funcprototype, string-length($man.font.funcprototype))}"><xsl:apply-templates/></font>
  </xsl:template>
</xsl:stylesheet>
