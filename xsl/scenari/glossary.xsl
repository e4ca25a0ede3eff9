<?xml version="1.0" encoding="UTF-8"?>
<!-- The terms, abbreviations and references that the text links to, as sorted lists at the back. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The label of the list that an item goes into, if it goes into one. -->
  <xsl:function name="f:list-of" as="xs:string?">
    <xsl:param name="model" as="element()?"/>
    <xsl:sequence select="$model[self::op:* or self::dk:definition/parent::annex]
      ! map { 'definition': 'glossary', 'glos': 'glossary', 'acr': 'abbreviations', 'ref': 'references' }(local-name())"/>
  </xsl:function>

  <xsl:template name="f:lists">
    <xsl:for-each-group select="(main, annex)//*[@data-item][f:list-of(.)]" group-by="f:list-of(.)">
      <xsl:sort select="index-of(('glossary', 'abbreviations', 'references'), current-grouping-key())"/>
      <section class="{current-grouping-key()}">
        <xsl:if test="current-grouping-key() = 'glossary'"><xsl:attribute name="epub:type">glossary</xsl:attribute></xsl:if>
        <header><h1>{f:label(current-grouping-key())}</h1></header>
        <dl class="glosslist">
          <xsl:for-each-group select="current-group()" group-by="@data-item">
            <xsl:sort select="f:line(f:title(.))" lang="{$hdoc.lang}"/>
            <dt id="{@data-id}"><dfn><xsl:apply-templates select="f:title(.)" mode="f:line"/></dfn></dt>
            <dd><xsl:call-template name="f:rest"/></dd>
          </xsl:for-each-group>
        </dl>
      </section>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="op:glos | op:acr | op:ref | sp:genRef"/>

  <xsl:template match="op:acrM/sp:desc"><xsl:apply-templates/></xsl:template>
</xsl:stylesheet>
