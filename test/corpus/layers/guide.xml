<?xml version="1.0" encoding="UTF-8"?>
<?edition harbour?>
<book lang="en" id="guide">
  <bookinfo>
    <title>Tide Tables</title>
    <subtitle>A pilot's guide</subtitle>
    <authorgroup>
      <author><honorific>Dr</honorific><firstname>Ann</firstname><surname>Example</surname></author>
      <author><firstname>Bo</firstname><surname>Sample</surname></author>
    </authorgroup>
    <releaseinfo>Third printing</releaseinfo>
    <copyright><year>2019</year><year>2020</year><year>2021</year><year>2024</year><holder>Harbour Office</holder></copyright>
    <legalnotice><para>Not for navigation.</para></legalnotice>
  </bookinfo>
  <chapter id="reading">
    <title>Reading the <emphasis>table</emphasis></title>
    <para>Times are in <acronym>utc</acronym>. Open <guimenu>Ports</guimenu>, or edit <filename>ports.conf</filename>.<?rule?></para>
    <para>See <ulink url="https://example.org/tides">the office</ulink>, <ulink url="https://example.org/"/>,
      <link linkend="springs">springs</link>, <xref linkend="heights"/>, <xref linkend="curve"/> and <xref linkend="units"/>.</para>
    <warning><para>Soundings change.</para></warning>
    <note><title>Datum</title><para>Heights are over chart datum.</para></note>
    <sect1 id="columns">
      <title>Columns</title>
      <figure id="curve"><title>A tidal curve</title><literallayout>~~~</literallayout></figure>
      <variablelist>
        <varlistentry id="units"><term>m</term><term>ft</term><listitem><para>Units of <sgmltag>height</sgmltag>.</para></listitem></varlistentry>
      </variablelist>
      <sidebar><title>Aside</title><para>Gulls know.</para></sidebar>
    </sect1>
    <sect1 id="springs">
      <sect1info><title>Springs</title></sect1info>
      <para role="internal">Ask Bo.</para>
      <para>They follow the <quote>full</quote> moon.</para>
      <sect2 id="neaps"><title>Neaps</title><para>They do not.</para></sect2>
    </sect1>
  </chapter>
  <chapter id="heights">
    <title>Heights</title>
    <para>Add the <phrase role="unit">range</phrase>, as <xref linkend="springs"/> shows.</para>
  </chapter>
  <appendix id="ports"><title>Ports</title><para>Brest, Dover.</para></appendix>
</book>
