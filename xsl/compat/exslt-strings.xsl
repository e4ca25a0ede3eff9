<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's functions for strings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:str="http://exslt.org/strings"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:function name="f:tokens" as="element()*">
    <xsl:param name="texts"/>
    <xsl:variable name="tokens"><xsl:for-each select="$texts[.]"><token>{.}</token></xsl:for-each></xsl:variable>
    <xsl:sequence select="$tokens/*"/>
  </xsl:function>

  <xsl:function name="f:characters" as="xs:string*">
    <xsl:param name="text"/>
    <xsl:sequence select="string-to-codepoints(f:text($text)) ! codepoints-to-string(.)"/>
  </xsl:function>

  <xsl:function name="str:split" as="element()*">
    <xsl:param name="text"/>
    <xsl:sequence select="str:split($text, ' ')"/>
  </xsl:function>

  <xsl:function name="str:split" as="element()*">
    <xsl:param name="text"/>
    <xsl:param name="separator"/>
    <xsl:sequence select="f:tokens(if (f:text($separator)) then tokenize(f:text($text), f:text($separator), 'q') else f:characters($text))"/>
  </xsl:function>

  <xsl:function name="str:tokenize" as="element()*">
    <xsl:param name="text"/>
    <xsl:sequence select="f:tokens(tokenize(f:text($text)))"/>
  </xsl:function>

  <xsl:function name="str:tokenize" as="element()*">
    <xsl:param name="text"/>
    <xsl:param name="separators"/>
    <xsl:variable name="marks" as="xs:string*" select="f:characters($separators)"/>
    <xsl:sequence select="str:split(string-join(f:characters($text) ! (if (. = $marks) then $marks[1] else .)), $marks[1])"/>
  </xsl:function>

  <xsl:function name="str:concat" as="xs:string">
    <xsl:param name="nodes"/>
    <xsl:sequence select="string-join($nodes ! string())"/>
  </xsl:function>

  <!-- Where several of the old strings start at one place, the longest is replaced. -->
  <xsl:function name="str:replace" as="xs:string">
    <xsl:param name="text"/>
    <xsl:param name="old"/>
    <xsl:param name="new"/>
    <xsl:variable name="wanted" as="xs:string*" select="$old ! string()"/>
    <xsl:variable name="patterns" as="xs:string*">
      <xsl:perform-sort select="$wanted[.]"><xsl:sort select="-string-length()"/></xsl:perform-sort>
    </xsl:variable>
    <xsl:value-of>
      <xsl:analyze-string select="f:text($text)" regex="{string-join(($patterns ! replace(., '[$()*+.?\[\\\]^{|}]', '\\$0'), '&#xFFFD;&#xFFFD;'), '|')}">
        <xsl:matching-substring>{subsequence($new, index-of($wanted, .)[1], 1)}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="str:padding" as="xs:string">
    <xsl:param name="length"/>
    <xsl:sequence select="str:padding($length, ' ')"/>
  </xsl:function>

  <xsl:function name="str:padding" as="xs:string">
    <xsl:param name="length"/>
    <xsl:param name="filler"/>
    <xsl:sequence select="substring(f:repeated(f:text($filler), number($length[1])), 1, number($length[1]))"/>
  </xsl:function>

  <xsl:function name="str:align" as="xs:string">
    <xsl:param name="text"/>
    <xsl:param name="field"/>
    <xsl:sequence select="str:align($text, $field, 'left')"/>
  </xsl:function>

  <xsl:function name="str:align" as="xs:string">
    <xsl:param name="text"/>
    <xsl:param name="field"/>
    <xsl:param name="side"/>
    <xsl:variable name="width" as="xs:integer" select="string-length(f:text($field))"/>
    <xsl:variable name="spare" as="xs:integer" select="max(($width - string-length(f:text($text)), 0))"/>
    <xsl:variable name="before" as="xs:integer" select="(map { 'right': $spare, 'center': $spare idiv 2 }(f:text($side)), 0)[1]"/>
    <xsl:variable name="start" as="xs:string" select="substring(f:text($field), 1, $before) || substring(f:text($text), 1, $width)"/>
    <xsl:sequence select="$start || substring(f:text($field), string-length($start) + 1)"/>
  </xsl:function>

  <xsl:function name="str:encode-uri" as="xs:string">
    <xsl:param name="text"/>
    <xsl:param name="reserved"/>
    <xsl:sequence select="f:ask([if ($reserved) then 'encodeURIComponent' else 'encodeURI', f:text($text)])"/>
  </xsl:function>

  <xsl:function name="str:encode-uri" as="xs:string">
    <xsl:param name="text"/>
    <xsl:param name="reserved"/>
    <xsl:param name="encoding"/>
    <xsl:sequence select="str:encode-uri($text, $reserved)"/>
  </xsl:function>

  <xsl:function name="str:decode-uri" as="xs:string">
    <xsl:param name="text"/>
    <xsl:sequence select="f:ask(['decodeURI', f:text($text)])"/>
  </xsl:function>
</xsl:stylesheet>
