<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts a print layer's attribute sets around our blocks and inlines. lib/readers/docbook/layer-runs/print.ts makes them their looks. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="para.properties normal.para.spacing" match="para | simpara | formalpara" priority="-0.8">
    <f:look xsl:use-attribute-sets="para.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="monospace.verbatim.properties verbatim.properties monospace.properties"
    match="programlisting | screen | synopsis | literallayout[@class = 'monospaced']" priority="-0.8">
    <f:look xsl:use-attribute-sets="monospace.verbatim.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="shade.verbatim.style"
    match="*[self::programlisting or self::screen or self::synopsis][f:is-on($shade.verbatim)]" priority="-0.85">
    <f:look xsl:use-attribute-sets="shade.verbatim.style"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="verbatim.properties" match="literallayout[not(@class = 'monospaced')]" priority="-0.8">
    <f:look xsl:use-attribute-sets="verbatim.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="monospace.properties"
    match="classname | code | computeroutput | constant | envar | exceptionname | filename | function | interfacename | literal | methodname
           | option | parameter | prompt | replaceable | structfield | systemitem | uri | userinput | varname" priority="-0.8">
    <f:look xsl:use-attribute-sets="monospace.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="admonition.properties" match="note | tip | important | caution | warning | danger" priority="-0.85">
    <f:look xsl:use-attribute-sets="admonition.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="nongraphical.admonition.properties"
    match="*[$admon.graphics = 0][self::note or self::tip or self::important or self::caution or self::warning]" priority="-0.8">
    <f:look xsl:use-attribute-sets="nongraphical.admonition.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="graphical.admonition.properties"
    match="*[$admon.graphics = 1][self::note or self::tip or self::important or self::caution or self::warning]" priority="-0.8">
    <f:look xsl:use-attribute-sets="graphical.admonition.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="sidebar.properties" match="sidebar" priority="-0.8">
    <f:look xsl:use-attribute-sets="sidebar.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="blockquote.properties" match="blockquote" priority="-0.8">
    <f:look xsl:use-attribute-sets="blockquote.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="abstract.properties" match="abstract" priority="-0.8">
    <f:look xsl:use-attribute-sets="abstract.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.object.properties figure.properties" match="figure" priority="-0.8">
    <f:look xsl:use-attribute-sets="formal.object.properties figure.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.object.properties example.properties" match="example" priority="-0.8">
    <f:look xsl:use-attribute-sets="formal.object.properties example.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.object.properties equation.properties" match="equation" priority="-0.8">
    <f:look xsl:use-attribute-sets="formal.object.properties equation.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.object.properties table.properties" match="table" priority="-0.8">
    <f:look xsl:use-attribute-sets="formal.object.properties table.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.object.properties procedure.properties" match="procedure" priority="-0.8">
    <f:look xsl:use-attribute-sets="formal.object.properties procedure.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="informal.object.properties informalfigure.properties" match="informalfigure" priority="-0.8">
    <f:look xsl:use-attribute-sets="informal.object.properties informalfigure.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="informal.object.properties informalexample.properties" match="informalexample" priority="-0.8">
    <f:look xsl:use-attribute-sets="informal.object.properties informalexample.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="informal.object.properties informalequation.properties" match="informalequation" priority="-0.8">
    <f:look xsl:use-attribute-sets="informal.object.properties informalequation.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="informal.object.properties informaltable.properties" match="informaltable" priority="-0.8">
    <f:look xsl:use-attribute-sets="informal.object.properties informaltable.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="table.table.properties" match="tgroup" priority="-0.8">
    <f:look xsl:use-attribute-sets="table.table.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="table.cell.padding" match="entry | td | th" priority="-0.8">
    <f:look xsl:use-attribute-sets="table.cell.padding"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="list.block.spacing list.block.properties itemizedlist.properties" match="itemizedlist" priority="-0.8">
    <f:look xsl:use-attribute-sets="list.block.spacing list.block.properties itemizedlist.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="list.block.spacing list.block.properties orderedlist.properties" match="orderedlist" priority="-0.8">
    <f:look xsl:use-attribute-sets="list.block.spacing list.block.properties orderedlist.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="list.block.spacing" match="variablelist" priority="-0.8">
    <f:look xsl:use-attribute-sets="list.block.spacing"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="variablelist.term.properties" match="term" priority="-0.8">
    <f:look xsl:use-attribute-sets="variablelist.term.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="biblioentry.properties" match="biblioentry | bibliomixed" priority="-0.8">
    <f:look xsl:use-attribute-sets="biblioentry.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="xref.properties" match="xref | link" priority="-0.8">
    <f:look xsl:use-attribute-sets="xref.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="olink.properties" match="olink" priority="-0.8">
    <f:look xsl:use-attribute-sets="olink.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="subscript.properties" match="subscript" priority="-0.8">
    <f:look xsl:use-attribute-sets="subscript.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="superscript.properties" match="superscript" priority="-0.8">
    <f:look xsl:use-attribute-sets="superscript.properties"><xsl:next-match/></f:look>
  </xsl:template>
</xsl:stylesheet>
