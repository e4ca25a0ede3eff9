<?xml version="1.0" encoding="UTF-8"?>
<!-- The navigation document, which is also the contents page. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="navigation">
    <html>
      <xsl:copy-of select="@lang, @xml:lang, @dir"/>
      <head>
        <meta charset="utf-8"/>
        <title>{f:label('contents')}</title>
        <xsl:apply-templates select="stylesheet"/>
      </head>
      <body>
        <nav epub:type="toc" role="doc-toc" id="toc" class="contents">
          <h1>{f:label('contents')}</h1>
          <ol><xsl:apply-templates select="entry"/></ol>
        </nav>
        <nav epub:type="landmarks" hidden="hidden">
          <h2>{f:label('landmarks')}</h2>
          <ol><xsl:apply-templates select="landmark"/></ol>
        </nav>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="stylesheet">
    <link rel="stylesheet" type="text/css" href="{@href}"/>
  </xsl:template>

  <xsl:template match="entry">
    <li>
      <a href="{@href}">{@title}</a>
      <xsl:if test="entry">
        <ol><xsl:apply-templates/></ol>
      </xsl:if>
    </li>
  </xsl:template>

  <xsl:template match="landmark">
    <li><a epub:type="{@type}" href="{@href}">{@title}</a></li>
  </xsl:template>
</xsl:stylesheet>
