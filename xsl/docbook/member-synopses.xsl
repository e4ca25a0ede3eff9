<?xml version="1.0" encoding="UTF-8"?>
<!-- The synopses of methods and fields, in the layout of their language. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="fieldsynopsis" mode="f:declaration">
    <xsl:variable name="is-python" as="xs:boolean" select="f:layout(.) = 'python'"/>
    <xsl:variable name="rest" as="node()*" select="varname[1]/(., following-sibling::node())"/>
    <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="node() except ($rest, type[$is-python])"/></xsl:call-template>
    <xsl:if test="f:layout(.) = 'php' and not(modifier[tokenize(.) = 'const'] or contains(varname[1], '$'))">$</xsl:if>
    <xsl:apply-templates select="$rest[1]"/>
    <xsl:for-each select="type[$is-python]">: <xsl:apply-templates select="."/></xsl:for-each>
    <xsl:for-each select="tail($rest)[not(self::type and $is-python)]"><xsl:text> </xsl:text><xsl:apply-templates select="."/></xsl:for-each>
    <xsl:value-of select="';'[not($is-python)]"/>
  </xsl:template>

  <xsl:template match="methodsynopsis | constructorsynopsis | destructorsynopsis" mode="f:declaration">
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:variable name="name" as="element()?" select="methodname[1]"/>
    <xsl:variable name="parameters" as="element()*" select="methodparam | group | void[not(following-sibling::methodname)]"/>
    <xsl:variable name="after" as="node()*" select="($name, $parameters, exceptionname)[1]/(., following-sibling::node())"/>
    <xsl:variable name="before" as="node()*" select="node() except ($after, template)"/>
    <xsl:variable name="result" as="element()*" select="$before[self::type or self::void][$layout = ('php', 'python')]"/>
    <xsl:variable name="beside-name" as="node()*" select="$after[$parameters and . &lt;&lt; $parameters[1]] except ($name, template)"/>
    <xsl:variable name="rest" as="node()*" select="$after except ($name, $beside-name, $parameters, exceptionname, template)"/>

    <xsl:call-template name="f:template-head"/>
    <xsl:choose>
      <xsl:when test="$layout = ('python', 'perl')">
        <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="($before except $result)[$layout = 'python']"/></xsl:call-template>
        <xsl:value-of select="if ($layout = 'python') then 'def ' else 'sub '"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="$before[not(self::type or self::void)]"/></xsl:call-template>
        <xsl:if test="template and $layout = 'java'"><xsl:call-template name="f:type-parameters"/><xsl:text> </xsl:text></xsl:if>
        <xsl:call-template name="f:modifiers"><xsl:with-param name="nodes" select="$before[self::type or self::void] except $result"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$name, $beside-name"/></xsl:call-template>
    <xsl:if test="not($name)"><xsl:call-template name="f:usual-name"/></xsl:if>
    <xsl:if test="not($layout = ('java', 'cpp'))"><xsl:call-template name="f:type-parameters"/></xsl:if>
    <xsl:call-template name="f:parameters"><xsl:with-param name="nodes" select="$parameters[not(self::void)]"/></xsl:call-template>
    <xsl:for-each select="$result">
      <xsl:value-of select="if ($layout = 'php') then ': ' else ' -> '"/>
      <xsl:choose>
        <xsl:when test="self::void and $layout = 'python'">None</xsl:when>
        <xsl:otherwise><xsl:apply-templates select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:for-each select="$rest"><xsl:text> </xsl:text><xsl:apply-templates select="."/></xsl:for-each>

    <xsl:variable name="exceptions"><xsl:call-template name="f:join"><xsl:with-param name="nodes" select="exceptionname"/></xsl:call-template></xsl:variable>
    <xsl:choose>
      <xsl:when test="$layout = ('java', 'cpp', 'idl')">
        <xsl:if test="exceptionname">
          <xsl:value-of select="map { 'java': ' throws ', 'cpp': ' throw(', 'idl': ' raises(' }($layout)"/>
          <xsl:copy-of select="$exceptions"/>
          <xsl:value-of select="')'[$layout != 'java']"/>
        </xsl:if>
        <xsl:text>;</xsl:text>
      </xsl:when>
      <!-- What the language has no place for goes in a comment. -->
      <xsl:otherwise>
        <xsl:variable name="unplaced" as="node()*" select="$before[$layout = 'perl']"/>
        <xsl:value-of select="' { ... };'[$layout = 'perl']"/>
        <xsl:if test="$unplaced or exceptionname">
          <xsl:text> </xsl:text>
          <xsl:call-template name="f:comment">
            <xsl:with-param name="text">
              <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$unplaced"/></xsl:call-template>
              <xsl:if test="exceptionname">{' '[$unplaced]}{if ($layout = 'python') then 'raises ' else 'throws '}<xsl:copy-of select="$exceptions"/></xsl:if>
            </xsl:with-param>
          </xsl:call-template>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A constructor or a destructor need not be named. -->
  <xsl:template name="f:usual-name">
    <xsl:variable name="class" as="xs:string" select="normalize-space(parent::classsynopsis/ooclass[1]/classname[1])"/>
    <xsl:variable name="own" as="xs:string*"
      select="map { 'php': ('__construct', '__destruct'), 'python': ('__init__', '__del__'), 'perl': ('new', 'DESTROY') }(f:layout(.))"/>
    <xsl:variable name="names" as="xs:string*" select="$own, $class, '~'[$class] || $class"/>
    <xsl:value-of select="if (self::constructorsynopsis) then $names[1] else if (self::destructorsynopsis) then $names[2] else ''"/>
  </xsl:template>

  <!-- Those that would make a long line get one each. -->
  <xsl:template name="f:parameters">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="indent" as="xs:string" select="''" tunnel="yes"/>
    <xsl:variable name="width" as="xs:integer"
      select="string-length($indent || normalize-space(string-join(*[not(self::modifier and matches(., '^\s*(@|#\[)'))]//text(), ' '))) + 2 * count($nodes)"/>
    <xsl:variable name="break" as="xs:string" select="if ($nodes and $width gt 68) then '&#10;' || $indent else ''"/>
    <xsl:text>({$break}{'    '[$break]}</xsl:text>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$nodes"/>
      <xsl:with-param name="with" select="if ($break) then ',' || $break || '    ' else ', '"/>
    </xsl:call-template>
    <xsl:text>{$break})</xsl:text>
  </xsl:template>

  <xsl:template match="group[methodparam]">
    <span class="group">
      <xsl:apply-templates select="@*"/>
      <xsl:variable name="is-optional" as="xs:boolean" select="not(@choice = ('plain', 'req'))"/>
      <xsl:text>{'['[$is-optional]}</xsl:text><xsl:call-template name="f:join"/><xsl:text>{']'[$is-optional]}{'...'[current()/@rep = 'repeat']}</xsl:text>
    </span>
  </xsl:template>

  <xsl:template match="methodparam">
    <xsl:variable name="layout" as="xs:string" select="f:layout(.)"/>
    <xsl:variable name="name" as="element()?" select="(parameter | funcparams)[1]"/>
    <xsl:variable name="rest" as="node()*" select="$name/following-sibling::node()"/>
    <xsl:variable name="annotation" as="element()*" select="type[$layout = 'python' and $name]"/>
    <xsl:variable name="before" as="node()*" select="node() except ($name, $rest, $annotation)"/>
    <xsl:variable name="repeats" as="xs:boolean" select="@rep = 'repeat' and not(matches(string($name), '\.\.\.|…|^\s*\*'))"/>
    <xsl:variable name="lacks-default" as="xs:boolean" select="@choice = 'opt' and not(initializer or @rep = 'repeat')"/>
    <xsl:variable name="dots-follow-type" as="xs:boolean" select="$layout = ('java', 'cpp', 'idl') and exists($before)"/>
    <span class="methodparam">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="'['[$lacks-default and $layout != 'php']"/>
      <xsl:call-template name="f:words"><xsl:with-param name="nodes" select="$before"/></xsl:call-template>
      <xsl:text>{'...'[$repeats and $dots-follow-type]}{' '[$before and $name]}</xsl:text>
      <xsl:if test="$layout = 'php'">{'&amp;'[$name/@role = 'reference']}{'...'[$repeats]}{'$'[matches(string($name), '^\s*[^\s$&amp;.…]')]}</xsl:if>
      <xsl:value-of select="'*'[$repeats and $layout = 'python']"/>
      <xsl:apply-templates select="$name"/>
      <xsl:value-of select="'...'[$repeats and not($dots-follow-type or $layout = ('php', 'python'))]"/>
      <xsl:for-each select="$annotation">: <xsl:apply-templates select="."/></xsl:for-each>
      <xsl:for-each select="$rest except $annotation">
        <xsl:value-of select="' '[not(f:is-tight(current()))]"/>
        <xsl:apply-templates select="."/>
      </xsl:for-each>
      <xsl:if test="$lacks-default">{if ($layout = 'php') then ' = ?' else ']'}</xsl:if>
    </span>
  </xsl:template>

  <!-- Python writes a default with no spaces, unless the parameter has a type. -->
  <xsl:function name="f:is-tight" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/self::initializer/parent::methodparam[not(type)]) and f:layout($node) = 'python'"/>
  </xsl:function>

  <xsl:template match="fieldsynopsis/initializer | methodparam/initializer | paramdef/initializer">
    <xsl:text>={' '[not(f:is-tight(current()))]}</xsl:text><xsl:next-match/>
  </xsl:template>
</xsl:stylesheet>
