<?xml version="1.0" encoding="UTF-8"?>
<!-- Pictures, formulas, films, sounds and other files. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:file"/>
  <xsl:mode name="f:credits"/>

  <xsl:function name="f:resource-title" as="element()?">
    <xsl:param name="resource" as="element()"/>
    <xsl:sequence select="($resource//sp:title)[normalize-space()][1]"/>
  </xsl:function>

  <!-- What follows a link to a file, unless its words end with the file's extension. -->
  <xsl:function name="f:file-type" as="text()?">
    <xsl:param name="resource" as="element()"/>
    <xsl:param name="words" as="xs:string"/>
    <xsl:for-each select="$resource/@name[matches(., '\.\w{1,8}$')] ! upper-case(replace(., '^.*\.', ''))[not(ends-with(upper-case($words), '.' || .))]">
      <xsl:text> ({.})</xsl:text>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="resource">
    <xsl:variable name="caption" as="node()*"><xsl:apply-templates select=".[not(ancestor::sc:para)]" mode="f:credits"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="empty($caption)"><xsl:apply-templates select="." mode="f:file"/></xsl:when>
      <xsl:otherwise>
        <figure class="mediaobject"><xsl:apply-templates select="." mode="f:file"/><xsl:sequence select="$caption"/></figure>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Who made it, its licence, and whatever else its metadata says in words. -->
  <xsl:template match="resource" mode="f:rights">
    <xsl:variable name="slots" as="element()*" select=".//sp:* except .//sc:para//sp:*"/>
    <xsl:for-each select="($slots except (.//sp:title/descendant-or-self::*, .//sp:alt//*))[empty(.//sp:* intersect $slots)]
        [normalize-space()][self::sp:cc or not(f:is-setting(.) or matches(., '^[\w-]+$') and not(* or self::sp:cpyrgt or self::sp:author))]">
      <xsl:if test="position() gt 1"> · </xsl:if>
      <xsl:value-of select="self::sp:cc ! f:licence(.)"/>
      <xsl:apply-templates select=".[not(self::sp:cc)]" mode="f:line"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="resource" mode="f:credits">
    <xsl:where-populated>
      <figcaption>
        <xsl:apply-templates select="f:resource-title(.)" mode="f:line"/>
        <xsl:where-populated><div class="credit-line"><xsl:apply-templates select="." mode="f:rights"/></div></xsl:where-populated>
        <xsl:for-each select=".//sp:alt/sp:desc[normalize-space()]">
          <details class="long-description"><summary>{f:label('description')}</summary><xsl:apply-templates/></details>
        </xsl:for-each>
      </figcaption>
    </xsl:where-populated>
  </xsl:template>

  <!-- A picture in a line, a logo or a linked file has no caption, so its credit goes at the back. -->
  <xsl:template name="f:credits">
    <xsl:variable name="lines" as="element()*">
      <xsl:for-each-group select="(main, annex)//resource[ancestor::sc:para or parent::sp:logo]" group-by="@src">
        <xsl:variable name="rights" as="node()*"><xsl:apply-templates select="." mode="f:rights"/></xsl:variable>
        <xsl:if test="$rights[string()]">
          <li>{(f:resource-title(.) ! f:line(.), @name)[1]}{f:label('colon')}<xsl:sequence select="$rights"/></li>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="$lines">
      <section class="credits"><header><h1>{f:label('credits')}</h1></header><ul><xsl:sequence select="$lines"/></ul></section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="resource[starts-with(@type, 'image/')]" mode="f:file">
    <xsl:variable name="text" as="xs:string?"
      select="(.//sp:altTxt[normalize-space()] ! f:line(.), .//sp:alt[sp:type = 'deco'] ! '', f:resource-title(.) ! f:line(.))[1]"/>
    <img src="{@src}" alt="{($text, replace(@name, '\.\w+$', ''))[1]}">
      <xsl:copy-of select="@data-at"/>
      <xsl:if test="empty($text)"><xsl:attribute name="data-hdoc-alt">name</xsl:attribute></xsl:if>
      <xsl:if test="parent::sc:inlineImg"><xsl:attribute name="class">in-line</xsl:attribute></xsl:if>
    </img>
  </xsl:template>

  <xsl:template match="resource[@tex]" mode="f:file" priority="1">
    <xsl:variable name="tex" as="xs:string" select="replace(@tex, '^(\$\$?|\\[\[(])(.*?)(\$\$?|\\[\])])$', '$2', 's')"/>
    <span data-hdoc-type="latex"><xsl:copy-of select="@data-at"/>{if (ancestor::sc:para) then $tex else '\[' || $tex || '\]'}</span>
  </xsl:template>

  <xsl:template match="resource[*:math]" mode="f:file" priority="1">
    <xsl:variable name="display" as="xs:string" select="if (ancestor::sc:para) then 'inline' else 'block'"/>
    <xsl:for-each select="*:math"><xsl:copy><xsl:attribute name="display" select="$display"/><xsl:copy-of select="node()"/></xsl:copy></xsl:for-each>
  </xsl:template>

  <xsl:template match="resource[matches(@type, '^(video|audio)/')]" mode="f:file">
    <xsl:element name="{substring-before(@type, '/')}"><xsl:copy-of select="@src, @data-at"/></xsl:element>
  </xsl:template>

  <xsl:template match="resource" mode="f:file">
    <object data="{@src}"><xsl:copy-of select="@type, @data-at"/></object>
  </xsl:template>
</xsl:stylesheet>
