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
        <link rel="icon" href="{(favicon/@href, logo/@href, 'data:,')[1]}"/>
        <xsl:apply-templates select="stylesheet | style | script | own-script"/>
        <xsl:apply-templates select="." mode="f:head-part"/>
        <slot name="user.head.content"/>
      </head>
      <body>
        <a class="skip" href="#hdoc-main">{f:label('ui-skip')}</a>
        <xsl:apply-templates select="." mode="f:header-part"/>
        <div class="columns">
          <main id="hdoc-main" tabindex="-1">
            <xsl:call-template name="f:banner"/>
            <slot name="user.header.navigation"/>
            <slot name="breadcrumbs"/>
            <slot name="user.header.content"/>
            <div class="content"><slot name="content"/></div>
            <slot name="children"/>
            <slot name="user.footer.content"/>
            <slot name="edit"/>
            <slot name="pager"/>
            <slot name="user.footer.navigation"/>
            <xsl:apply-templates select="." mode="f:footer-part"/>
            <slot name="footer"/>
          </main>
          <xsl:apply-templates select="." mode="f:pane-part"/>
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

  <xsl:template match="own-script">
    <script src="{@href}" defer=""/>
  </xsl:template>

  <!-- Each part is called from a rule above our own for it, so that xsl:next-match in a user's template gives ours. -->
  <xsl:template match="site" mode="f:head-part" priority="1"><xsl:call-template name="head"/></xsl:template>
  <xsl:template match="site" mode="f:header-part" priority="1"><xsl:call-template name="header"/></xsl:template>
  <xsl:template match="site" mode="f:pane-part" priority="1"><xsl:call-template name="pane"/></xsl:template>
  <xsl:template match="site" mode="f:footer-part" priority="1"><xsl:call-template name="footer"/></xsl:template>

  <!-- For a user's stylesheet to fill. -->
  <xsl:template name="head" match="site" mode="f:head-part"/>
  <xsl:template name="footer" match="site" mode="f:footer-part"/>
  <xsl:template name="f:banner"/>
  <xsl:template name="f:header-links"/>
</xsl:stylesheet>
