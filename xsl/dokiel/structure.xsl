<?xml version="1.0" encoding="UTF-8"?>
<!-- The models of Dokiel, and what opens and closes a guide. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:generator" as="xs:string" select="'Dokiel4.0'"/>

  <xsl:variable name="f:models" as="xs:string*" select="tokenize('bib blocTi code comment concept content definition demo docTxt eval exercise
    fdbck flow flowAll fragment headTitle image img module optHTitle para part quiz quizList richTitle root rTitle screen screenZone section
    startTrain step stepList steps text textSimple theory tutorial url userGuide zone')"/>

  <xsl:template match="dk:userGuide/sp:intro | sp:conclu" priority="1">
    <xsl:call-template name="f:labelled-section">
      <xsl:with-param name="label" select="if (self::sp:intro) then 'introduction' else 'conclusion'"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
