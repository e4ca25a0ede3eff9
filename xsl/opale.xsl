<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembled Opale items to an hdoc and its bibtexml file. Import it as gulp-hdoc:opale. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="scenari/titles.xsl"/>
  <xsl:include href="scenari/publication.xsl"/>
  <xsl:include href="scenari/models.xsl"/>
  <xsl:include href="scenari/settings.xsl"/>
  <xsl:include href="scenari/blocks.xsl"/>
  <xsl:include href="scenari/text.xsl"/>
  <xsl:include href="scenari/links.xsl"/>
  <xsl:include href="scenari/resources.xsl"/>
  <xsl:include href="scenari/zones.xsl"/>
  <xsl:include href="scenari/quizzes.xsl"/>
  <xsl:include href="scenari/glossary.xsl"/>
  <xsl:include href="scenari/references.xsl"/>
  <xsl:include href="opale/structure.xsl"/>
  <xsl:include href="opale/blocks.xsl"/>
  <xsl:include href="opale/media.xsl"/>
  <xsl:include href="opale/exercises.xsl"/>
  <xsl:include href="opale/written-work.xsl"/>
</xsl:stylesheet>
