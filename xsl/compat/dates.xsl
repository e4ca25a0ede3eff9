<?xml version="1.0" encoding="UTF-8"?>
<!-- The time of the build, which SOURCE_DATE_EPOCH sets, through EXSLT's functions and DocBook XSL's format. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:date="http://exslt.org/dates-and-times"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="date:date-time" as="xs:string">
    <xsl:sequence select="f:ask(['time', 'Y-m-d']) || 'T' || f:ask(['time', 'H:M:S'])"/>
  </xsl:function>

  <xsl:function name="date:date" as="xs:string">
    <xsl:sequence select="f:ask(['time', 'Y-m-d'])"/>
  </xsl:function>

  <xsl:function name="date:date" as="xs:string">
    <xsl:param name="moment"/>
    <xsl:sequence select="substring(f:text($moment), 1, 10)"/>
  </xsl:function>

  <xsl:function name="date:year" as="xs:double">
    <xsl:sequence select="date:year(date:date())"/>
  </xsl:function>

  <xsl:function name="date:year" as="xs:double">
    <xsl:param name="moment"/>
    <xsl:sequence select="number(substring(f:text($moment), 1, 4))"/>
  </xsl:function>

  <xsl:function name="date:month-in-year" as="xs:double">
    <xsl:sequence select="date:month-in-year(date:date())"/>
  </xsl:function>

  <xsl:function name="date:month-in-year" as="xs:double">
    <xsl:param name="moment"/>
    <xsl:sequence select="number(substring(f:text($moment), 6, 2))"/>
  </xsl:function>

  <xsl:function name="date:day-in-month" as="xs:double">
    <xsl:sequence select="date:day-in-month(date:date())"/>
  </xsl:function>

  <xsl:function name="date:day-in-month" as="xs:double">
    <xsl:param name="moment"/>
    <xsl:sequence select="number(substring(f:text($moment), 9, 2))"/>
  </xsl:function>

  <xsl:template name="datetime.format">
    <xsl:param name="date" select="date:date-time()"/>
    <xsl:param name="format"/>
    <xsl:param name="padding" select="1"/>
    <xsl:value-of select="f:ask(['time', f:text($format), f:text($date), f:text($padding)])"/>
  </xsl:template>
</xsl:stylesheet>
