<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, lists, listings and tables. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:p | html:div | html:figure | html:section | html:details | html:dl | html:ul | html:ol">
    <para><xsl:apply-templates/></para>
  </xsl:template>

  <xsl:template match="html:h1 | html:h5 | html:figcaption | html:summary | html:p[tokenize(@class) = 'block-title']" priority="1">
    <para><bold><xsl:apply-templates/></bold></para>
  </xsl:template>

  <!-- A title of its own says enough. -->
  <xsl:template match="html:p[@class = 'block-title']/html:span[@class = 'label'][following-sibling::node()[normalize-space()]]"/>

  <xsl:template match="html:blockquote | html:div[tokenize(@class) = 'block']">
    <indent><xsl:apply-templates/></indent>
  </xsl:template>

  <xsl:template match="html:pre">
    <literal><xsl:apply-templates/></literal>
  </xsl:template>

  <xsl:template match="html:div[tokenize(@class) = 'cmdsynopsis']/html:p">
    <synopsis hang="{string-length(*[1][starts-with(@class, 'command')]) + 1}"><xsl:apply-templates/></synopsis>
  </xsl:template>

  <xsl:template match="html:ul/html:li">
    <item mark="•"><xsl:apply-templates/></item>
  </xsl:template>

  <xsl:template match="html:ol">
    <xsl:variable name="list" as="element()" select="."/>
    <xsl:for-each select="html:li">
      <item mark="{format-integer(xs:integer((@value, position() + ($list/@start, 1)[1] - 1)[1]), ($list/@type, '1')[1])}."><xsl:apply-templates/></item>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="html:dt">
    <item>
      <heading><xsl:apply-templates/></heading>
      <xsl:apply-templates select="following-sibling::*[1]/self::html:dd/node()"/>
    </item>
  </xsl:template>

  <xsl:template match="html:dd">
    <xsl:if test="not(preceding-sibling::*[1]/self::html:dt)"><indent><xsl:apply-templates/></indent></xsl:if>
  </xsl:template>

  <xsl:template match="html:table">
    <xsl:for-each select="html:caption"><para><bold><xsl:apply-templates/></bold></para></xsl:for-each>
    <table>
      <xsl:for-each select="*/html:tr">
        <row>
          <xsl:for-each select="*">
            <cell rows="{@rowspan}" columns="{@colspan}">
              <xsl:if test="self::html:th"><xsl:attribute name="header"/></xsl:if>
              <xsl:for-each select="('center', 'right')[contains(current()/@style, 'text-align: ' || .)]"><xsl:attribute name="align" select="."/></xsl:for-each>
              <xsl:apply-templates/>
            </cell>
          </xsl:for-each>
        </row>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
