<?xml version="1.0" encoding="UTF-8"?>
<!-- The page. It is made once for the site: a slot is filled for each page, and URLs start from the site's root. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="site">
    <html data-root="./">
      <xsl:copy-of select="@lang, @dir"/>
      <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title><slot name="title"/></title>
        <slot name="head"/>
        <link rel="icon" href="{(logo/@href, 'data:,')[1]}"/>
        <xsl:apply-templates select="stylesheet | style | script"/>
        <xsl:call-template name="head"/>
      </head>
      <body>
        <a class="skip" href="#hdoc-main">{f:label('ui-skip')}</a>
        <xsl:call-template name="header"/>
        <div class="columns">
          <main id="hdoc-main" tabindex="-1">
            <slot name="breadcrumbs"/>
            <div class="content"><slot name="content"/></div>
            <slot name="children"/>
            <slot name="pager"/>
            <xsl:call-template name="footer"/>
          </main>
          <xsl:call-template name="pane"/>
          <slot name="outline"/>
        </div>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="stylesheet">
    <link rel="stylesheet" href="{@href}"/>
  </xsl:template>

  <xsl:template match="style">
    <style>{.}</style>
  </xsl:template>

  <!-- Not deferred: it sets the colours and the pane's width before the first paint. -->
  <xsl:template match="script">
    <script src="{@href}"/>
  </xsl:template>

  <!-- For a user's stylesheet to fill. -->
  <xsl:template name="head"/>
  <xsl:template name="footer"/>
</xsl:stylesheet>
