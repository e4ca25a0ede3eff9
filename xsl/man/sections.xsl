<?xml version="1.0" encoding="UTF-8"?>
<!-- The page, its sections, its authors and its endnotes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:epub="http://www.idpf.org/2007/ops"
  xmlns:html="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="/html:body">
    <page>
      <xsl:apply-templates select="html:section/node()[not(self::html:header)]"/>
      <xsl:variable name="calls" as="element()*" select="descendant::html:a[@data-first]"/>
      <xsl:if test="$calls">
        <section>
          <heading><capitals>{($man.endnotes.list.heading[. != ''], f:label('notes'))[1]}</capitals></heading>
          <xsl:for-each select="$calls">
            <item mark="{@data-endnote}.">
              <xsl:choose>
                <xsl:when test="@epub:type">
                  <xsl:apply-templates select="key('f:notes', substring(@href, 2))/node()[not(@class = 'note-number')]"/>
                </xsl:when>
                <xsl:otherwise><xsl:apply-templates/><break/><code kind="url">{@href}</code></xsl:otherwise>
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
      <xsl:choose>
        <xsl:when test="starts-with(@class, 'refnamediv')">
          <xsl:attribute name="names"/>
          <heading><capitals>{f:label('name')}</capitals></heading>
        </xsl:when>
        <xsl:otherwise><heading><capitals><xsl:apply-templates select="html:header/html:h1[1]/node()"/></capitals></heading></xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="html:header/*[not(self::html:h1)], node()[not(self::html:header)]"/>
    </section>
  </xsl:template>

  <xsl:template match="html:body/html:section/html:section/html:section" priority="1">
    <subsection>
      <heading><xsl:apply-templates select="html:header/html:h1/node()"/></heading>
      <xsl:apply-templates select="html:header/*[not(self::html:h1)], node()[not(self::html:header)]"/>
    </subsection>
  </xsl:template>

  <!-- The man macros have two levels of heading, so an indent shows those below. -->
  <xsl:template match="html:section/html:section/html:section/html:section" priority="0.75">
    <indent><xsl:apply-templates/></indent>
  </xsl:template>

  <!-- whatis reads this line. It wants a plain hyphen in it, and takes no name that has a space. -->
  <xsl:template match="html:p[tokenize(@class) = 'names']">
    <para>
      <xsl:value-of separator=", "
        select="*[starts-with(@class, 'refname')] ! translate(normalize-space(string-join(.//text()[not(../@epub:type)])), ' ', '_')"/>
      <xsl:for-each select="*[starts-with(@class, 'refpurpose')]"> - <xsl:apply-templates/></xsl:for-each>
      <xsl:apply-templates select="*[starts-with(@class, 'refname')]//html:a[@epub:type]"/>
    </para>
  </xsl:template>

  <xsl:template match="html:div[@class = 'credit']">
    <xsl:variable name="addresses" as="element()*" select=".//html:a[starts-with(@href, 'mailto:')]"/>
    <item kind="credit">
      <heading>
        <bold>
          <xsl:apply-templates select="html:p[@class = 'author']/node()">
            <xsl:with-param name="shown" select="$addresses" tunnel="yes"/>
          </xsl:apply-templates>
        </bold>
        <xsl:for-each select="$addresses"><code kind="url"> &lt;{normalize-space()}></code></xsl:for-each>
      </heading>
      <xsl:apply-templates select="*[not(@class = 'author')]">
        <xsl:with-param name="shown" select="$addresses" tunnel="yes"/>
      </xsl:apply-templates>
    </item>
  </xsl:template>

  <!-- An email address that has moved up beside the name leaves no comma behind. -->
  <xsl:template match="html:div[@class = 'credit']//html:span[starts-with(@class, 'affiliation')][not(text()[. != ', '])]">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:for-each select="*[not(normalize-space() = $shown ! normalize-space())]">
      <xsl:if test="position() gt 1">, </xsl:if>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
