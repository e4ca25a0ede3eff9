<?xml version="1.0" encoding="UTF-8"?>
<!-- Switches, codes and measures, which are never shown. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:settings" as="xs:string*" select="tokenize('accessBar ccVersion contentFilter coords cplts educationLevel exclude filters
    geo height level pos pubDyn pubMode publishZoneImages shape time typo width')"/>

  <!-- What is one wherever it stands. -->
  <xsl:function name="f:is-setting" as="xs:boolean">
    <xsl:param name="slot" as="element()"/>
    <xsl:sequence select="(local-name($slot) = $f:settings and not($slot//sc:para)) or matches(local-name($slot), '[sS]ettings')
      or exists($slot[not(*)][normalize-space() = ('yes', 'no', 'true', 'false')][not(parent::sp:options or parent::sp:synonyms)])"/>
  </xsl:function>

  <!-- A slot with no template, in a model that we know, whose value is one word. In any other model that may be text. -->
  <xsl:function name="f:is-code" as="xs:boolean">
    <xsl:param name="slot" as="element()"/>
    <xsl:sequence select="exists($slot[self::sp:*][not(*)][matches(., '^\s*(\S+|#.*)\s*$')]
      /ancestor::*[not(self::sp:* or self::sc:*)][1][f:is-known(.)])"/>
  </xsl:function>

  <xsl:template match="sc:spatial | sc:temporal | sc:column | op:filter | dk:blocTi/sp:type"/>

  <xsl:template match="dk:filter">
    <xsl:if test="*">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>a filter is not applied, so what it governs is always published; check that it may be</xsl:text>
      </xsl:message>
    </xsl:if>
  </xsl:template>

  <!-- The name of a licence, from its code. -->
  <xsl:function name="f:licence" as="xs:string">
    <xsl:param name="slot" as="element()"/>
    <xsl:variable name="code" as="xs:string" select="normalize-space($slot)"/>
    <xsl:sequence select="if (matches($code, '^by(-|$)')) then string-join(('CC', upper-case($code), $slot/../sp:ccVersion ! normalize-space()), ' ')
      else (map { 'zero': 'CC0', 'publicdomain': f:label('public-domain'), 'gnu-fdl': 'GNU FDL' }($code), f:line($slot))[1]"/>
  </xsl:function>
</xsl:stylesheet>
