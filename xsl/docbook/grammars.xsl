<?xml version="1.0" encoding="UTF-8"?>
<!-- EBNF productions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="productionset">
    <div class="productionset">
      <xsl:apply-templates select="@*, title, info"/>
      <table><xsl:apply-templates select="node()[not(self::title or self::info)]"/></table>
    </div>
  </xsl:template>

  <xsl:template match="production">
    <tr>
      <xsl:apply-templates select="@*"/>
      <td><xsl:apply-templates select="lhs"/></td>
      <td>::=</td>
      <td>
        <xsl:call-template name="f:join">
          <xsl:with-param name="nodes" select="rhs"/>
          <xsl:with-param name="with" select="' | '"/>
        </xsl:call-template>
        <xsl:apply-templates select="node()[not(self::lhs or self::rhs)]"/>
      </td>
    </tr>
  </xsl:template>

  <xsl:template match="lhs | rhs">
    <code class="{local-name()}"><xsl:apply-templates select="@*, node()"/></code>
  </xsl:template>

  <xsl:template match="nonterminal[starts-with(@def, '#')]">
    <a href="{@def}"><xsl:next-match/></a>
  </xsl:template>

  <xsl:template match="productionrecap">
    <tr><td colspan="3">{f:label('see')}&#160;<a href="#{@linkend}"><xsl:apply-templates select="@data-at"/>{@linkend}</a></td></tr>
  </xsl:template>

  <xsl:template match="constraint">
    <xsl:text> [</xsl:text><a href="#{@linkend}"><xsl:apply-templates select="@data-at"/>{@linkend}</a><xsl:text>]</xsl:text>
  </xsl:template>

  <xsl:template match="constraintdef">
    <div class="constraintdef"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>
</xsl:stylesheet>
