<?xml version="1.0" encoding="UTF-8"?>
<!-- Links in the text: to the web, to another item, to a file or to a reference. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:key name="f:items" match="*[@data-id]" use="@data-id"/>

  <!-- Where some models lead. An address may lack its scheme, and embedded media are in a fragment of HTML. -->
  <xsl:function name="f:address" as="xs:string?">
    <xsl:param name="about" as="node()*"/>
    <xsl:variable name="source" as="xs:string">^.*?\s(?:src|data|href)\s*=\s*["']?([^"'\s>]+).*$</xsl:variable>
    <xsl:variable name="written" as="xs:string?" select="($about[self::attribute()], $about//(sp:url | sc:location),
      $about//sp:frag[matches(., $source, 's')] ! replace(replace(., $source, '$1', 's'), '&amp;amp;', '&amp;'))[normalize-space()][1] ! normalize-space()"/>
    <xsl:sequence select="$written ! (if (matches(., '^[\w-]+(\.[\w-]+)*\.[a-zA-Z]{2,}(:\d+)?([/?#]|$)')) then 'http://' || . else .)"/>
  </xsl:function>

  <xsl:template match="sc:uLink | sc:phrase[@data-link or *[not(self::sc:* or self::op:txtM)]] | sc:inlineStyle[@data-link]" priority="1">
    <xsl:variable name="about" as="element()*" select="*[not(self::sc:*)]"/>
    <xsl:variable name="words" as="node()*" select="node()[not(self::*) or self::sc:*]"/>
    <xsl:variable name="has-words" as="xs:boolean" select="exists($words[normalize-space() or descendant::resource])"/>
    <xsl:variable name="target" as="element()?" select="key('f:items', @data-link)[1]"/>
    <xsl:variable name="name" as="xs:string" select="normalize-space(($about[not(self::resource)]//sp:title[not(ancestor::sp:url)])[1])"/>
    <xsl:variable name="href" as="xs:string?"
      select="(@data-link ! ('#' || .), citation ! ($hdoc.bibliography || '#' || @key), resource/@src, f:address((@url, $about)))[1]"/>
    <a>
      <xsl:copy-of select="@data-at"/>
      <xsl:for-each select="$href"><xsl:attribute name="href" select="."/></xsl:for-each>
      <xsl:call-template name="f:language"/>
      <xsl:if test="citation"><xsl:attribute name="data-hdoc-type">bibtexml</xsl:attribute></xsl:if>
      <xsl:for-each select="$target/op:acrM/sp:desc, op:urlM/sp:title"><xsl:attribute name="title" select="normalize-space()"/></xsl:for-each>
      <xsl:apply-templates select="$words"/>
      <xsl:if test="not($has-words or citation)">{($name[.], $target ! f:title(.) ! f:line(.), resource/@name, $href)[1]}</xsl:if>
    </a>
    <xsl:sequence select="resource[1][not(matches(@type, '^(image|video|audio)/'))][$has-words] ! f:file-type(., normalize-space(string-join($words)))"/>
    <xsl:if test="$name and $has-words and not(op:urlM or contains(lower-case(string-join($words)), lower-case($name)))"> ({$name})</xsl:if>
    <xsl:for-each select="string-join(op:urlM/sp:doc/(sp:type | sp:weight) ! normalize-space()[.], ', ')[.]"> ({.})</xsl:for-each>
    <xsl:for-each select="$about//sp:*[not(.//sp:*)][.//sc:para][not(ancestor-or-self::sp:title or ancestor::resource)]">
      <xsl:text> (</xsl:text><xsl:apply-templates select="." mode="f:line"/><xsl:text>)</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <!-- What is on the web is a link, since a book fetches nothing. -->
  <xsl:template match="dk:url | op:mediaWeb | *[namespace-uri() = 'scenari.eu:remote'][sc:location]">
    <xsl:variable name="address" as="xs:string?" select="f:address(.)"/>
    <xsl:variable name="title" as="element()?" select="(.//sp:title)[normalize-space()][1]"/>
    <xsl:if test="not($address)">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>this {local-name()} has no address to link to; give it one</xsl:text>
      </xsl:message>
    </xsl:if>
    <p>
      <a>
        <xsl:copy-of select="@data-at"/>
        <xsl:for-each select="$address"><xsl:attribute name="href" select="."/></xsl:for-each>
        <xsl:apply-templates select="$title" mode="f:line"/>
        <xsl:if test="not($title)">{$address}</xsl:if>
      </a>
    </p>
    <xsl:apply-templates select="descendant::sp:*[not(.//sp:* or self::sp:url or self::sp:frag or self::sp:cc or self::sp:align or ancestor-or-self::* intersect $title)]"/>
    <xsl:for-each select=".//sp:cc"><p>{f:licence(.)}</p></xsl:for-each>
  </xsl:template>

  <xsl:template match="citation">
    <p><a href="{$hdoc.bibliography}#{@key}" data-hdoc-type="bibtexml">{@key}</a></p>
  </xsl:template>
</xsl:stylesheet>
