<?xml version="1.0" encoding="UTF-8"?>
<!-- What the synopses of classes and of their members share. The reader has marked each with the language of its layout. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:declaration"/>

  <xsl:function name="f:layout" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="string(($node/ancestor-or-self::*[@data-language][1]/@data-language, 'java')[1])"/>
  </xsl:function>

  <xsl:template match="classsynopsis | packagesynopsis | fieldsynopsis | methodsynopsis | constructorsynopsis
                       | destructorsynopsis | enumsynopsis | typedefsynopsis | unionsynopsis">
    <pre class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="." mode="f:declaration"/>
    </pre>
  </xsl:template>

  <xsl:template match="*" mode="f:declaration" priority="-1">
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template name="f:words">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$nodes"/>
      <xsl:with-param name="with" select="' '"/>
    </xsl:call-template>
  </xsl:template>

  <!-- What opens a declaration. An annotation, an attribute or a decorator has a line to itself. -->
  <xsl:template name="f:modifiers">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:for-each select="$nodes">
      <xsl:apply-templates select="."/>
      <xsl:value-of select="if (self::modifier and matches(., '^\s*(@|#\[)')) then '&#10;' || $indent else ' '"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="f:comment">
    <xsl:param name="text"/>
    <xsl:variable name="has-end" as="xs:boolean" select="not(f:layout(.) = ('python', 'perl'))"/>
    <i class="lineannotation">{if ($has-end) then '/* ' else '# '}<xsl:copy-of select="$text"/>{' */'[$has-end]}</i>
  </xsl:template>

  <xsl:template name="f:type-parameters">
    <xsl:variable name="is-python" as="xs:boolean" select="f:layout(.) = 'python'"/>
    <xsl:for-each select="template">
      <xsl:value-of select="if (position() gt 1) then ', ' else if ($is-python) then '[' else '&lt;'"/>
      <span class="template">
        <xsl:apply-templates select="@*"/>
        <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="node()[self::* or normalize-space()]"/></xsl:call-template>
      </span>
      <xsl:if test="position() = last()">{if ($is-python) then ']' else '>'}</xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="f:template-head">
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:if test="template and f:layout(.) = 'cpp'">template<xsl:call-template name="f:type-parameters"/>&#10;{$indent}</xsl:if>
  </xsl:template>
</xsl:stylesheet>
