<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's common functions, and those for sets and numbers. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:exsl="http://exslt.org/common"
  xmlns:set="http://exslt.org/sets"
  xmlns:math="http://exslt.org/math"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="exsl:node-set" as="node()*">
    <xsl:param name="value"/>
    <xsl:variable name="text"><xsl:value-of select="$value[not(. instance of node())]"/></xsl:variable>
    <xsl:sequence select="f:nodes($value), $text/text()"/>
  </xsl:function>

  <xsl:function name="exsl:object-type" as="xs:string">
    <xsl:param name="value"/>
    <xsl:sequence select="if ($value instance of xs:string) then 'string' else if ($value instance of xs:boolean) then 'boolean'
      else if ($value instance of xs:numeric) then 'number' else if ($value instance of document-node()) then 'RTF' else 'node-set'"/>
  </xsl:function>

  <xsl:function name="set:distinct" as="node()*">
    <xsl:param name="nodes"/>
    <xsl:for-each-group select="$nodes" group-by="string()"><xsl:sequence select="."/></xsl:for-each-group>
  </xsl:function>

  <xsl:function name="set:difference" as="node()*">
    <xsl:param name="nodes"/>
    <xsl:param name="others"/>
    <xsl:sequence select="$nodes except $others"/>
  </xsl:function>

  <xsl:function name="set:intersection" as="node()*">
    <xsl:param name="nodes"/>
    <xsl:param name="others"/>
    <xsl:sequence select="$nodes intersect $others"/>
  </xsl:function>

  <xsl:function name="set:has-same-node" as="xs:boolean">
    <xsl:param name="nodes"/>
    <xsl:param name="others"/>
    <xsl:sequence select="exists($nodes intersect $others)"/>
  </xsl:function>

  <xsl:function name="set:leading" as="node()*">
    <xsl:param name="nodes"/>
    <xsl:param name="mark"/>
    <xsl:sequence select="$nodes[empty($mark) or (. &lt;&lt; $mark[1] and $nodes intersect $mark[1])]"/>
  </xsl:function>

  <xsl:function name="set:trailing" as="node()*">
    <xsl:param name="nodes"/>
    <xsl:param name="mark"/>
    <xsl:sequence select="$nodes[empty($mark) or (. >> $mark[1] and $nodes intersect $mark[1])]"/>
  </xsl:function>

  <xsl:function name="math:max" as="xs:double">
    <xsl:param name="nodes"/>
    <xsl:sequence select="(max($nodes ! number()), number(()))[1]"/>
  </xsl:function>

  <xsl:function name="math:min" as="xs:double">
    <xsl:param name="nodes"/>
    <xsl:sequence select="(min($nodes ! number()), number(()))[1]"/>
  </xsl:function>

  <xsl:function name="math:abs" as="xs:double">
    <xsl:param name="number"/>
    <xsl:sequence select="abs(number($number[1]))"/>
  </xsl:function>
</xsl:stylesheet>
