<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembled Dokiel items to an hdoc and its bibtexml file. Import it as gulp-hdoc:dokiel. -->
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
  <xsl:include href="dokiel/structure.xsl"/>
  <xsl:include href="dokiel/blocks.xsl"/>
  <xsl:include href="dokiel/procedures.xsl"/>
  <xsl:include href="dokiel/concepts.xsl"/>
  <xsl:include href="dokiel/screens.xsl"/>
  <xsl:include href="dokiel/training.xsl"/>
</xsl:stylesheet>
