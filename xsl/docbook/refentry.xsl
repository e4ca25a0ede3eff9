<?xml version="1.0" encoding="UTF-8"?>
<!-- The opening of a reference page, and references to such pages. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="refnamediv">
    <section class="refnamediv">
      <xsl:apply-templates select="@*"/>
      <header><xsl:apply-templates select="title" mode="f:heading"/></header>
      <xsl:call-template name="f:names"/>
      <xsl:apply-templates select="node()[not(local-name() = ('title', 'refdescriptor', 'refname', 'refpurpose'))]"/>
    </section>
  </xsl:template>

  <!-- A second refnamediv, which goes under the heading of the first. -->
  <xsl:template match="refnamegroup">
    <xsl:call-template name="f:names"/>
    <xsl:apply-templates select="node()[not(local-name() = ('refdescriptor', 'refname', 'refpurpose'))]"/>
  </xsl:template>

  <xsl:template name="f:names">
    <p class="names summary">
      <xsl:apply-templates select="self::refnamegroup/@id"/>
      <xsl:call-template name="f:join"><xsl:with-param name="nodes" select="refdescriptor, refname"/></xsl:call-template>
      <xsl:for-each select="refpurpose"> — <xsl:apply-templates select="."/></xsl:for-each>
    </p>
  </xsl:template>

  <xsl:template match="refname | refdescriptor | refpurpose">
    <span class="{local-name()}"><xsl:apply-templates select="@*, node()"/></span>
  </xsl:template>

  <xsl:template match="refclass">
    <p class="refclass"><xsl:apply-templates select="@id"/>{@role ! (. || f:label('colon'))}<xsl:apply-templates/></p>
  </xsl:template>

  <!-- Its facts go into the heading, and into the header of a man page. -->
  <xsl:template match="refmeta">
    <xsl:for-each select="@id, refentrytitle/@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates select=".//indexterm"/>
  </xsl:template>

  <xsl:template match="citerefentry">
    <a class="citerefentry">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="(@linkend ! ('#' || .), @url)[1]"><xsl:attribute name="href" select="."/></xsl:for-each>
      <xsl:apply-templates/>
    </a>
  </xsl:template>

  <xsl:template match="manvolnum">
    <span class="manvolnum">(<xsl:apply-templates/>)</span>
  </xsl:template>
</xsl:stylesheet>
