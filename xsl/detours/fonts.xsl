<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends each inline through the template that DocBook XSL sets it with. A prototype has templates of its own there. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="inline.monoseq" priority="-0.1"
    match="classname | code | computeroutput | constant | envar | exceptionname | filename | interfacename | literal | methodname
           | option | prompt | systemitem | uri | varname">
    <xsl:call-template name="inline.monoseq"/>
  </xsl:template>

  <xsl:template f:for="inline.monoseq" match="function[not(parent::funcdef)]" priority="-0.1">
    <xsl:call-template name="inline.monoseq"/>
    <xsl:if test="$function.parens = 1">()</xsl:if>
  </xsl:template>

  <xsl:template f:for="inline.monoseq" match="email" priority="-0.1">
    <xsl:call-template name="inline.monoseq"><xsl:with-param name="content"><xsl:next-match/></xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template f:for="inline.boldseq" match="command | keycap[node()]" priority="-0.1">
    <xsl:call-template name="inline.boldseq"/>
  </xsl:template>

  <xsl:template f:for="inline.boldseq" match="shortcut | keycap[not(node())]" priority="-0.1">
    <xsl:call-template name="inline.boldseq"><xsl:with-param name="content"><xsl:next-match/></xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template f:for="inline.boldmonoseq" match="userinput" priority="-0.1">
    <xsl:call-template name="inline.boldmonoseq"/>
  </xsl:template>

  <xsl:template f:for="inline.italicmonoseq" match="parameter[not(parent::paramdef or parent::methodparam)] | replaceable | structfield" priority="-0.1">
    <xsl:call-template name="inline.italicmonoseq"/>
  </xsl:template>

  <xsl:template f:for="inline.italicseq" match="citetitle | firstterm | foreignphrase | glossterm | medialabel | wordasword" priority="-0.1">
    <xsl:call-template name="inline.italicseq"/>
  </xsl:template>

  <xsl:template f:for="inline.charseq" priority="-0.1"
    match="abbrev | accel | acronym | action | application | database | errorcode | errorname | errortext | errortype | guibutton
           | guiicon | guilabel | guimenu | guimenuitem | guisubmenu | hardware | interface | keycode | keysym | lineannotation
           | markup | mousebutton | package | property | refentrytitle | returnvalue | structname | symbol | token | type">
    <xsl:call-template name="inline.charseq"/>
  </xsl:template>

  <!-- These have marks of ours around their text. -->
  <xsl:template f:for="inline.charseq" match="citation | optional | productname | quote | trademark" priority="-0.1">
    <xsl:call-template name="inline.charseq"><xsl:with-param name="content"><xsl:next-match/></xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template f:for="inline.italicseq" match="emphasis[$hdoc.is-print = 1][not(@role or ancestor::emphasis)]" priority="-0.1">
    <xsl:call-template name="inline.italicseq"/>
  </xsl:template>

  <xsl:template f:for="inline.boldseq" match="emphasis[$hdoc.is-print = 1][@role = ('bold', 'strong')]" priority="-0.1">
    <xsl:call-template name="inline.boldseq"/>
  </xsl:template>

  <xsl:template f:for="inline.subscriptseq" match="subscript" priority="-0.1">
    <xsl:call-template name="inline.subscriptseq"/>
  </xsl:template>

  <xsl:template f:for="inline.superscriptseq" match="superscript" priority="-0.1">
    <xsl:call-template name="inline.superscriptseq"/>
  </xsl:template>
</xsl:stylesheet>
