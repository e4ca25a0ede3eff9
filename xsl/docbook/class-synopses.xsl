<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopses of classes, packages and other types, in the layout of their language. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="f:members">
    <xsl:param name="nodes" as="node()*"/>
    <!-- Whether they follow a statement that names their package, and so stand in no block. -->
    <xsl:param name="is-flat" as="xs:boolean" select="false()"/>
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:variable name="has-braces" as="xs:boolean" select="not($is-flat or $layout = 'python')"/>
    <xsl:variable name="inner" as="xs:string" select="$indent || (if ($is-flat) then '' else if ($layout = ('php', 'python')) then '    ' else '  ')"/>
    <xsl:value-of select="if ($has-braces) then ' {' else ':'[not($is-flat)]"/>
    <xsl:for-each select="$nodes">
      <xsl:text>{'&#10;'[if ($is-flat) then current() is $nodes[1] else current()/@role = 'comment' and not(current() is $nodes[1])]}&#10;{$inner}</xsl:text>
      <span>
        <xsl:apply-templates select="@id"/>
        <xsl:apply-templates select="." mode="f:declaration">
          <xsl:with-param name="indent" select="$inner" tunnel="yes"/>
        </xsl:apply-templates>
      </span>
    </xsl:for-each>
    <xsl:if test="$has-braces">&#10;{$indent}}}{';'[$layout = 'idl' or ($layout = 'cpp' and not(current()/self::packagesynopsis))]}</xsl:if>
  </xsl:template>

  <xsl:template match="classsynopsisinfo[@role = 'comment'][not(matches(., '^\s*(/[*/]|#)'))]" mode="f:declaration">
    <xsl:call-template name="f:comment"><xsl:with-param name="text"><xsl:apply-templates/></xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="classsynopsis" mode="f:declaration">
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:variable name="own" as="element()*" select="ooclass | oointerface | ooexception"/>
    <!-- Where a grammar allows only one name, authors say it again with its parents in a classsynopsisinfo. -->
    <xsl:variable name="again" as="element()?"
      select="classsynopsisinfo[ooclass | oointerface | ooexception][not(node()[not(starts-with(local-name(), 'oo'))][normalize-space()])]
              [count($own) = 1 and lower-case(normalize-space(*[1]/*[last()])) = lower-case(normalize-space($own[1]/*[last()]))][1]"/>
    <xsl:variable name="names" as="element()*" select="if ($again) then $again/* else $own"/>
    <xsl:variable name="parents" as="element()*" select="tail($names)"/>
    <xsl:variable name="is-interface" as="xs:boolean" select="@class = 'interface' or exists($names[1]/self::oointerface)"/>
    <xsl:call-template name="f:template-head"/>
    <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="(($names[1], $own[1])[modifier])[1]/modifier"/></xsl:call-template>
    <xsl:value-of select="if ($layout = 'perl') then 'package ' else if ($layout = 'idl' or ($is-interface and $layout = ('java', 'php'))) then 'interface ' else 'class '"/>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$names[1]/node()[not(self::modifier)]"/></xsl:call-template>
    <xsl:if test="$layout != 'cpp'"><xsl:call-template name="f:type-parameters"/></xsl:if>
    <xsl:variable name="listed" as="element()*" select="$parents[not($layout = ('java', 'php') or self::ooexception)]"/>
    <xsl:if test="$listed">
      <xsl:value-of select="if ($layout = 'python') then '(' else if ($layout = 'perl') then ';&#10;' || $indent || '@ISA = (' else ' : '"/>
      <xsl:call-template name="f:join"><xsl:with-param name="nodes" select="$listed"/></xsl:call-template>
      <xsl:value-of select="')'[$layout = ('python', 'perl')]"/>
    </xsl:if>
    <xsl:for-each-group select="$parents except $listed" group-by="local-name()">
      <!-- Some authors write the keyword themselves, as a modifier. -->
      <xsl:value-of select="if (modifier[normalize-space() = ('extends', 'implements', 'throws')]) then ' '
                            else if (self::ooexception) then ' throws ' else if (self::ooclass or $is-interface) then ' extends ' else ' implements '"/>
      <xsl:call-template name="f:join"><xsl:with-param name="nodes" select="current-group()"/></xsl:call-template>
    </xsl:for-each-group>
    <xsl:value-of select="';'[$layout = 'perl']"/>
    <xsl:call-template name="f:members">
      <xsl:with-param name="nodes" select="node()[not(self::template)] except ($own, $again)"/>
      <xsl:with-param name="is-flat" select="$layout = 'perl'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="packagesynopsis | enumsynopsis | unionsynopsis" mode="f:declaration">
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:variable name="heads" as="xs:string*" select="'modifier', 'package', 'enumname', 'unionname', 'template', 'templatename'"/>
    <xsl:variable name="is-flat" as="xs:boolean" select="exists(self::packagesynopsis) and $layout = ('php', 'perl', 'python')"/>
    <xsl:variable name="keyword" as="xs:string?" select="map { 'cpp package': 'namespace', 'php package': 'namespace', 'idl package': 'module',
      'python package': '# module', 'python enum': 'class' }($layout || ' ' || substring-before(local-name(), 'synopsis'))"/>
    <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="modifier"/></xsl:call-template>
    <xsl:text>{($keyword, substring-before(local-name(), 'synopsis'))[1]} </xsl:text>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="*[local-name() = tail($heads)]"/></xsl:call-template>
    <xsl:value-of select="if ($layout = 'python') then '(Enum)'[current()/self::enumsynopsis] else ';'[$is-flat]"/>
    <xsl:call-template name="f:members">
      <xsl:with-param name="nodes" select="node()[not(local-name() = $heads)]"/>
      <xsl:with-param name="is-flat" select="$is-flat"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="enumitem" mode="f:declaration">
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:value-of select="'case '[$layout = 'php']"/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="node()[not(self::enumitemdescription)]"/>
      <xsl:with-param name="with" select="' = '"/>
    </xsl:call-template>
    <xsl:value-of select="if ($layout = 'php') then ';' else ','[$layout != 'python' and current()/following-sibling::enumitem]"/>
    <xsl:for-each select="enumitemdescription">
      <i class="lineannotation"> {if ($layout = ('python', 'perl')) then '#' else '//'}<xsl:text> </xsl:text><xsl:apply-templates/></i>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="typedefsynopsis" mode="f:declaration">
    <xsl:text>typedef </xsl:text>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="node()"/></xsl:call-template>
    <xsl:text>;</xsl:text>
  </xsl:template>

  <xsl:template match="ooclass | oointerface | ooexception | union | template | specializedtemplate">
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="'&lt;'[ends-with(local-name(current()), 'template')]"/>
      <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="node()[self::* or normalize-space()]"/></xsl:call-template>
      <xsl:value-of select="'>'[ends-with(local-name(current()), 'template')]"/>
    </span>
  </xsl:template>
</xsl:stylesheet>
