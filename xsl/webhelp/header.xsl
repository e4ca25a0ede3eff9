<?xml version="1.0" encoding="UTF-8"?>
<!-- The bar at the top of every page. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="header" match="site" mode="f:header-part">
    <header class="masthead">
      <button type="button" class="menu-button" id="hdoc-menu" aria-label="{f:label('ui-menu')}" aria-expanded="false" aria-controls="hdoc-pane">
        <xsl:sequence select="f:icon('M4 6h16M4 12h16M4 18h16')"/>
      </button>
      <xsl:apply-templates select="library" mode="f:header"/>
      <a class="site-title" href="{@home}">
        <xsl:for-each select="logo"><img src="{@href}" alt=""/></xsl:for-each>
        <span>{@title}</span>
      </a>
      <xsl:call-template name="f:header-links"/>
      <xsl:apply-templates select="link, download, single-page, editions, search" mode="f:header"/>
      <button type="button" id="hdoc-theme" aria-label="{f:label('ui-dark')}" title="{f:label('ui-dark')}" aria-pressed="false">
        <xsl:sequence select="f:icon('M20 14.5A8.5 8.5 0 0 1 9.5 4a8.5 8.5 0 1 0 10.5 10.5z')"/>
      </button>
    </header>
  </xsl:template>

  <xsl:template match="library" mode="f:header">
    <a class="action library" href="{@href}">
      <xsl:sequence select="f:icon('M4 11l8-7 8 7M6 10v10h12V10')"/>
      <span>{@title}</span>
    </a>
  </xsl:template>

  <xsl:template match="link" mode="f:header">
    <a class="header-link" href="{@href}">{.}</a>
  </xsl:template>

  <xsl:template match="editions" mode="f:header">
    <details class="editions" id="hdoc-editions">
      <summary class="action" title="{f:label('ui-editions')}">
        <xsl:sequence select="f:icon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18')"/>
        <span>{edition[@current]}</span>
      </summary>
      <ul>
        <xsl:for-each select="edition">
          <li>
            <a href="{@href}" dir="auto">
              <xsl:if test="@current"><xsl:attribute name="aria-current">true</xsl:attribute></xsl:if>
              <xsl:value-of select="."/>
            </a>
          </li>
        </xsl:for-each>
      </ul>
    </details>
  </xsl:template>

  <xsl:template match="download" mode="f:header">
    <a class="action" href="{@href}" download="">
      <xsl:sequence select="f:icon('M12 4v11m-5-5 5 5 5-5M5 20h14')"/>
      <span>{(@format[. != ''], f:label('ui-download'))[1]}</span>
    </a>
  </xsl:template>

  <xsl:template match="single-page" mode="f:header">
    <a class="action" href="{@href}">
      <xsl:sequence select="f:icon('M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z')"/>
      <span>{f:label('ui-single-page')}</span>
    </a>
  </xsl:template>

  <xsl:template match="search" mode="f:header">
    <a class="action search-button" id="hdoc-search-button" href="{@href}" aria-keyshortcuts="Control+K Meta+K /">
      <xsl:sequence select="f:icon('M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 20 20')"/>
      <span>{f:label('ui-search')}</span>
    </a>
  </xsl:template>

  <xsl:function name="f:icon" as="element()">
    <xsl:param name="path" as="xs:string"/>
    <svg xmlns="http://www.w3.org/2000/svg" class="ui-icon" viewBox="0 0 24 24" width="20" height="20" aria-hidden="true"><path d="{$path}"/></svg>
  </xsl:function>
</xsl:stylesheet>
