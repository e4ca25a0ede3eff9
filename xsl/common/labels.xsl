<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated text in the book's language. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="hdoc.lang" as="xs:string" select="'en'"/>
  <xsl:param name="hdoc.labels" as="xs:string" select="'{}'"/>
  <xsl:variable name="f:labels" as="map(*)" select="parse-json($hdoc.labels)"/>

  <xsl:function name="f:label" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="($f:labels($key), $key)[1]"/>
  </xsl:function>
  <!-- The same, for an element that may be in another language than the book. -->
  <xsl:function name="f:label-at" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="f:label($node/@data-labels/concat(., ':') || $key)"/>
  </xsl:function>

  <!-- A label that only a layer gives, or else the usual text. -->
  <xsl:function name="f:label-or" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="node" as="element()"/>
    <xsl:param name="usual" as="xs:string"/>
    <xsl:sequence select="($f:labels($node/@data-labels/concat(., ':') || $key), $usual)[1]"/>
  </xsl:function>

</xsl:stylesheet>
