<?xml version="1.0" encoding="UTF-8"?>
<!-- Citations, and the bibliography made from bibtexml entries. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns:bib="http://www.utc.fr/ics/hdoc/bibtexXm"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:field"/>

  <xsl:template match="h:a[@data-hdoc-type = 'bibtexml'][@data-number]">
    <a class="citation" epub:type="biblioref">
      <xsl:copy-of select="@href, @id, @data-at"/>
      <xsl:apply-templates/>
      <xsl:if test="normalize-space()">&#160;</xsl:if>
      <span class="citation-number">[{@data-number}]</span>
    </a>
  </xsl:template>

  <xsl:template match="h:section[@data-hdoc-type = 'bibliography'][bib:entry]" priority="1">
    <section class="bibliography" epub:type="bibliography">
      <header><h1>{f:label('bibliography')}</h1></header>
      <xsl:apply-templates/>
    </section>
  </xsl:template>

  <xsl:template match="bib:entry">
    <xsl:variable name="order" as="xs:string*"
      select="tokenize('author title chapter booktitle editor journal series volume number edition type school institution
                        organization howpublished publisher address month year pages')"/>
    <!-- A reference that its author wrote out in full says all that the other fields do. -->
    <xsl:variable name="written" as="element()*" select="*/bib:note[@type_of = 'reference']"/>
    <xsl:variable name="fields" as="element()*" select="if ($written) then ($written[normalize-space()], */bib:url[not(contains($written[1], .))]) else */*[normalize-space()]"/>
    <p class="biblioentry" id="{@id}">
      <span class="citation-number">[{@data-number}]</span>
      <xsl:for-each-group select="$fields[not(self::bib:month and ../bib:year)]" group-by="local-name()">
        <xsl:sort select="(index-of($order, current-grouping-key()), 99)[1]"/>
        <xsl:text> </xsl:text>
        <xsl:for-each select="current-group()">
          <xsl:if test="position() gt 1">; </xsl:if>
          <xsl:apply-templates select="." mode="f:field"/>
        </xsl:for-each>
        <xsl:choose>
          <xsl:when test="self::bib:url or matches(current-group()[last()], '[.?!]\s*$')"/>
          <xsl:when test="position() = last() or self::bib:author or self::bib:title or self::bib:year">.</xsl:when>
          <xsl:otherwise>,</xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </p>
  </xsl:template>

  <xsl:template match="*" mode="f:field" priority="-1">{normalize-space()}</xsl:template>

  <xsl:template match="bib:title[not(../bib:journal | ../bib:booktitle)] | bib:journal" mode="f:field">
    <cite>{normalize-space()}</cite>
  </xsl:template>

  <xsl:template match="bib:booktitle" mode="f:field">{f:label('in')} <cite>{normalize-space()}</cite></xsl:template>

  <xsl:template match="bib:editor" mode="f:field">{normalize-space()} ({f:label('editors')})</xsl:template>

  <xsl:template match="bib:volume | bib:number | bib:pages | bib:edition" mode="f:field">
    <xsl:text>{f:label(local-name())}&#160;{replace(normalize-space(), '-+', '–')}</xsl:text>
  </xsl:template>

  <xsl:template match="bib:chapter" mode="f:field">{f:label('chapter-short')}&#160;{normalize-space()}</xsl:template>

  <xsl:template match="bib:year" mode="f:field">{string-join((../bib:month, .) ! normalize-space()[.], '/')}</xsl:template>

  <xsl:template match="bib:isbn | bib:issn | bib:doi | bib:note[@type_of = ('isbn', 'issn', 'doi')]" mode="f:field">
    <xsl:text>{upper-case((@type_of, local-name())[1])}&#160;{normalize-space()}</xsl:text>
  </xsl:template>

  <xsl:template match="bib:note[@type_of = 'reference']" mode="f:field">
    <xsl:analyze-string select="normalize-space()" regex="https?://\S*[^\s.,;)]">
      <xsl:matching-substring><a href="{.}">{.}</a></xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <xsl:template match="bib:url | bib:note[@type_of = 'url']" mode="f:field">
    <a href="{normalize-space()}">{normalize-space()}</a>
  </xsl:template>
</xsl:stylesheet>
