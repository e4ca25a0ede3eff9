<?xml version="1.0" encoding="UTF-8"?>
<!-- Footnotes, as EPUB pop-up notes. Each moves to the end of its page when the pages are made. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:note"/>

  <xsl:template match="footnote | footnoteref">
    <sup>
      <a class="noteref" epub:type="noteref" href="#{(@linkend, @id)[1]}"><xsl:apply-templates select="@data-at"/>{@data-number}</a>
    </sup>
    <xsl:apply-templates select="self::footnote" mode="f:note"/>
  </xsl:template>

  <xsl:template match="footnote" mode="f:note">
    <aside class="footnote" epub:type="footnote">
      <xsl:apply-templates select="@id, @lang"/>
      <span class="note-number">{@data-number}</span>
      <xsl:apply-templates/>
    </aside>
  </xsl:template>
</xsl:stylesheet>
