<?xml version="1.0" encoding="UTF-8"?>
<!-- CALS and HTML tables. Spans, alignment and widths are worked out before this runs. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="table | informaltable">
    <xsl:variable name="grid" as="element()*" select="*[local-name() = ('col', 'colgroup', 'thead', 'tbody', 'tfoot', 'tr')]"/>
    <xsl:variable name="title" as="element()?" select="(title, caption[$grid])[1]"/>
    <figure class="{local-name()}">
      <xsl:apply-templates select="@*[name() != 'data-style']"/>
      <xsl:apply-templates select="$title[not(../@data-title-after)]" mode="f:caption"/>
      <xsl:if test="$grid">
        <table><xsl:apply-templates select="@data-style, $grid"/></table>
      </xsl:if>
      <xsl:apply-templates select="node()[not(. is $title or self::footnote or local-name() = ('col', 'colgroup', 'thead', 'tbody', 'tfoot', 'tr'))]"/>
      <xsl:if test="footnote">
        <div class="footnotes"><xsl:apply-templates select="footnote" mode="f:note"/></div>
      </xsl:if>
      <xsl:apply-templates select="$title[../@data-title-after]" mode="f:caption"/>
    </figure>
  </xsl:template>

  <xsl:template match="tgroup">
    <table><xsl:apply-templates select="@*, node()"/></table>
  </xsl:template>

  <xsl:template match="entrytbl">
    <td>
      <xsl:apply-templates select="@*"/>
      <xsl:attribute name="style" select="string-join((@data-style, 'padding: 0'), '; ')"/>
      <table class="entrytbl" style="width: 100%; {('top', 'right', 'bottom', 'left') ! ('border-' || . || '-style: hidden;')}">
        <xsl:apply-templates/>
      </table>
    </td>
  </xsl:template>

  <xsl:template match="row">
    <tr><xsl:apply-templates select="@*, node()"/></tr>
  </xsl:template>

  <xsl:template match="entry">
    <td><xsl:call-template name="f:cell"/></td>
  </xsl:template>

  <xsl:template match="entry[@data-header][node()]">
    <th scope="{@data-header}"><xsl:call-template name="f:cell"/></th>
  </xsl:template>

  <xsl:template name="f:cell">
    <xsl:apply-templates select="@*"/>
    <xsl:choose>
      <xsl:when test="@rotate and f:is-yes(@rotate) and node()">
        <div data-hdoc-turned="{if (starts-with(@rotate, '-')) then 'right' else 'left'}"><xsl:apply-templates/></div>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="col | colgroup | thead | tbody | tfoot | tr">
    <xsl:element name="{local-name()}"><xsl:apply-templates select="@*, node()"/></xsl:element>
  </xsl:template>

  <xsl:template match="th | td">
    <xsl:element name="{local-name()}"><xsl:call-template name="f:cell"/></xsl:element>
  </xsl:template>

  <xsl:template match="@orient">
    <xsl:if test="normalize-space() = 'land'"><xsl:attribute name="data-hdoc-orient">land</xsl:attribute></xsl:if>
  </xsl:template>

  <!-- Figures, examples and equations may have it too. -->
  <xsl:template match="@pgwide">
    <xsl:if test="f:is-yes(.)"><xsl:attribute name="data-hdoc-wide">yes</xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:function name="f:is-yes" as="xs:boolean">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="not(matches($value, '^\s*(0*|no|false)\s*$'))"/>
  </xsl:function>
</xsl:stylesheet>
