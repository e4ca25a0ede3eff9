<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the hooks of a layer for each page, on the element that starts it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- For each page, the ids that start it, the one before and the one after. The first page has an empty id. -->
  <xsl:param name="hdoc.pages" as="xs:string" select="'[]'"/>

  <xsl:template match="/" mode="f:hooks">
    <xsl:variable name="top" as="element()" select="(descendant::*[@data-part][1], *)[1]"/>
    <xsl:for-each select="parse-json($hdoc.pages)?*">
      <xsl:apply-templates select="f:page-start(?id, $top)" mode="#current">
        <xsl:with-param name="prev" select="f:page-start(?prev, $top)"/>
        <xsl:with-param name="next" select="f:page-start(?next, $top)"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:page-start" as="element()?">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="top" as="element()"/>
    <xsl:sequence select="$id ! (f:by-id(., $top), $top)[1]"/>
  </xsl:function>

  <xsl:template match="*" mode="f:hooks">
    <xsl:param name="prev" as="element()?"/>
    <xsl:param name="next" as="element()?"/>
    <page>
      <body.attributes><xsl:call-template name="body.attributes"/></body.attributes>
      <user.head.content><xsl:call-template name="user.head.content"/></user.head.content>
      <user.header.navigation>
        <xsl:call-template name="user.header.navigation">
          <xsl:with-param name="prev" select="$prev"/>
          <xsl:with-param name="next" select="$next"/>
        </xsl:call-template>
      </user.header.navigation>
      <user.header.content><xsl:call-template name="user.header.content"/></user.header.content>
      <user.footer.content><xsl:call-template name="user.footer.content"/></user.footer.content>
      <user.footer.navigation>
        <xsl:call-template name="user.footer.navigation">
          <xsl:with-param name="prev" select="$prev"/>
          <xsl:with-param name="next" select="$next"/>
        </xsl:call-template>
      </user.footer.navigation>
    </page>
  </xsl:template>

  <xsl:template name="body.attributes"/>
  <xsl:template name="user.head.content"/>
  <xsl:template name="user.header.navigation"/>
  <xsl:template name="user.header.content"/>
  <xsl:template name="user.footer.content"/>
  <xsl:template name="user.footer.navigation"/>
</xsl:stylesheet>
