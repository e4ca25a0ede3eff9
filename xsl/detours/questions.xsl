<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader asks a layer about an element. data-asked has the question. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="object.id" match="*[@data-asked = 'id']" mode="f:answer">
    <xsl:variable name="id"><xsl:call-template name="f:own-id"><xsl:with-param name="f:is-naming" select="true()" tunnel="yes"/></xsl:call-template></xsl:variable>
    <xsl:value-of select="$id[not(contains(., generate-id(current()/root())))]"/>
  </xsl:template>

  <xsl:template f:for="f:text" match="*[@data-asked = 'file']" mode="f:answer">
    <xsl:apply-templates select="@fileref" mode="f:text"/>
  </xsl:template>

  <xsl:template f:for="object.title.template" match="*[@data-asked = 'pattern']" mode="f:answer">
    <xsl:apply-templates select="." mode="object.title.template"/>
  </xsl:template>

  <xsl:template f:for="root.properties" match="*[@data-asked = 'root']" mode="f:answer">
    <root xsl:use-attribute-sets="root.properties"/>
  </xsl:template>
</xsl:stylesheet>
