<?xml version="1.0" encoding="UTF-8"?>
<!-- Choosing among the forms of a media object. Those that the reader has ruled out have data-unshown. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:svg="http://www.w3.org/2000/svg"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:picture-types" as="map(*)" select="map {
    'png': 'image/png', 'svg': 'image/svg+xml', 'jpg': 'image/jpeg', 'jpeg': 'image/jpeg', 'gif': 'image/gif', 'gif87a': 'image/gif',
    'gif89a': 'image/gif', 'bmp': 'image/bmp', 'webp': 'image/webp' }"/>
  <xsl:variable name="f:other-types" as="map(*)" select="map {
    'ps': 'application/postscript', 'pdf': 'application/pdf', 'acc': 'audio/acc', 'mpg': 'audio/mpeg', 'mpeg': 'audio/mpeg',
    'mp1': 'audio/mpeg', 'mp2': 'audio/mpeg', 'mp3': 'audio/mpeg', 'm4a': 'audio/mp4', 'wav': 'audio/wav', 'mp4': 'video/mp4',
    'm4v': 'video/mp4', 'ogv': 'video/ogg', 'ogg': 'video/ogg', 'webm': 'video/webm' }"/>

  <xsl:template name="graphic.format.content-type">
    <xsl:param name="format"/>
    <xsl:value-of select="lower-case(f:text($format))[.] ! ($f:picture-types(.), $f:other-types(.), 'image/' || upper-case(.))[1]"/>
  </xsl:template>

  <xsl:function name="f:is-picture-type" as="xs:boolean">
    <xsl:param name="names" as="item()*"/>
    <xsl:sequence select="exists($names ! $f:picture-types(lower-case(string())))"/>
  </xsl:function>

  <xsl:template name="is.graphic.format">
    <xsl:param name="format"/>
    <xsl:if test="f:is-picture-type($format)">1</xsl:if>
  </xsl:template>

  <xsl:template name="is.graphic.extension">
    <xsl:param name="ext"/>
    <xsl:if test="f:is-picture-type($ext)">1</xsl:if>
  </xsl:template>

  <xsl:function name="f:file-of" as="xs:string">
    <xsl:param name="object" as="item()*"/>
    <xsl:sequence select="string((f:nodes($object)[1]/descendant-or-self::*[@fileref][1] ! (@data-src, @fileref))[1])"/>
  </xsl:function>

  <xsl:template name="mediaobject.filename">
    <xsl:param name="object"/>
    <xsl:value-of select="f:file-of($object)"/>
  </xsl:template>

  <xsl:function name="f:is-acceptable" as="xs:boolean">
    <xsl:param name="object" as="item()*"/>
    <xsl:sequence select="f:is-picture-type((f:nodes($object)[1]//@format, f:extension(f:file-of($object)))) or exists(f:nodes($object)//svg:svg)"/>
  </xsl:function>

  <xsl:template name="is.acceptable.mediaobject">
    <xsl:param name="object"/>
    <xsl:value-of select="number(f:is-acceptable($object))"/>
  </xsl:template>

  <xsl:function name="f:chosen" as="node()?">
    <xsl:param name="objects" as="node()*"/>
    <xsl:variable name="left" as="node()*" select="$objects[not(@data-unshown)]"/>
    <xsl:variable name="roles" as="xs:string*" select="(f:text($preferred.mediaobject.role), 'xhtml', 'html')[f:is-on($use.role.for.mediaobject)]"/>
    <xsl:sequence select="(for $role in $roles return $left[@role = $role],
      $left[self::videoobject or self::audioobject or f:is-acceptable(.)], $left, $objects)[1]"/>
  </xsl:function>

  <xsl:template name="select.mediaobject">
    <xsl:param name="olist" select="*[matches(local-name(), 'object(co)?$')]"/>
    <xsl:apply-templates select="f:chosen($olist)"/>
  </xsl:template>

  <xsl:template name="select.mediaobject.index">
    <xsl:param name="olist" select="*[matches(local-name(), 'object(co)?$')]"/>
    <xsl:param name="count" select="1"/>
    <xsl:value-of select="f:chosen(subsequence($olist, number($count[1]))) ! index-of($olist ! generate-id(), generate-id())"/>
  </xsl:template>
</xsl:stylesheet>
