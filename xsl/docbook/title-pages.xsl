<?xml version="1.0" encoding="UTF-8"?>
<!-- The title page, and what the info of any element shows. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:info"/>

  <xsl:template match="set[@data-whole] | book[@data-whole] | article[@data-whole]" priority="1">
    <div class="titlepage">
      <xsl:apply-templates select="@id, @data-draft"/>
      <xsl:apply-templates select="." mode="f:head"/>
    </div>
    <xsl:apply-templates select="node()[not(self::title or self::subtitle or self::info)]"/>
  </xsl:template>

  <xsl:template match="*[@data-whole]" mode="f:head">
    <xsl:apply-templates select="title, subtitle" mode="f:heading"/>
    <xsl:apply-templates select="info"/>
  </xsl:template>

  <!-- What is there for a catalogue, and not for a reader. -->
  <xsl:variable name="f:unshown" as="xs:string*" select="tokenize('artpagenums authorinitials bibliocoverage bibliomisc
    bibliorelation biblioset bibliomset bibliosource citebiblioid contractnum invpartnumber pagenums pubsnumber seriesvolnums')"/>

  <!-- What only the title page of a set, a book or an article shows. -->
  <xsl:variable name="f:title-page-only" as="xs:string*" select="tokenize('abbrev address affiliation biblioid citetitle confgroup
    contractsponsor corpname date edition isbn issn issuenum org orgname printhistory productname productnumber publisher
    publishername volumenum')"/>

  <!-- These follow the people and the pictures, in this order. -->
  <xsl:variable name="f:facts" as="xs:string*" select="tokenize('productname productnumber edition releaseinfo volumenum issuenum
    publisher publishername pubdate date isbn issn biblioid copyright')"/>

  <xsl:template match="info" name="f:info">
    <xsl:variable name="is-title-page" as="xs:boolean" select="local-name(..) = ('set', 'book', 'article')"/>
    <xsl:variable name="unshown" as="xs:string*" select="$f:unshown, $f:title-page-only[not($is-title-page)], 'date'[current()/pubdate[normalize-space()]]"/>
    <xsl:variable name="long" as="xs:string*" select="'abstract', 'legalnotice', 'revhistory', 'printhistory'"/>
    <xsl:variable name="shown" as="node()*" select="node()[not(local-name() = $unshown)]"/>
    <xsl:where-populated>
      <div class="credits">
        <xsl:apply-templates select="$shown[not(local-name() = $long)]" mode="f:info">
          <xsl:sort select="(index-of($f:facts, local-name()), 0)[1]"/>
        </xsl:apply-templates>
      </div>
    </xsl:where-populated>
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates select="*[local-name() = $unshown]//indexterm"/>
    <xsl:apply-templates select="abstract, $shown[local-name() = tail($long)]" mode="f:info"/>
  </xsl:template>

  <xsl:template match="*" mode="f:info" priority="-1">
    <xsl:where-populated>
      <div class="info-{local-name()}"><xsl:apply-templates select="."/></div>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="itermset | indexterm | abstract | legalnotice | revhistory | printhistory" mode="f:info">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="authorgroup" mode="f:info">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="author | editor | othercredit | corpauthor" mode="f:info">
    <xsl:variable name="name" as="node()*" select="personname, orgname, text()"/>
    <div class="credit">
      <xsl:apply-templates select="@id"/>
      <p class="author">
        <xsl:if test="self::editor">{f:label('edited-by')}<xsl:text> </xsl:text></xsl:if>
        <xsl:if test="(@class, @role) = 'translator' and not(contrib)">{f:label('translated-by')}<xsl:text> </xsl:text></xsl:if>
        <xsl:apply-templates select="if (self::corpauthor) then node() else $name"/>
      </p>
      <xsl:apply-templates select="*[not(self::personname or self::orgname or parent::corpauthor)]" mode="#current"/>
    </div>
  </xsl:template>

  <xsl:template match="info/productname" mode="f:info">
    <div class="info-productname">
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="., following-sibling::*[self::productname or self::productnumber][1]/self::productnumber"/>
        <xsl:with-param name="with" select="' '"/>
      </xsl:call-template>
    </div>
  </xsl:template>

  <xsl:template match="info/productnumber[preceding-sibling::*[self::productname or self::productnumber][1]/self::productname]" mode="f:info"/>

  <!-- Another kind of identifier, such as a URI or a number of the publisher's own, says nothing to a reader. -->
  <xsl:template match="isbn | issn | biblioid" mode="f:info">
    <xsl:variable name="kind" as="xs:string" select="upper-case((@class, local-name())[1])"/>
    <xsl:if test="$kind = ('ISBN', 'ISSN', 'DOI') and normalize-space()">
      <div class="info-biblioid">
        <xsl:if test="not(contains(upper-case(.), $kind))">{f:label-or(lower-case($kind), ., $kind)}&#160;</xsl:if>
        <xsl:apply-templates select="."/>
      </div>
    </xsl:if>
  </xsl:template>

  <!-- A date or a bare number, as lib/readers/docbook/passes/facts.ts has put it. -->
  <xsl:template match="date[@data-wording] | pubdate[@data-wording] | info/*[@data-wording]">
    <xsl:where-populated>
      <span class="{local-name()}"><xsl:apply-templates select="@*"/>{@data-wording}</span>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="revhistory">
    <div class="revhistory">
      <xsl:apply-templates select="@*, title, info"/>
      <dl><xsl:apply-templates select="node()[not(self::title or self::info)]"/></dl>
    </div>
  </xsl:template>

  <xsl:template match="revision">
    <dt>
      <xsl:apply-templates select="@id"/>
      <xsl:if test="revnumber">{f:label('revision')}&#160;</xsl:if>
      <xsl:call-template name="f:join">
        <xsl:with-param name="nodes" select="node()[not(self::revremark or self::revdescription)]"/>
      </xsl:call-template>
    </dt>
    <dd><xsl:apply-templates select="revremark, revdescription"/></dd>
  </xsl:template>
</xsl:stylesheet>
