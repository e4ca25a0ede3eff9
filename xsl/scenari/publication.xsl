<?xml version="1.0" encoding="UTF-8"?>
<!-- The document as a whole, and its metadata. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="hdoc.name" as="xs:string" select="''"/>

  <xsl:variable name="f:meta-names" as="map(*)" select="map {
    'subtitle': 'subtitle', 'subTitle': 'subtitle', 'author': 'author', 'authors': 'author', 'auth': 'author', 'version': 'version',
    'publisher': 'publisher', 'editor': 'publisher', 'copyright': 'rights', 'cpyrgt': 'rights', 'rights': 'rights', 'cc': 'rights',
    'licence': 'rights', 'license': 'rights', 'date': 'date', 'keyword': 'keywords', 'keywd': 'keywords', 'keywords': 'keywords',
    'coll': 'description', 'contact': 'description', 'id': 'identifier' }"/>

  <xsl:template match="workspace">
    <xsl:variable name="root" as="element()?" select="main/*[1]"/>
    <xsl:variable name="is-publication" as="xs:boolean" select="matches(local-name($root), 'Root[A-Z]?$')"/>
    <xsl:variable name="parts" as="element()*" select="if ($is-publication) then $root/sp:*/*[f:title(.) or f:is-whole(.)][not(f:is-metadata(.))] else $root"/>
    <!-- The one model that holds the whole text stands for the book, so that its own sections are the chapters. -->
    <xsl:variable name="whole" as="element()?"
      select="$parts[count($parts) = 1][not(local-name() = ('stepList', 'concept', 'screen', 'exercise') or f:metadata(.)/self::op:exeM)]
              [f:is-whole(.) or sp:*/*[not(self::dk:content or f:is-metadata(.))][f:title(.)]]"/>
    <xsl:variable name="about" as="element()*" select="($root[$is-publication], $whole, $root) ! (f:metadata(.), sp:info/*)"/>
    <xsl:variable name="facts" as="element()*" select="($about/descendant::sp:*[map:contains($f:meta-names, local-name())][not(ancestor::resource or ancestor::sp:*[f:is-setting(.)])])
                                                       [not(ancestor::sp:*[map:contains($f:meta-names, local-name())])]"/>
    <xsl:variable name="titles" as="element()*" select="($root, $whole) ! f:title(.), $root[$is-publication]/sp:info/*/sp:title"/>
    <xsl:variable name="names" as="xs:string*" select="distinct-values(($titles, $whole ! f:metadata(.)/sp:sTitle) ! f:line(.))[.]"/>
    <xsl:variable name="subtitles" as="xs:string*" select="tail($names)[not(contains(lower-case($names[1]), lower-case(.)))]"/>
    <html lang="{$hdoc.lang}">
      <xsl:copy-of select="$root/@data-at"/>
      <head>
        <title>{($names, $parts[1] ! f:title(.) ! f:line(.), f:label('bibliography')[empty($root)], $root ! f:opening(.), $hdoc.name)[1]}</title>
        <meta charset="utf-8"/>
        <meta name="generator" content="HdocConverter/{$f:generator}"/>
        <xsl:call-template name="f:metas">
          <xsl:with-param name="facts" select="$facts"/>
          <xsl:with-param name="subtitles" select="$subtitles"/>
        </xsl:call-template>
        <xsl:if test="references/*"><link rel="bibliography" href="{$hdoc.bibliography}"/></xsl:if>
      </head>
      <body>
        <xsl:sequence select="f:quiz-kind($whole)[. = 'test']"/>
        <xsl:apply-templates select="main/*, annex[not(f:list-of(*[1]))]">
          <xsl:with-param name="opened" select="$root[$is-publication], $whole" tunnel="yes"/>
          <xsl:with-param name="in-head" select="$facts, $titles[$is-publication or $whole]" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:call-template name="f:lists"/>
        <xsl:call-template name="f:credits"/>
      </body>
    </html>
    <xsl:apply-templates select="references[*]"/>
  </xsl:template>

  <xsl:function name="f:is-whole" as="xs:boolean">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="exists($model[self::op:ue or self::dk:userGuide])"/>
  </xsl:function>

  <!-- The first words of a quiz, which often has no title. -->
  <xsl:function name="f:opening" as="xs:string?">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="replace(f:line(($model/sc:question//sc:para)[1]), '^(.{40,70})\s.*', '$1…')[.]"/>
  </xsl:function>

  <xsl:template name="f:metas">
    <xsl:param name="facts" as="element()*"/>
    <xsl:param name="subtitles" as="xs:string*"/>
    <xsl:variable name="has-author" as="xs:boolean" select="$facts[normalize-space()] ! $f:meta-names(local-name()) = 'author'"/>
    <xsl:variable name="metas" as="element()*">
      <xsl:for-each select="$subtitles"><meta name="subtitle" content="{.}"/></xsl:for-each>
      <xsl:for-each select="$facts">
        <!-- Opale has one slot for the author and the holder of the rights. -->
        <xsl:variable name="name" as="xs:string" select="if (parent::op:info and self::sp:cpyrgt and not($has-author)) then 'author' else $f:meta-names(local-name())"/>
        <xsl:for-each select="if (self::sp:cc) then f:licence(.) else if ($name = 'author' and .//sc:para) then .//sc:para ! f:line(.) else f:line(.)">
          <meta name="{$name}" content="{.}"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$metas[@content != '']" group-by="@name">
      <xsl:variable name="values" as="xs:string*" select="distinct-values(current-group() ! string(@content))"/>
      <xsl:for-each select="if (@name = ('author', 'keywords')) then $values else string-join($values, if (@name = 'rights') then ' – ' else ', ')">
        <meta name="{current-grouping-key()}" content="{.}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="sp:logo[resource] | main/*[matches(local-name(), 'Root$')]/*[f:is-metadata(.)]/sp:img[resource]" priority="1">
    <div class="{if (self::sp:logo) then 'logo' else 'cover-picture'}"><xsl:apply-templates select="resource" mode="f:file"/></div>
  </xsl:template>

  <!-- An item that is linked to, but is nowhere else in the book. -->
  <xsl:template match="annex">
    <xsl:variable name="content" as="node()*"><xsl:apply-templates/></xsl:variable>
    <xsl:choose>
      <xsl:when test="every $node in $content satisfies $node/self::html:section"><xsl:sequence select="$content"/></xsl:when>
      <xsl:otherwise>
        <section><header><h1>{(f:title(*[1]) ! f:line(.), f:label('complement'))[1]}</h1></header><xsl:sequence select="$content"/></section>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
