<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, quotations and plain containers. A block inside a paragraph is moved out of it later. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="para | simpara | ackno">
    <p><xsl:apply-templates select="@*, node()"/></p>
  </xsl:template>

  <xsl:template match="simpara[processing-instruction(asciidoc-hr)][not(* or normalize-space())]">
    <hr><xsl:apply-templates select="@*"/></hr>
  </xsl:template>

  <xsl:template match="processing-instruction(asciidoc-hr)"><hr/></xsl:template>

  <!-- A break, as lib/readers/docbook/print/ has worded it. -->
  <xsl:template match="processing-instruction(hdoc-look)"><span data-hdoc-look="{.}"/></xsl:template>

  <xsl:template match="title">
    <p class="block-title"><xsl:call-template name="f:title"/></p>
  </xsl:template>

  <xsl:template match="formalpara">
    <p class="formalpara">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="title">
        <b><xsl:apply-templates select="@id"/>{../@data-prefix}<xsl:apply-templates/>{(../@data-suffix, '.'[not(matches(current(), '[.!?:]\s*$'))])[1]}</b>
        <xsl:text> </xsl:text>
      </xsl:for-each>
      <xsl:for-each select="para[1]/@id"><span id="{.}"/></xsl:for-each>
      <xsl:apply-templates select="para[1]/node(), node() except (title | para[1])"/>
    </p>
  </xsl:template>

  <xsl:template match="blockquote | epigraph">
    <blockquote class="{local-name()}">
      <xsl:apply-templates select="@*, node()[not(self::attribution)], attribution"/>
    </blockquote>
  </xsl:template>

  <xsl:template match="attribution">
    <p class="attribution"><xsl:apply-templates select="@*"/>—&#160;<xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="sidebar | annotation">
    <div class="block {local-name()} {@role}" role="note"><xsl:apply-templates select="@id, @lang, @dir, @data-hdoc-look, node()"/></div>
  </xsl:template>

  <xsl:template match="abstract | authorblurb | caption | cover | highlights | legalnotice | partintro | personblurb
                       | printhistory | result | revdescription | screenshot | task | taskprerequisites | taskrelated
                       | tasksummary | msgset | msgentry | simplemsgentry | msg | msgmain | msgsub | msgrel | msgtext
                       | msginfo | msgexplan | dialogue | drama | poetry | linegroup | line | speaker | stagedir">
    <div class="{local-name()}"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>

  <xsl:template match="msglevel | msgorig | msgaud">
    <xsl:variable name="key" as="xs:string" select="map { 'msglevel': 'level', 'msgorig': 'origin', 'msgaud': 'audience' }(local-name())"/>
    <xsl:variable name="stock" as="xs:string" select="'msgset Msg' || upper-case(substring(local-name(), 4, 1)) || substring(local-name(), 5)"/>
    <p><xsl:apply-templates select="@*"/><b>{f:label-or($stock, ., f:label('message-' || $key) || f:label('colon'))}</b><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="remark">
    <xsl:if test="$show.comments = 1">
      <span class="author-remark"><xsl:apply-templates select="@id, @lang, node()"/></span>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
