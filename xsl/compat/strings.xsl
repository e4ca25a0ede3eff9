<?xml version="1.0" encoding="UTF-8"?>
<!-- Letter case, padding, replacing, and the parts of names and lengths. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="string.upper">
    <xsl:param name="string"/>
    <xsl:value-of select="upper-case(f:text($string))"/>
  </xsl:template>

  <xsl:template name="string.lower">
    <xsl:param name="string"/>
    <xsl:value-of select="lower-case(f:text($string))"/>
  </xsl:template>

  <xsl:function name="f:repeated" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="times" as="xs:double"/>
    <xsl:sequence select="if ($times gt 0) then string-join((1 to xs:integer(ceiling($times))) ! $text) else ''"/>
  </xsl:function>

  <!-- What is too long loses its start, whichever side is padded. -->
  <xsl:template name="pad-string" version="1.0">
    <xsl:param name="padChar" select="' '"/>
    <xsl:param name="leftRight" select="'left'"/>
    <xsl:param name="padVar"/>
    <xsl:param name="length"/>
    <xsl:variable name="text" as="xs:string" select="f:text($padVar)"/>
    <xsl:variable name="width" as="xs:double" select="number($length[1])"/>
    <xsl:variable name="filler" as="xs:string"
      select="f:repeated(f:text($padChar), ($width - string-length($text)) div max((string-length(f:text($padChar)), 1)))"/>
    <xsl:variable name="padded" as="xs:string" select="if (f:text($leftRight) = 'left') then $filler || $text else $text || $filler"/>
    <xsl:value-of select="substring($padded, string-length($padded) - $width + 1)"/>
  </xsl:template>

  <xsl:template name="copy-string">
    <xsl:param name="string"/>
    <xsl:param name="count" select="0"/>
    <xsl:value-of select="f:repeated(f:text($string), number($count[1]))"/>
  </xsl:template>

  <!-- The replacement may be markup. -->
  <xsl:template name="string.subst">
    <xsl:param name="string"/>
    <xsl:param name="target"/>
    <xsl:param name="replacement"/>
    <xsl:for-each select="if (f:text($target)) then tokenize(f:text($string), f:text($target), 'q') else f:text($string)">
      <xsl:if test="position() gt 1"><xsl:copy-of select="$replacement"/></xsl:if>
      <xsl:value-of select="."/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="trim.text">
    <xsl:param name="contents" select="."/>
    <xsl:value-of select="replace(f:text($contents), '^\s+|\s+$', '')"/>
  </xsl:template>

  <xsl:template name="dot.count">
    <xsl:param name="string"/>
    <xsl:value-of select="string-length(replace(f:text($string), '[^.]', ''))"/>
  </xsl:template>

  <xsl:template name="filename-basename">
    <xsl:param name="filename"/>
    <xsl:value-of select="tokenize(f:text($filename), '/')[last()]"/>
  </xsl:template>

  <xsl:function name="f:extension" as="xs:string">
    <xsl:param name="file" as="xs:string"/>
    <xsl:sequence select="string(tail(tokenize(tokenize($file, '/')[last()], '[.]'))[last()])"/>
  </xsl:function>

  <xsl:template name="filename-extension">
    <xsl:param name="filename"/>
    <xsl:value-of select="f:extension(f:text($filename))"/>
  </xsl:template>

  <xsl:template name="count.uri.path.depth">
    <xsl:param name="filename"/>
    <xsl:value-of select="string-length(replace(f:text($filename), '[^/]', ''))"/>
  </xsl:template>

  <xsl:template name="trim.common.uri.paths">
    <xsl:param name="uriA"/>
    <xsl:param name="uriB"/>
    <xsl:param name="return" select="'A'"/>
    <xsl:variable name="a" as="xs:string*" select="tokenize(f:text($uriA), '/')"/>
    <xsl:variable name="b" as="xs:string*" select="tokenize(f:text($uriB), '/')"/>
    <xsl:variable name="last" as="xs:integer" select="min((count($a), count($b)))"/>
    <xsl:variable name="apart" as="xs:integer" select="((for $at in 1 to $last return $at[$a[$at] != $b[$at]]), $last)[1]"/>
    <xsl:value-of select="subsequence(if (f:text($return) = 'A') then $a else $b, $apart)" separator="/"/>
  </xsl:template>

  <xsl:template name="length-magnitude">
    <xsl:param name="length" select="'0pt'"/>
    <xsl:value-of select="replace(f:text($length), '[^\d.].*', '')"/>
  </xsl:template>

  <xsl:template name="length-units">
    <xsl:param name="length" select="'0pt'"/>
    <xsl:param name="default.units" select="'px'"/>
    <xsl:value-of select="(replace(f:text($length), '^[\d.]+', '')[.], f:text($default.units))[1]"/>
  </xsl:template>
</xsl:stylesheet>
