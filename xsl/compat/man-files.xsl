<?xml version="1.0" encoding="UTF-8"?>
<!-- The files of a man page. lib/writers/man/layer.ts writes each that these make. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="make.adjusted.man.filename">
    <xsl:param name="name"/>
    <xsl:param name="section"/>
    <xsl:param name="lang"/>
    <xsl:variable name="is-apart" as="xs:boolean" select="f:is-on($man.output.in.separate.dir)"/>
    <xsl:variable name="is-filed" as="xs:boolean" select="$is-apart and f:is-on($man.output.subdirs.enabled)"/>
    <xsl:variable name="locale" as="xs:string?" select="f:text($lang)[.][f:is-on($man.output.lang.in.name.enabled)]"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space(f:text($section))"/>
    <xsl:variable name="folder" as="xs:string" select="string-join(($locale, 'man' || $number, '')[$is-filed], '/')"/>
    <xsl:variable name="file" as="xs:string"
      select="string-join((normalize-space(f:text($name)), $locale[not($is-filed or . = 'en')], $number), '.')"/>
    <xsl:value-of select="translate(f:text($man.output.base.dir[$is-apart]) || $folder || $file, ' ', '_')"/>
  </xsl:template>

  <xsl:template name="write.text.chunk">
    <xsl:param name="filename"/>
    <xsl:param name="content"/>
    <xsl:param name="f:is-filing" select="false()" tunnel="yes"/>
    <xsl:if test="not($f:is-filing)">
      <xsl:message xmlns:gulp-hdoc="urn:gulp-hdoc" gulp-hdoc:cure="add that file with a gulp plugin">it writes a file of its own</xsl:message>
    </xsl:if>
    <xsl:if test="$f:is-filing"><file name="{f:text($filename)}">{f:text($content)}</file></xsl:if>
  </xsl:template>

  <xsl:template name="write.man.file">
    <xsl:param name="name"/>
    <xsl:param name="section"/>
    <xsl:param name="lang"/>
    <xsl:param name="content"/>
    <xsl:call-template name="write.text.chunk">
      <xsl:with-param name="filename">
        <xsl:call-template name="make.adjusted.man.filename">
          <xsl:with-param name="name" select="$name"/>
          <xsl:with-param name="section" select="$section"/>
          <xsl:with-param name="lang" select="$lang"/>
        </xsl:call-template>
      </xsl:with-param>
      <xsl:with-param name="content" select="$content"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A stub names its page from the top of the manual. -->
  <xsl:template name="write.stubs">
    <xsl:param name="first.refname"/>
    <xsl:param name="section"/>
    <xsl:param name="lang"/>
    <xsl:variable name="files" as="xs:string*">
      <xsl:for-each select="$first.refname[1], refnamediv//refname[. != f:text($first.refname)]">
        <xsl:variable name="file">
          <xsl:call-template name="make.adjusted.man.filename">
            <xsl:with-param name="name" select="."/>
            <xsl:with-param name="section" select="$section"/>
            <xsl:with-param name="lang" select="$lang"/>
          </xsl:call-template>
        </xsl:variable>
        <xsl:sequence select="string($file)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="tail($files)">
      <xsl:call-template name="write.text.chunk">
        <xsl:with-param name="filename" select="."/>
        <xsl:with-param name="content">.so man{f:text($section)}/{tokenize($files[1], '/')[last()]}&#10;</xsl:with-param>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
