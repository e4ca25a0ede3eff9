<?xml version="1.0" encoding="UTF-8"?>
<!-- Marked words, and links. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The functions for each element, and then those for each class. -->
  <xsl:variable name="f:elements" as="map(*)" select="map {
    'b': 'strong', 'cite': 'emph', 'code': 'code', 'del': 'strike', 'dfn': 'emph', 'em': 'emph', 'i': 'emph', 'ins': 'underline',
    'kbd': 'code', 'mark': 'highlight', 'rt': 'ruby-text', 's': 'strike', 'samp': 'code', 'small': 'small', 'strong': 'strong',
    'sub': 'sub', 'sup': 'super', 'u': 'underline', 'var': 'emph' }"/>
  <xsl:variable name="f:classes" as="map(*)" select="map {
    'accel': 'underline', 'as-block': 'para', 'author-remark': 'highlight', 'blank': 'gap', 'command': 'strong', 'description': 'emph',
    'file-card': 'file-card', 'guibutton': 'interface', 'guilabel': 'interface', 'guimenu': 'interface', 'guimenuitem': 'interface',
    'guisubmenu': 'interface', 'label': 'kind-label', 'line-number': 'line-number', 'lineannotation': 'emph', 'mathphrase': 'emph',
    'note-number': 'super', 'revision-added': 'highlight', 'revision-changed': 'highlight', 'revision-deleted': 'strike',
    'tex': 'code', 'userinput': 'strong' }"/>

  <xsl:template match="h:span | h:abbr | h:b | h:cite | h:code | h:del | h:dfn | h:em | h:i | h:ins | h:kbd | h:mark | h:rt | h:s
                       | h:samp | h:small | h:strong | h:sub | h:sup | h:u | h:var">
    <xsl:variable name="kind" as="xs:string" select="f:kind(.)"/>
    <xsl:choose>
      <xsl:when test="starts-with($kind, 'hljs-')"><token kind="{substring($kind, 6)}"><xsl:apply-templates/></token></xsl:when>
      <xsl:when test="$kind = 'keycap' or ($kind = 'tag' and self::h:span)"><key><xsl:apply-templates/></key></xsl:when>
      <xsl:otherwise>
        <xsl:variable name="for-cjk" as="xs:string?" select="if (not(ends-with(' ' || @class, ' cjk'))) then () else if (self::h:em or self::h:dfn) then 'dotted' else 'thickened'"/>
        <xsl:call-template name="f:within">
          <xsl:with-param name="functions" select="distinct-values(($f:elements(local-name()), $f:classes($kind), $for-cjk))"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="h:dt/h:dfn"><xsl:apply-templates/></xsl:template>

  <xsl:template match="h:q">
    <xsl:variable name="level" as="xs:string" select="if (count(ancestor::h:q) mod 2 = 1) then 'inner-quote' else 'quote'"/>
    <xsl:text>{f:label($level || '-open')}</xsl:text>
    <xsl:apply-templates/>
    <xsl:text>{f:label($level || '-close')}</xsl:text>
  </xsl:template>

  <xsl:template match="h:rp"/>
  <xsl:template match="h:br"><line-break/></xsl:template>
  <xsl:template match="h:wbr"><may-break/></xsl:template>

  <xsl:template match="h:a">
    <xsl:variable name="content" as="node()*">
      <xsl:call-template name="f:within">
        <xsl:with-param name="functions" select="'callout'[current()/@class = 'co circled']"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="@to"><cross-reference to="{@to}"><xsl:sequence select="$content"/></cross-reference></xsl:when>
      <xsl:when test="@href"><web-link url="{@href}"><xsl:sequence select="$content"/></web-link></xsl:when>
      <xsl:otherwise><xsl:sequence select="$content"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
