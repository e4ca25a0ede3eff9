<?xml version="1.0" encoding="UTF-8"?>
<!-- Messages, each of which becomes a warning. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- DocBook XSL cuts the message to fit a column. A warning here is one line, and keeps all its words. -->
  <xsl:template name="log.message">
    <xsl:param name="level"/>
    <xsl:param name="source"/>
    <xsl:param name="context-desc"/>
    <xsl:param name="context-desc-field-length"/>
    <xsl:param name="message"/>
    <xsl:param name="message-field-length"/>
    <xsl:message>
      <at><xsl:copy-of select="ancestor-or-self::*[@data-at][1]/@data-at"/></at>
      <xsl:text>{string-join((f:text($level), f:text($context-desc), f:text($message))[normalize-space()], ': ')} {f:text($source)}</xsl:text>
    </xsl:message>
  </xsl:template>

  <xsl:template name="get.doc.title">
    <xsl:value-of select="(//(refname | title[not(parent::refentry or parent::refnamediv)]))[1]"/>
  </xsl:template>

  <!-- An id that is used twice has had its warning when the document was read. -->
  <xsl:template name="check.id.unique">
    <xsl:param name="linkend"/>
    <xsl:if test="f:text($linkend) and not(f:by-id($linkend, .))">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>nothing has the id "{f:text($linkend)}"; correct it or add the id</xsl:text>
      </xsl:message>
    </xsl:if>
  </xsl:template>

  <xsl:template name="check.idref.targets">
    <xsl:param name="linkend"/>
    <xsl:param name="element-list"/>
    <xsl:variable name="kinds" as="xs:string*" select="tokenize(f:text($element-list))"/>
    <xsl:variable name="kind" as="xs:string" select="f:written-name(f:by-id($linkend, .))"/>
    <xsl:if test="$kind and not($kind = $kinds)">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>the id "{f:text($linkend)}" is that of a {$kind}; link to one of {string-join($kinds, ', ')}</xsl:text>
      </xsl:message>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
