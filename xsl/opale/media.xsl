<?xml version="1.0" encoding="UTF-8"?>
<!-- Text beside a picture, galleries and downloads. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="op:txtRes">
    <xsl:variable name="left" as="xs:boolean" select="op:txtResM/sp:pos = 'lft'"/>
    <div class="beside">
      <!-- Not "if": SaxonJS 2.7 puts its result back in document order. -->
      <xsl:for-each select="sp:img[$left], sp:txt, sp:img[not($left)]">
        <xsl:where-populated><div class="beside-{local-name()}"><xsl:apply-templates/></div></xsl:where-populated>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- Instructions follow what they are for. Those for paper count only where there are no others. -->
  <xsl:template match="sp:res | sp:int">
    <xsl:apply-templates select="*[not(self::op:resInfoM or self::op:instructionM)]"/>
    <xsl:for-each select="(op:instructionM, op:resInfoM//op:instructionM) ! (sp:webInstruct, sp:odInstruct)[normalize-space()][1]">
      <div class="instructions"><xsl:apply-templates/></div>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="sp:int/resource">
    <p>
      <span class="file-card attachment">
        <span class="label">{f:label('attachment')}</span>
        <xsl:text> </xsl:text>
        <a href="{@src}"><xsl:copy-of select="@data-at"/>{(f:resource-title(.) ! f:line(.), @name)[1]}</a>
        <xsl:sequence select="f:file-type(., (f:resource-title(.) ! f:line(.), @name)[1])"/>
        <xsl:variable name="rights" as="node()*"><xsl:apply-templates select="." mode="f:rights"/></xsl:variable>
        <xsl:if test="$rights[string()]"><xsl:text> </xsl:text><span class="description"><xsl:sequence select="$rights"/></span></xsl:if>
      </span>
    </p>
  </xsl:template>

  <xsl:template match="op:gallery">
    <figure class="gallery">
      <xsl:for-each select="@data-id"><xsl:attribute name="id" select="."/></xsl:for-each>
      <div><xsl:call-template name="f:rest"/></div>
      <xsl:for-each select="f:title(.)"><figcaption><xsl:apply-templates select="." mode="f:line"/></figcaption></xsl:for-each>
    </figure>
  </xsl:template>
</xsl:stylesheet>
