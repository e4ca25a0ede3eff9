<?xml version="1.0" encoding="UTF-8"?>
<!-- What the other modules share. A caller in XSLT 1.0 may pass any type, so they convert what they are given. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:ixsl="http://saxonica.com/ns/interactiveXSLT"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Leads to lib/readers/docbook/layer-runs/host.ts. -->
  <xsl:param name="hdoc.host"/>

  <xsl:function name="f:ask" as="item()*">
    <xsl:param name="question" as="array(*)"/>
    <xsl:sequence select="ixsl:apply($hdoc.host, $question)"/>
  </xsl:function>

  <xsl:function name="f:text" as="xs:string">
    <xsl:param name="value" as="item()*"/>
    <xsl:sequence select="string($value[1])" version="1.0"/>
  </xsl:function>

  <xsl:function name="f:is-on" as="xs:boolean">
    <xsl:param name="value" as="item()*"/>
    <xsl:sequence select="exists($value) and not(number($value[1]) = 0)"/>
  </xsl:function>

  <xsl:function name="f:nodes" as="node()*">
    <xsl:param name="value" as="item()*"/>
    <xsl:sequence select="$value[. instance of node()]"/>
  </xsl:function>

  <xsl:key name="id" match="*[@id]" use="@id"/>
  <xsl:key name="sections" match="*[@id]" use="@id"/>
  <xsl:key name="genid" match="*" use="generate-id()"/>

  <!-- These three stand in for id(), name() and document() in a layer. -->
  <xsl:function name="f:by-id" as="element()*">
    <xsl:param name="ids" as="item()*"/>
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="key('id', $ids ! tokenize(string()), root($node))"/>
  </xsl:function>

  <xsl:function name="f:written-name" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="string(($nodes[1]/@data-was[. != ''], local-name($nodes[1]))[1])"/>
  </xsl:function>

  <xsl:function name="f:document" as="node()*">
    <xsl:param name="names" as="item()*"/>
    <xsl:param name="module" as="xs:string"/>
    <xsl:param name="line" as="xs:integer"/>
    <xsl:sequence select="$names ! f:ask(['document', string(), $module, string($line)])"/>
  </xsl:function>
</xsl:stylesheet>
