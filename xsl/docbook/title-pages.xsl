<?xml version="1.0" encoding="UTF-8"?>
<!-- The title page, and what the info of any element shows. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:info"/>

  <xsl:template match="set[@data-whole] | book[@data-whole] | article[@data-whole]" priority="1">
    <div class="titlepage">
      <xsl:apply-templates select="@id"/>
      <xsl:apply-templates select="title, subtitle" mode="f:heading"/>
      <xsl:apply-templates select="info"/>
    </div>
    <xsl:apply-templates select="node()[not(self::title or self::subtitle or self::info)]"/>
  </xsl:template>

  <xsl:template match="info">
    <xsl:variable name="long" as="element()*" select="*[self::abstract or self::legalnotice or self::revhistory or self::printhistory]"/>
    <xsl:variable name="short" as="node()*" select="node()[not(some $block in $long satisfies $block is .)]"/>
    <xsl:where-populated>
      <div class="credits"><xsl:apply-templates select="$short" mode="f:info"/></div>
    </xsl:where-populated>
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates select="$long"/>
  </xsl:template>

  <xsl:template match="*" mode="f:info" priority="-1">
    <xsl:where-populated>
      <div class="info-{local-name()}"><xsl:apply-templates select="."/></div>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="itermset | indexterm" mode="f:info">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="authorgroup" mode="f:info">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="author | editor | othercredit | corpauthor" mode="f:info">
    <xsl:variable name="name" as="node()*" select="personname, orgname, text()"/>
    <div class="credit">
      <xsl:apply-templates select="@id"/>
      <p class="author">
        <xsl:if test="self::editor">{f:label('edited-by')}<xsl:text> </xsl:text></xsl:if>
        <xsl:apply-templates select="if (self::corpauthor) then node() else $name"/>
      </p>
      <xsl:apply-templates select="*[not(self::personname or self::orgname or parent::corpauthor)]" mode="#current"/>
    </div>
  </xsl:template>

  <xsl:template match="isbn | issn | biblioid[@class = ('isbn', 'issn', 'doi')]" mode="f:info">
    <div class="info-biblioid">{upper-case((@class, local-name())[1])}&#160;<xsl:apply-templates select="."/></div>
  </xsl:template>

  <xsl:template match="revhistory">
    <div class="revhistory">
      <xsl:apply-templates select="@*, title, info"/>
      <dl><xsl:apply-templates select="node()[not(self::title or self::info)]"/></dl>
    </div>
  </xsl:template>

  <xsl:template match="revision">
    <dt>
      <xsl:apply-templates select="@id"/>
      <xsl:if test="revnumber">{f:label('revision')}&#160;</xsl:if>
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="node()[not(self::revremark or self::revdescription)]"/>
      </xsl:call-template>
    </dt>
    <dd><xsl:apply-templates select="revremark, revdescription"/></dd>
  </xsl:template>
</xsl:stylesheet>
