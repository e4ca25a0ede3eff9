<?xml version="1.0" encoding="UTF-8"?>
<!-- The side pane: contents, index and search. The script makes tabs of them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="pane" match="site" mode="f:pane-part">
    <aside class="pane" id="hdoc-pane" aria-label="{f:label('ui-menu')}">
      <xsl:apply-templates select="contents, terms, search"/>
      <!-- A phone's header has no room for them. -->
      <xsl:where-populated>
        <div class="pane-links"><xsl:for-each select="link"><a href="{@href}">{.}</a></xsl:for-each></div>
      </xsl:where-populated>
    </aside>
  </xsl:template>

  <xsl:template match="contents">
    <div class="panel" id="hdoc-contents" data-label="{f:label('ui-contents')}" data-src="{@href}">
      <nav class="tree" aria-label="{f:label('ui-book-contents')}"><slot name="contents"/></nav>
    </div>
  </xsl:template>

  <xsl:template match="terms">
    <div class="panel" id="hdoc-terms" data-label="{f:label('ui-index')}" data-src="{@href}" hidden=""/>
  </xsl:template>

  <xsl:template match="search">
    <div class="panel search" id="hdoc-search" data-label="{f:label('ui-search')}" hidden="">
      <form role="search" action="{@href}" aria-label="{f:label('ui-search')}">
        <input type="search" name="q" aria-label="{f:label('ui-search')}" placeholder="{f:label('ui-search')}" autocomplete="off"/>
      </form>
      <p class="search-status" role="status"/>
      <ol class="hits"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
