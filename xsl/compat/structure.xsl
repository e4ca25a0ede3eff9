<?xml version="1.0" encoding="UTF-8"?>
<!-- What kind of element a node is, and how deep it lies. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="is.component">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="number(local-name($node[1]) = tokenize('appendix article bibliography chapter glossary index preface'))"/>
  </xsl:template>

  <xsl:template name="is.section">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="number(f:is-section($node[1]))"/>
  </xsl:template>

  <xsl:function name="f:is-section" as="xs:boolean">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="matches(local-name($node), '^(section|simplesect|sect[1-5]|refsect[1-3])$')"/>
  </xsl:function>

  <xsl:function name="f:level" as="xs:integer">
    <xsl:param name="node" as="node()?"/>
    <xsl:variable name="name" as="xs:string" select="local-name($node)"/>
    <xsl:sequence select="
      if (matches($name, '^sect\d$')) then xs:integer(substring($name, 5))
      else if ($name = 'section') then min((count($node/ancestor-or-self::section), 6))
      else if ($name = 'simplesect') then min((f:level-under($node/parent::*[f:is-section(.)]), 5))
      else if (matches($name, '^refs(ect|ynopsisdiv)')) then
        f:level-under($node/ancestor::refentry[1]/ancestor::*[f:is-section(.)][1])
        + count($node/ancestor-or-self::*[matches(local-name(), '^refs(ect|ynopsisdiv)')])
      else 1"/>
  </xsl:function>

  <xsl:function name="f:level-under" as="xs:integer">
    <xsl:param name="section" as="node()?"/>
    <xsl:sequence select="if ($section) then f:level($section) + 1 else 1"/>
  </xsl:function>

  <xsl:template name="section.level">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="f:level($node[1])"/>
  </xsl:template>

  <xsl:template name="refentry.section.level">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="f:level($node[1])"/>
  </xsl:template>

  <xsl:template name="refentry.level">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="f:level-under($node[1]/ancestor::*[f:is-section(.)][1])"/>
  </xsl:template>

  <xsl:template name="qanda.section.level">
    <xsl:value-of select="f:level-under(ancestor::*[f:is-section(.)][1])"/>
  </xsl:template>

  <xsl:template name="qandadiv.section.level">
    <xsl:value-of select="f:level-under(ancestor::*[f:is-section(.)][1]) + count(ancestor::qandadiv)"/>
  </xsl:template>

  <!-- Whether a node starts a page. Where the writer decides, a section of the first level is taken to. -->
  <xsl:template name="chunk">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="number(exists($node[1][not(parent::*) or @data-hdoc-split = 'yes'
      or (not(@data-hdoc-split) and f:is-section(.) and f:level(.) = 1)]))"/>
  </xsl:template>

  <xsl:function name="f:location" as="xs:string">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="'/' || string-join($node/ancestor-or-self::* ! f:written-name(.), '/')"/>
  </xsl:function>

  <xsl:template name="xpath.location">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="f:location($node[1])"/>
  </xsl:template>

  <!-- A table is a list of words: a key, its value, the next key, and so on. -->
  <xsl:function name="f:look-up" as="xs:string?">
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:param name="table" as="item()*"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize(f:text($table))"/>
    <xsl:sequence select="(for $key in $keys, $at in index-of($words, $key)[. mod 2 = 1] return $words[$at + 1])[1]"/>
  </xsl:function>

  <xsl:template name="lookup.key">
    <xsl:param name="key"/>
    <xsl:param name="table"/>
    <xsl:value-of select="f:look-up(f:text($key), $table)"/>
  </xsl:template>

  <xsl:template name="find.path.params">
    <xsl:param name="node" select="."/>
    <xsl:param name="table"/>
    <xsl:param name="location" select="f:location($node[1])"/>
    <xsl:variable name="steps" as="xs:string*" select="tokenize(f:text($location), '/')"/>
    <xsl:value-of select="f:look-up((1 to count($steps)) ! string-join(subsequence($steps, .), '/'), $table)"/>
  </xsl:template>
</xsl:stylesheet>
