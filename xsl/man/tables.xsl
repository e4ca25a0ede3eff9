<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables and their titles. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="html:caption | html:figure[html:table]/html:figcaption" priority="2">
    <para><font name="{$man.font.table.title}"><xsl:apply-templates/></font></para>
  </xsl:template>

  <!-- The sides of a table or a cell that have no rule. -->
  <xsl:function name="f:open-sides" as="xs:string*">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="('top', 'right', 'bottom', 'left')[contains($node/@style, 'border-' || . || '-style: hidden')]"/>
  </xsl:function>

  <xsl:template match="html:table">
    <xsl:apply-templates select="html:caption"/>
    <table open="{f:open-sides(.)}">
      <xsl:for-each select="*/html:tr">
        <row>
          <xsl:for-each select="*">
            <cell rows="{@rowspan}" columns="{@colspan}" open="{f:open-sides(.)}">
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
