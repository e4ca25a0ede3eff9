/**
 * The templates and modes that DocBook XSL has for the title page of one kind of element. They make ours, until a layer
 * overrides one.
 */
export function titlePageTemplates(owner: string): string {
  const page = `${owner}.titlepage`;
  const parts = ['before.recto', 'recto', 'before.verso', 'verso', 'separator'];
  const passOn = (from: string, to: string, match: string = '*'): string =>
    `<xsl:template match="${match}" mode="${from}"><xsl:apply-templates select="." mode="${to}"/></xsl:template>`;
  const sides = ['recto', 'verso'].flatMap((side) => [
    passOn(`${page}.${side}.auto.mode`, `${page}.${side}.mode`),
    passOn(`${page}.${side}.mode`, 'titlepage.mode'),
  ]);
  const empty = parts.filter((part) => part !== 'recto').map((part) => `<xsl:template name="${page}.${part}"/>`);
  return `
    <xsl:template match="${owner}" mode="f:head"><header><xsl:call-template name="${page}"/></header></xsl:template>
    <xsl:template match="${owner}[@data-whole]" mode="f:head"><xsl:call-template name="${page}"/></xsl:template>
    <xsl:template match="${owner}/info"/>
    <xsl:template name="${page}">
      <div class="titlepage">${parts.map((part) => `<xsl:call-template name="${page}.${part}"/>`).join('')}</div>
    </xsl:template>
    <xsl:template name="${page}.recto">
      <xsl:apply-templates select="title, subtitle" mode="f:heading"/>
      <xsl:for-each select="info"><xsl:call-template name="f:info"/></xsl:for-each>
    </xsl:template>
    ${[passOn('f:recto', `${page}.recto.auto.mode`, `*[f:owner(.) = '${owner}']`), ...sides, ...empty].join('')}`;
}
