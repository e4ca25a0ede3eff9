<?xml version="1.0" encoding="UTF-8"?>
<!-- Inline elements, by the HTML element that each becomes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="buildtarget | classname | code | command | constant | database | enumidentifier | enumname | enumvalue
                       | envar | errorcode | errorname | exceptionname | filename | interfacename | literal | macroname
                       | markup | methodname | modifier | option | package | parameter | prompt | property | returnvalue
                       | structfield | structname | symbol | systemitem | templateid | templatename | token | type
                       | typedefname | unionname | uri | varname | initializer | nonterminal">
    <code class="{local-name()}"><xsl:apply-templates select="@*, node()"/></code>
  </xsl:template>

  <xsl:template match="accel | action | application | errortext | errortype | guibutton | guiicon | guilabel | guimenu
                       | guimenuitem | guisubmenu | hardware | interface | keycode | keysym | label | lineannotation
                       | medialabel | member | mousebutton | phrase | refentrytitle | seg | seglistitem | segtitle | term | inlinestagedir">
    <span class="{local-name()}"><xsl:apply-templates select="@*, node()"/></span>
  </xsl:template>

  <xsl:template match="emphasis | phrase[tokenize(@role) = ('underline', 'strikethrough', 'line-through')]">
    <xsl:variable name="role" as="xs:string*" select="tokenize(@role)"/>
    <xsl:element name="{if ($role = ('bold', 'strong')) then 'strong' else if ($role = 'underline') then 'u'
                        else if ($role = ('strikethrough', 'line-through')) then 's' else if ($role = 'marked') then 'mark' else 'em'}">
      <xsl:apply-templates select="@*, node()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="foreignphrase | wordasword | glossterm">
    <i class="{local-name()}"><xsl:apply-templates select="@*, node()"/></i>
  </xsl:template>

  <xsl:variable name="f:html-names" as="map(*)" select="map {
    'abbrev': 'abbr', 'acronym': 'abbr', 'citetitle': 'cite', 'computeroutput': 'samp', 'firstterm': 'dfn',
    'replaceable': 'var', 'subscript': 'sub', 'superscript': 'sup', 'userinput': 'kbd' }"/>

  <xsl:template match="abbrev | acronym | citetitle | computeroutput | firstterm | replaceable | subscript | superscript | userinput">
    <xsl:element name="{$f:html-names(local-name())}">
      <xsl:attribute name="class" select="local-name()"/>
      <xsl:for-each select="alt[1]"><xsl:attribute name="title" select="normalize-space()"/></xsl:for-each>
      <xsl:apply-templates select="@*, node()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="function">
    <code class="function">
      <xsl:apply-templates select="@*, node()"/>
      <xsl:if test="$function.parens = 1 and not(parent::funcdef)">()</xsl:if>
    </code>
  </xsl:template>

  <xsl:template match="quote">
    <xsl:variable name="level" as="xs:string" select="if (count(ancestor::quote) mod 2 = 1) then 'inner-quote' else 'quote'"/>
    <span class="quote"><xsl:apply-templates select="@*"/>{f:label-at($level || '-open', .)}<xsl:apply-templates/>{f:label-at($level || '-close', .)}</span>
  </xsl:template>

  <xsl:template match="optional">
    <span class="optional"><xsl:apply-templates select="@*"/>[<xsl:apply-templates/>]</span>
  </xsl:template>

  <xsl:template match="trademark | productname">
    <xsl:variable name="class" as="xs:string" select="string((@class, 'trade'[current()/self::trademark])[1])"/>
    <span class="{local-name()}">
      <xsl:apply-templates select="@*, node()"/>
      <xsl:value-of select="map { 'trade': '™', 'registered': '®', 'copyright': '©', 'service': '℠' }($class)"/>
    </span>
  </xsl:template>

  <xsl:template match="tag">
    <xsl:variable name="around" as="xs:string*" select="map {
      'starttag': ('&lt;', '>'), 'endtag': ('&lt;/', '>'), 'emptytag': ('&lt;', '/>'), 'genentity': ('&amp;', ';'),
      'numcharref': ('&amp;#', ';'), 'paramentity': ('%', ';'), 'pi': ('&lt;?', '>'), 'xmlpi': ('&lt;?', '?>'),
      'comment': ('&lt;!--', '-->'), 'sgmlcomment': ('&lt;!--', '-->') }(string(@class))"/>
    <code class="tag"><xsl:apply-templates select="@*"/>{$around[1]}<xsl:apply-templates/>{$around[2]}</code>
  </xsl:template>

  <xsl:template match="keycap">
    <kbd class="keycap">
      <xsl:apply-templates select="@*, node()"/>
      <xsl:if test="not(node())">{(@otherfunction, @function)[1] ! f:label-or('keycap ' || ., .., upper-case(substring(., 1, 1)) || substring(., 2))}</xsl:if>
    </kbd>
  </xsl:template>

  <xsl:template match="keycombo | shortcut">
    <span class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:call-template name="f:join">
        <xsl:with-param name="with" select="if (@action = 'seq') then ' ' else if (@action = ('press', 'click', 'double-click', 'other')) then '-' else '+'"/>
      </xsl:call-template>
    </span>
  </xsl:template>

  <xsl:template match="menuchoice">
    <span class="menuchoice">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="node()[not(self::shortcut)]">
        <xsl:if test="position() gt 1">{if (self::guimenuitem or self::guisubmenu) then $menuchoice.menu.separator else $menuchoice.separator}</xsl:if>
        <xsl:apply-templates select="."/>
      </xsl:for-each>
      <xsl:for-each select="shortcut"> (<xsl:apply-templates select="."/>)</xsl:for-each>
    </span>
  </xsl:template>

  <xsl:template match="termdef">
    <span class="termdef">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="f:label-or('termdef prefix', ., '[' || f:label('definition') || f:label('colon'))"/>
      <xsl:apply-templates/>
      <xsl:value-of select="f:label-or('termdef suffix', ., ']')"/>
    </span>
  </xsl:template>
</xsl:stylesheet>
