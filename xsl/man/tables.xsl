<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables and their titles. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:caption | html:figure[html:table]/html:figcaption" priority="2">
    <para><font name="{$man.font.table.title}"><xsl:apply-templates/></font></para>
  </xsl:template>

  <xsl:template match="html:table">
    <xsl:apply-templates select="html:caption"/>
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
