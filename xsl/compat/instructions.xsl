<?xml version="1.0" encoding="UTF-8"?>
<!-- The settings in processing instructions, which are written as attributes are. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="f:setting" as="xs:string?">
    <xsl:param name="instructions" as="item()*"/>
    <xsl:param name="name" as="item()*"/>
    <xsl:variable name="pair" as="xs:string">([\w.-]+)=(?:"([^"]*)"|'([^']*)')</xsl:variable>
    <xsl:variable name="values" as="xs:string*">
      <xsl:analyze-string select="string-join($instructions ! string(), ' ')" regex="{$pair}">
        <xsl:matching-substring>
          <xsl:sequence select="(regex-group(2) || regex-group(3))[regex-group(1) = f:text($name)]"/>
        </xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="$values[1]"/>
  </xsl:function>

  <xsl:template name="pi-attribute">
    <xsl:param name="pis"/>
    <xsl:param name="attribute" select="'filename'"/>
    <xsl:value-of select="f:setting($pis, $attribute)"/>
  </xsl:template>

  <xsl:template name="dbhtml-attribute">
    <xsl:param name="pis" select="processing-instruction('dbhtml')"/>
    <xsl:param name="attribute" select="'filename'"/>
    <xsl:value-of select="f:setting($pis, $attribute)"/>
  </xsl:template>

  <xsl:template name="select.choice.separator">
    <xsl:value-of select="@dbchoice-choice ! (if (. = ('and', 'or')) then f:gentext(., ..) else string())"/>
  </xsl:template>
</xsl:stylesheet>
