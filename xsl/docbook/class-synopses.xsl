<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopses of classes, their members, and other types. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:declaration"/>

  <xsl:template match="classsynopsis | packagesynopsis | fieldsynopsis | methodsynopsis | constructorsynopsis
                       | destructorsynopsis | enumsynopsis | typedefsynopsis | unionsynopsis">
    <pre class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="." mode="f:declaration"/>
    </pre>
  </xsl:template>

  <xsl:template name="f:words">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$nodes"/>
      <xsl:with-param name="with" select="' '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="f:members">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:text expand-text="no"> {</xsl:text>
    <xsl:for-each select="$nodes">
      <xsl:text>&#10;{$indent}  </xsl:text>
      <span>
        <xsl:apply-templates select="@id"/>
        <xsl:apply-templates select="." mode="f:declaration">
          <xsl:with-param name="indent" select="$indent || '  '" tunnel="yes"/>
        </xsl:apply-templates>
      </span>
    </xsl:for-each>
    <xsl:text>&#10;{$indent}}}</xsl:text>
  </xsl:template>

  <xsl:template match="*" mode="f:declaration" priority="-1">
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="classsynopsis" mode="f:declaration">
    <xsl:variable name="names" as="element()*" select="*[starts-with(local-name(), 'oo')]"/>
    <xsl:variable name="is-java" as="xs:boolean" select="not(@language = ('cpp', 'c++', 'idl'))"/>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$names[1]/modifier"/></xsl:call-template>
    <xsl:text>{' '[$names[1]/modifier]}{if (@class = 'interface' or $names[1]/self::oointerface) then 'interface' else 'class'} </xsl:text>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$names[1]/node()[not(self::modifier)], template"/></xsl:call-template>
    <xsl:for-each-group select="tail($names)" group-by="local-name()">
      <!-- Some authors write the keyword themselves, as a modifier. -->
      <xsl:value-of select="if (modifier[normalize-space() = ('extends', 'implements', 'throws')]) then ' '
                            else if (self::ooexception) then ' throws ' else if (not($is-java)) then (' : '[current() is $names[2]], ', ')[1]
                            else if (self::ooclass) then ' extends ' else ' implements '"/>
      <xsl:call-template name="f:join"><xsl:with-param name="nodes" select="current-group()"/></xsl:call-template>
    </xsl:for-each-group>
    <xsl:call-template name="f:members">
      <xsl:with-param name="nodes" select="node()[not(starts-with(local-name(), 'oo') or self::template)]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="packagesynopsis | enumsynopsis | unionsynopsis" mode="f:declaration">
    <xsl:variable name="heads" as="xs:string*" select="'modifier', 'package', 'enumname', 'unionname', 'template', 'templatename'"/>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="modifier"/></xsl:call-template>
    <xsl:text>{' '[current()/modifier]}{substring-before(local-name(), 'synopsis')} </xsl:text>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="*[local-name() = tail($heads)]"/></xsl:call-template>
    <xsl:call-template name="f:members"><xsl:with-param name="nodes" select="node()[not(local-name() = $heads)]"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="enumitem" mode="f:declaration">
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="node()[not(self::enumitemdescription)]"/>
      <xsl:with-param name="with" select="' = '"/>
    </xsl:call-template>
    <xsl:if test="following-sibling::enumitem">,</xsl:if>
    <xsl:for-each select="enumitemdescription"><i class="lineannotation"> // <xsl:apply-templates/></i></xsl:for-each>
  </xsl:template>

  <xsl:template match="fieldsynopsis | typedefsynopsis" mode="f:declaration">
    <xsl:if test="self::typedefsynopsis">typedef </xsl:if>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="node()"/></xsl:call-template>
    <xsl:text>;</xsl:text>
  </xsl:template>

  <xsl:template match="methodsynopsis | constructorsynopsis | destructorsynopsis" mode="f:declaration">
    <xsl:variable name="parameters" as="element()*" select="*[self::methodparam or self::group or (self::void and not(following-sibling::methodname))]"/>
    <xsl:variable name="before" as="node()*" select="node()[if ($parameters) then . &lt;&lt; $parameters[1] else not(self::exceptionname)]"/>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$before"/></xsl:call-template>
    <xsl:text>(</xsl:text>
    <xsl:call-template name="f:join"><xsl:with-param name="nodes" select="$parameters[not(self::void)]"/></xsl:call-template>
    <xsl:text>)</xsl:text>
    <xsl:for-each select="node() except ($before, $parameters)">
      <xsl:value-of select="if (not(self::exceptionname)) then ' ' else if (preceding-sibling::exceptionname) then ', ' else ' throws '"/>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
    <xsl:text>;</xsl:text>
  </xsl:template>

  <xsl:template match="ooclass | oointerface | ooexception | methodparam | union | template | specializedtemplate">
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:text>{'['[current()/@choice = 'opt']}{'&lt;'[ends-with(local-name(current()), 'template')]}</xsl:text>
      <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="node()[self::* or normalize-space()]"/></xsl:call-template>
      <xsl:text>{'>'[ends-with(local-name(current()), 'template')]}{'...'[current()/@rep = 'repeat']}{']'[current()/@choice = 'opt']}</xsl:text>
    </span>
  </xsl:template>

  <xsl:template match="fieldsynopsis/initializer | methodparam/initializer | paramdef/initializer">
    <xsl:text>= </xsl:text><xsl:next-match/>
  </xsl:template>
</xsl:stylesheet>
