<?xml version="1.0" encoding="UTF-8"?>
<!-- An element's title, its number, and the two together. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- A copy that can stand a second time on a page, or in a link. -->
  <xsl:mode name="f:quote" on-no-match="shallow-copy"/>
  <xsl:template match="footnote | footnoteref | indexterm | anchor | remark | @id" mode="f:quote"/>
  <xsl:template match="link | xref | olink" mode="f:quote"><xsl:apply-templates mode="#current"/>{@url[not(../node())]}</xsl:template>

  <xsl:template match="*" mode="no.anchor.mode">
    <xsl:variable name="quoted" as="node()*"><xsl:apply-templates select="." mode="f:quote"/></xsl:variable>
    <xsl:apply-templates select="$quoted"/>
  </xsl:template>

  <xsl:template match="*" mode="title.markup">
    <xsl:param name="allow-anchors" select="0"/>
    <xsl:variable name="title" as="element()?" select="(title, self::table/caption, glossterm)[1]"/>
    <xsl:apply-templates select="$title" mode="#current"><xsl:with-param name="allow-anchors" select="$allow-anchors"/></xsl:apply-templates>
    <xsl:if test="not($title) and local-name() = tokenize('note tip important caution warning danger legalnotice')">{f:gentext(local-name(), .)}</xsl:if>
  </xsl:template>

  <xsl:template match="title | subtitle | titleabbrev | caption | bridgehead | glossterm" mode="title.markup">
    <xsl:param name="allow-anchors" select="0"/>
    <xsl:variable name="quoted" as="element()?"><xsl:apply-templates select=".[not(f:is-on($allow-anchors))]" mode="f:quote"/></xsl:variable>
    <xsl:apply-templates select="($quoted, .)[1]/node()"/>
  </xsl:template>

  <xsl:template match="*" mode="subtitle.markup">
    <xsl:param name="allow-anchors" select="0"/>
    <xsl:apply-templates select="(self::subtitle, subtitle)[1]" mode="title.markup">
      <xsl:with-param name="allow-anchors" select="$allow-anchors"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="object.subtitle.markup"><xsl:apply-templates select="." mode="subtitle.markup"/></xsl:template>

  <xsl:template match="*" mode="titleabbrev.markup">
    <xsl:apply-templates select="titleabbrev[1]/node()" mode="no.anchor.mode"/>
    <xsl:apply-templates select=".[not(titleabbrev)]" mode="title.markup"/>
  </xsl:template>

  <xsl:template match="*" mode="label.markup">{(@data-number, @label)[1]}</xsl:template>

  <xsl:template match="*" mode="intralabel.punctuation">.</xsl:template>

  <xsl:template name="autolabel.format">
    <xsl:param name="format"/>
    <xsl:value-of select="f:text($format)[. != '0'] ! (map { 'arabic': '1', 'loweralpha': 'a', 'upperalpha': 'A', 'lowerroman': 'i',
      'upperroman': 'I' }(.), .)[1]"/>
  </xsl:template>

  <xsl:template match="*" mode="object.title.markup">
    <xsl:param name="allow-anchors" select="0"/>
    <xsl:param name="f:is-heading" select="false()" tunnel="yes"/>
    <xsl:variable name="words">
      <xsl:for-each select="@data-prefix"><span class="number">{.}</span></xsl:for-each>
      <xsl:apply-templates select=".[not(@data-untitled)]" mode="title.markup">
        <xsl:with-param name="allow-anchors" select="$allow-anchors"/>
      </xsl:apply-templates>
      <xsl:value-of select="@data-suffix"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$f:is-heading"><span data-words=""><xsl:copy-of select="$words"/></span></xsl:when>
      <xsl:otherwise><xsl:copy-of select="$words"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="object.title.template">{@data-prefix}{'%t'[not(current()/@data-untitled)]}{@data-suffix}</xsl:template>

  <xsl:template match="*" mode="object.titleabbrev.markup"><xsl:apply-templates select="." mode="titleabbrev.markup"/></xsl:template>

  <xsl:template match="*" mode="object.title.markup.textonly">
    <xsl:variable name="title"><xsl:apply-templates select="." mode="object.title.markup"/></xsl:variable>
    <xsl:value-of select="normalize-space($title)"/>
  </xsl:template>

  <!-- The numbers as the layer has them, before anything quotes them. -->
  <xsl:template match="/" mode="f:numbers">
    <xsl:for-each select="//*[@data-number]"><label><xsl:apply-templates select="." mode="label.markup"/></label></xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
