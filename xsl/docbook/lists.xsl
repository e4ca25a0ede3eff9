<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists and procedures. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- What stands before the first item, such as a title, stands before the list. -->
  <xsl:template name="f:list">
    <xsl:param name="as" as="xs:string"/>
    <xsl:param name="item" as="xs:string"/>
    <xsl:variable name="first" as="xs:integer" select="(index-of(node() ! local-name(), $item), count(node()) + 1)[1]"/>
    <xsl:variable name="list" as="element()">
      <xsl:element name="{$as}">
        <xsl:attribute name="class" select="local-name(), @spacing[. = 'compact']"/>
        <xsl:if test="$first = 1"><xsl:apply-templates select="@*"/></xsl:if>
        <xsl:apply-templates select="@data-type, @data-start, @mark" mode="f:marker"/>
        <xsl:apply-templates select="subsequence(node(), $first)[not(self::result)]"/>
      </xsl:element>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$first = 1"><xsl:sequence select="$list"/></xsl:when>
      <xsl:otherwise>
        <div class="{local-name()}">
          <xsl:apply-templates select="@*, subsequence(node(), 1, $first - 1)[not(self::title and ../@data-title-after)]"/>
          <xsl:sequence select="$list"/>
          <xsl:apply-templates select="title[../@data-title-after]"/>
        </div>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="subsequence(node(), $first)[self::result]"/>
  </xsl:template>

  <xsl:template match="@data-type | @data-start" mode="f:marker">
    <xsl:attribute name="{substring-after(name(), '-')}" select="."/>
  </xsl:template>

  <xsl:template match="@mark | @override" mode="f:marker">
    <xsl:variable name="marks" as="map(*)" select="map { 'bullet': 'disc', 'disc': 'disc', 'opencircle': 'circle', 'circle': 'circle',
      'box': 'square', 'square': 'square', 'none': 'none', 'dash': '&quot;- &quot;' }"/>
    <xsl:for-each select="$marks(string())"><xsl:attribute name="style">list-style-type: {.}</xsl:attribute></xsl:for-each>
    <xsl:if test="matches(., '^\d+$')"><xsl:attribute name="value" select="."/></xsl:if>
  </xsl:template>

  <xsl:template match="itemizedlist | orderedlist">
    <xsl:call-template name="f:list">
      <xsl:with-param name="as" select="if (self::itemizedlist) then 'ul' else 'ol'"/>
      <xsl:with-param name="item" select="'listitem'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="procedure | substeps | stepalternatives">
    <xsl:call-template name="f:list">
      <xsl:with-param name="as" select="if (self::stepalternatives or (self::procedure and not(step[2]))) then 'ul' else 'ol'"/>
      <xsl:with-param name="item" select="'step'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="variablelist | calloutlist | glosslist">
    <xsl:call-template name="f:list">
      <xsl:with-param name="as" select="'dl'"/>
      <xsl:with-param name="item" select="if (self::variablelist) then 'varlistentry' else if (self::glosslist) then 'glossentry' else 'callout'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="listitem | step">
    <li>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="@override" mode="f:marker"/>
      <xsl:if test="../@inheritnum = 'inherit'"><xsl:attribute name="data-number" select="@data-number"/></xsl:if>
      <xsl:apply-templates/>
    </li>
  </xsl:template>

  <xsl:template match="varlistentry">
    <dt>
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="term">
        <xsl:if test="position() gt 1">{$variablelist.term.separator}<xsl:if test="$variablelist.term.break.after = 1"><br/></xsl:if></xsl:if>
        <xsl:apply-templates select="."/>
      </xsl:for-each>
    </dt>
    <dd><xsl:apply-templates select="listitem[1]/@*, node()[not(self::term)] ! (if (self::listitem) then node() else .)"/></dd>
  </xsl:template>

  <xsl:template match="simplelist[@type = 'inline']" priority="1">
    <span class="simplelist"><xsl:apply-templates select="@*"/><xsl:call-template name="f:join"/></span>
  </xsl:template>

  <xsl:template match="simplelist">
    <xsl:variable name="columns" as="xs:string?" select="@columns[matches(., '^[2-9]$')]"/>
    <ul class="simplelist">
      <xsl:apply-templates select="@*"/>
      <xsl:if test="$columns">
        <xsl:attribute name="style"
          select="if (@type = 'horiz') then 'display: grid; grid-template-columns:' || string-join((1 to xs:integer($columns)) ! ' auto')
                  else 'columns: ' || $columns"/>
      </xsl:if>
      <xsl:for-each select="node()"><li><xsl:apply-templates select="."/></li></xsl:for-each>
    </ul>
  </xsl:template>

  <xsl:template match="segmentedlist">
    <div class="segmentedlist">
      <xsl:apply-templates select="@*, node()[not(self::segtitle or self::seglistitem)]"/>
      <xsl:variable name="titles" as="element()*" select="segtitle"/>
      <xsl:choose>
        <xsl:when test="(@dbhtml-list-presentation, @dbhtml-segmentedlist-style) = 'table' or count(seglistitem[1]/seg) lt count($titles)">
          <table>
            <thead><tr><xsl:for-each select="$titles"><th scope="col"><xsl:apply-templates select="."/></th></xsl:for-each></tr></thead>
            <xsl:for-each select="seglistitem">
              <tr><xsl:apply-templates select="@*"/><xsl:for-each select="*"><td><xsl:apply-templates select="."/></td></xsl:for-each></tr>
            </xsl:for-each>
          </table>
        </xsl:when>
        <xsl:otherwise>
          <xsl:for-each select="seglistitem">
            <div class="seglistitem">
              <xsl:apply-templates select="@*"/>
              <xsl:for-each select="*">
                <xsl:variable name="title" as="element()?" select="subsequence($titles, position(), 1)"/>
                <p><b><xsl:apply-templates select="$title/node()"/>{$title ! f:label('colon')}</b><xsl:apply-templates select="."/></p>
              </xsl:for-each>
            </div>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </div>
  </xsl:template>
</xsl:stylesheet>
