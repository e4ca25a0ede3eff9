<?xml version="1.0" encoding="UTF-8"?>
<!-- Glossary entries. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="glossentry">
    <dt>
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="glossterm">
        <xsl:if test="position() gt 1">, </xsl:if>
        <dfn><xsl:apply-templates select="@*, node()"/></dfn>
      </xsl:for-each>
      <xsl:for-each select="acronym, abbrev"> (<xsl:apply-templates select="."/>)</xsl:for-each>
    </dt>
    <dd><xsl:apply-templates select="node()[not(self::glossterm or self::acronym or self::abbrev)]"/></dd>
  </xsl:template>

  <xsl:template match="glossdef">
    <xsl:if test="@id"><span id="{@id}"/></xsl:if>
    <xsl:apply-templates select="node()[not(self::glossseealso)]"/>
    <xsl:if test="glossseealso">
      <xsl:variable name="around" as="xs:string*" select="f:around-term(., 'see-also')"/>
      <p class="see">
        <xsl:value-of select="$around[1]"/>
        <xsl:for-each select="glossseealso">
          <xsl:if test="position() gt 1">{f:label-or('glossary seealso-separator', .., ', ')}</xsl:if>
          <span><xsl:apply-templates select="@id, node()"/></span>
        </xsl:for-each>
        <xsl:value-of select="$around[2]"/>
      </p>
    </xsl:if>
  </xsl:template>

  <xsl:template match="glosssee | glossseealso">
    <xsl:variable name="around" as="xs:string*" select="f:around-term(., if (self::glosssee) then 'see' else 'see-also')"/>
    <p class="see"><xsl:apply-templates select="@id"/>{$around[1]}<xsl:apply-templates/>{$around[2]}</p>
  </xsl:template>

  <xsl:function name="f:around-term" as="xs:string*">
    <xsl:param name="node" as="element()"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="tokenize(f:label-or('glossary ' || translate($key, '-', ''), $node, f:label-at($key, $node) || ' %t.'), '%t')"/>
  </xsl:function>
</xsl:stylesheet>
