<?xml version="1.0" encoding="UTF-8"?>
<!-- The page, its sections, its authors and its endnotes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Turkish keeps the dot of its i in capitals, and Greek drops its accent. -->
  <xsl:function name="f:capitals" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="dotted" select="if (matches($hdoc.lang, '^(tr|az)(-|$)')) then translate($text, 'i', 'İ') else $text"/>
    <xsl:sequence select="translate(upper-case($dotted), 'ΆΈΉΊΌΎΏ', 'ΑΕΗΙΟΥΩ')"/>
  </xsl:function>

  <xsl:template match="/html:body">
    <page>
      <xsl:apply-templates select="html:section/node()[not(self::html:header)]"/>
      <xsl:variable name="calls" as="element()*" select="descendant::html:a[@data-first]"/>
      <xsl:if test="$calls">
        <section>
          <heading>{f:capitals(f:label('notes'))}</heading>
          <xsl:for-each select="$calls">
            <item mark="{@data-endnote}.">
              <xsl:choose>
                <xsl:when test="@epub:type">
                  <xsl:apply-templates select="key('f:notes', substring(@href, 2))/node()[not(@class = 'note-number')]"/>
                </xsl:when>
                <xsl:otherwise>{.}<break/>{@href}</xsl:otherwise>
              </xsl:choose>
            </item>
          </xsl:for-each>
        </section>
      </xsl:if>
    </page>
  </xsl:template>

  <xsl:key name="f:notes" match="html:aside" use="@id"/>

  <xsl:template match="html:aside[@epub:type]"/>

  <xsl:template match="html:body/html:section/html:section" priority="2">
    <section>
      <heading>{f:capitals(if (@class = 'refnamediv') then f:label('name') else string(html:header/html:h1[1]))}</heading>
      <xsl:apply-templates select="html:header/*[not(self::html:h1)], node()[not(self::html:header)]"/>
    </section>
  </xsl:template>

  <xsl:template match="html:body/html:section/html:section/html:section" priority="1">
    <subsection>
      <heading><xsl:apply-templates select="html:header/html:h1/node()"/></heading>
      <xsl:apply-templates select="html:header/*[not(self::html:h1)], node()[not(self::html:header)]"/>
    </subsection>
  </xsl:template>

  <!-- whatis reads this line, and wants a plain hyphen in it. -->
  <xsl:template match="html:p[tokenize(@class) = 'names']">
    <para>
      <xsl:value-of select="*[starts-with(@class, 'refname')] ! normalize-space()" separator=", "/>
      <xsl:for-each select="*[starts-with(@class, 'refpurpose')]"> - {.}</xsl:for-each>
    </para>
  </xsl:template>

  <xsl:template match="html:div[@class = 'credit']">
    <xsl:variable name="addresses" as="element()*" select=".//html:a[starts-with(@href, 'mailto:')]"/>
    <item>
      <heading>
        <bold>{html:p[@class = 'author']}</bold>
        <xsl:for-each select="$addresses"> &lt;{normalize-space()}></xsl:for-each>
      </heading>
      <xsl:apply-templates select="*[not(@class = 'author')]">
        <xsl:with-param name="shown" select="$addresses" tunnel="yes"/>
      </xsl:apply-templates>
    </item>
  </xsl:template>
</xsl:stylesheet>
