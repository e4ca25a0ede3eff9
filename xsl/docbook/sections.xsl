<?xml version="1.0" encoding="UTF-8"?>
<!-- Divisions, components and sections. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:heading"/>

  <xsl:variable name="f:semantics" as="map(*)" select="map {
    'acknowledgements': 'acknowledgments', 'appendix': 'appendix', 'bibliography': 'bibliography', 'chapter': 'chapter',
    'colophon': 'colophon', 'dedication': 'dedication', 'glossary': 'glossary', 'index': 'index', 'setindex': 'index',
    'part': 'part', 'preface': 'preface', 'figure': 'loi', 'table': 'lot' }"/>

  <xsl:template match="set | book | part | reference | preface | chapter | appendix | article | colophon | dedication
                       | acknowledgements | topic | section | sect1 | sect2 | sect3 | sect4 | sect5 | simplesect
                       | legalsection | refentry | refsynopsisdiv | refsection | refsect1 | refsect2 | refsect3
                       | glossary | glossdiv | bibliography | bibliodiv | index | setindex | indexdiv | lot | toc">
    <section class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="$f:semantics(string((@data-lists, local-name())[1]))">
        <xsl:attribute name="epub:type" select="."/>
      </xsl:for-each>
      <xsl:apply-templates select="." mode="f:head"/>
      <xsl:call-template name="f:body"/>
    </section>
  </xsl:template>

  <xsl:template match="*" mode="f:head">
    <header><xsl:apply-templates select="title, subtitle" mode="f:heading"/></header>
  </xsl:template>

  <!-- What follows the heading. Entries that stand loose in a section are gathered into lists. -->
  <xsl:template name="f:body">
    <xsl:for-each-group select="node()[not(self::title or self::subtitle)]" group-adjacent="boolean(self::glossentry)">
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <dl class="glosslist"><xsl:apply-templates select="current-group()"/></dl>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="current-group()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Heading levels are set later, from the nesting. -->
  <xsl:template match="title" mode="f:heading">
    <h1><xsl:call-template name="f:title"/></h1>
  </xsl:template>

  <xsl:template match="subtitle" mode="#default f:heading">
    <p class="subtitle"><xsl:apply-templates select="@*, node()"/></p>
  </xsl:template>

  <!-- The name of the manual that a reference page belongs to, which is often the page's own. -->
  <xsl:template match="refentry/subtitle[normalize-space() = ../title ! normalize-space()]" mode="f:heading"/>

  <xsl:template match="bridgehead">
    <h5 class="block-title bridgehead"><xsl:apply-templates select="@id, @lang"/>{@data-prefix}<xsl:apply-templates/>{@data-suffix}</h5>
  </xsl:template>

  <xsl:template match="tocdiv | tocchap | tocpart | toclevel1 | toclevel2 | toclevel3 | toclevel4 | toclevel5">
    <div class="toc-level"><xsl:apply-templates select="@id, node()"/></div>
  </xsl:template>

  <xsl:template match="tocentry | lotentry | tocfront | tocback">
    <div class="toc-entry">
      <xsl:apply-templates select="@id"/>
      <xsl:choose>
        <xsl:when test="@linkend"><a href="#{@linkend}"><xsl:apply-templates select="@data-at, node()"/></a></xsl:when>
        <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
      </xsl:choose>
    </div>
  </xsl:template>
</xsl:stylesheet>
