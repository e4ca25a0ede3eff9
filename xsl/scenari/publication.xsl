<?xml version="1.0" encoding="UTF-8"?>
<!-- The document as a whole, and its metadata. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="hdoc.name" as="xs:string" select="''"/>

  <xsl:variable name="f:meta-names" as="map(*)" select="map {
    'subtitle': 'subtitle', 'subTitle': 'subtitle', 'author': 'author', 'authors': 'author', 'version': 'version',
    'publisher': 'publisher', 'editor': 'publisher', 'copyright': 'rights', 'cpyrgt': 'rights', 'rights': 'rights', 'cc': 'rights',
    'licence': 'rights', 'license': 'rights', 'date': 'date', 'keyword': 'keywords', 'keywds': 'keywords', 'keywords': 'keywords' }"/>

  <xsl:template match="workspace">
    <xsl:variable name="root" as="element()?" select="main/*[1]"/>
    <xsl:variable name="is-publication" as="xs:boolean" select="ends-with(local-name($root), 'Root')"/>
    <xsl:variable name="parts" as="element()*" select="if ($is-publication) then $root/sp:*/*[f:title(.)][not(f:is-metadata(.))] else $root"/>
    <!-- The one model that holds the whole text stands for the book, so that its own sections are the chapters. -->
    <xsl:variable name="whole" as="element()?"
      select="$parts[count($parts) = 1][not(self::dk:stepList or self::dk:concept or self::dk:screen or self::dk:exercise)]
              [sp:*/*[not(self::dk:content)][f:title(.)]]"/>
    <xsl:variable name="about" as="element()*" select="($root[$is-publication], $whole, $root) ! (f:metadata(.), sp:info/*)"/>
    <xsl:variable name="facts" as="element()*" select="($about/descendant::sp:*[map:contains($f:meta-names, local-name())][not(ancestor::resource)])
                                                       [not(ancestor::sp:*[map:contains($f:meta-names, local-name())])]"/>
    <xsl:variable name="titles" as="element()*" select="($root, $whole) ! f:title(.), $root[$is-publication]/sp:info/*/sp:title"/>
    <xsl:variable name="names" as="xs:string*" select="distinct-values($titles ! f:line(.))[.]"/>
    <html lang="{$hdoc.lang}">
      <head>
        <title>{($names, $parts[1] ! f:title(.) ! f:line(.), f:label('bibliography')[empty($root)], $hdoc.name)[1]}</title>
        <meta charset="utf-8"/>
        <meta name="generator" content="HdocConverter/Dokiel4.0"/>
        <xsl:for-each-group select="$facts" group-by="$f:meta-names(local-name())">
          <xsl:variable name="values" as="xs:string*" select="tail($names)[current-grouping-key() = 'subtitle'], current-group() ! f:line(.)[.]"/>
          <xsl:variable name="name" as="xs:string" select="current-grouping-key()"/>
          <xsl:for-each select="if ($name = ('author', 'keywords')) then $values else string-join($values, ', ')[.]">
            <meta name="{$name}" content="{.}"/>
          </xsl:for-each>
        </xsl:for-each-group>
        <xsl:if test="$names[2] and not($facts[$f:meta-names(local-name()) = 'subtitle'])">
          <meta name="subtitle" content="{string-join(tail($names), ', ')}"/>
        </xsl:if>
        <xsl:if test="references/*"><link rel="bibliography" href="{$hdoc.bibliography}"/></xsl:if>
      </head>
      <body>
        <xsl:apply-templates select="main/*, annex">
          <xsl:with-param name="opened" select="$root[$is-publication], $whole" tunnel="yes"/>
          <xsl:with-param name="in-head" select="$facts, $titles[$is-publication or $whole]" tunnel="yes"/>
        </xsl:apply-templates>
      </body>
    </html>
    <xsl:apply-templates select="references[*]"/>
  </xsl:template>

  <xsl:template match="sp:logo[resource]">
    <div class="logo"><xsl:apply-templates/></div>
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
