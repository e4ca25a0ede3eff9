<?xml version="1.0" encoding="UTF-8"?>
<!-- A formula on one line, for a screen reader: "(a + b)/2", "x^2". -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:m="http://www.w3.org/1998/Math/MathML"
  exclude-result-prefixes="#all">

  <xsl:function name="f:formula-words" as="xs:string">
    <xsl:param name="node" as="element()?"/>
    <xsl:variable name="name" as="xs:string" select="local-name($node)"/>
    <xsl:variable name="parts" as="xs:string*" select="$node/* ! f:formula-words(.)"/>
    <xsl:variable name="terms" as="xs:string*" select="$parts ! (if (matches(., '[ /^_]')) then '(' || . || ')' else .)"/>
    <xsl:variable name="row" as="xs:string" select="string-join($parts[. != ''], ' ')"/>
    <xsl:sequence select="
      if ($name = ('annotation', 'annotation-xml', 'mphantom')) then ''
      else if ($name = 'mfrac' and matches($node/@linethickness, '^0(\.0*)?[a-z]*$')) then string-join($parts, '; ')
      else if ($name = 'mfrac') then string-join($terms, '/')
      else if ($name = ('msup', 'mover')) then string-join($terms, '^')
      else if ($name = ('msub', 'munder')) then string-join($terms, '_')
      else if ($name = ('msubsup', 'munderover')) then $terms[1] || '_' || $terms[2] || '^' || $terms[3]
      else if ($name = 'msqrt') then '√(' || $row || ')'
      else if ($name = 'mroot') then $terms[1] || '^(1/' || $terms[2] || ')'
      else if ($name = 'mtable') then string-join($parts, '; ')
      else if ($name = 'mtr') then string-join($parts[. != ''], ', ')
      else if ($name = 'menclose' or contains($node/@style, 'border:')) then '[' || $row || ']'
      else if ($node/*) then $row
      else normalize-space(translate($node, '&#x2061;&#x2062;&#x2063;&#x2064;&#x200b;', ''))"/>
  </xsl:function>
</xsl:stylesheet>
