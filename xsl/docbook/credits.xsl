<?xml version="1.0" encoding="UTF-8"?>
<!-- People, organisations, copyrights and the other facts of a title page or a reference. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="author | editor | othercredit | person | affiliation | org | publisher | collab | confgroup">
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="node()[normalize-space() or descendant-or-self::*/@id]"/>
      </xsl:call-template>
    </span>
  </xsl:template>

  <!-- lib/readers/docbook/passes/joins.ts has put the language's commas and its "and" or "or" in data-before. -->
  <xsl:template match="authorgroup | simplelist[@data-joined]" priority="2">
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="node()">{@data-before}<xsl:apply-templates select="."/></xsl:for-each>
    </span>
  </xsl:template>

  <xsl:template match="copyright">
    <span class="copyright">
      <xsl:apply-templates select="@*"/>
      <xsl:text>{f:label('copyright')} © </xsl:text>
      <xsl:call-template name="f:years"/>
      <xsl:text> </xsl:text>
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="node()[not(self::year)]"/>
      </xsl:call-template>
    </span>
  </xsl:template>

  <xsl:template name="f:years">
    <!-- Consecutive years are all equally far from their positions. -->
    <xsl:for-each-group select="year"
      group-adjacent="if ($make.year.ranges = 1 and matches(., '^\s*\d+\s*$')) then number(.) - position() else -position()">
      <xsl:if test="position() gt 1">, </xsl:if>
      <xsl:apply-templates select="."/>
      <xsl:if test="current-group()[2]">
        <xsl:text>{if (current-group()[3] or $make.single.year.ranges = 1) then '–' else ', '}</xsl:text>
        <xsl:apply-templates select="current-group()[last()]"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="artpagenums | authorinitials | bibliocoverage | biblioid | bibliomisc | bibliorelation | bibliosource
                       | city | collabname | confdates | confnum | confsponsor | conftitle | contractnum | contractsponsor
                       | contrib | corpauthor | corpcredit | corpname | country | date | edition | fax | firstname
                       | givenname | holder | honorific | invpartnumber | isbn | issn | issuenum | jobtitle | lineage
                       | orgdiv | orgname | otheraddr | othername | pagenums | personname | phone | pob | postcode
                       | productnumber | pubdate | publishername | pubsnumber | releaseinfo | revnumber | revremark
                       | seriesvolnums | shortaffil | state | street | surname | volumenum | year">
    <span class="{local-name()}"><xsl:apply-templates select="@*, node()"/></span>
  </xsl:template>
</xsl:stylesheet>
