<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
  <!ENTITY % names SYSTEM "names.ent">
  %names;
]>
<chapter id="harbours">
  <title>Describing a harbour</title>
  <para>A harbour’s tide is the sum of a few steady waves. You give their sizes, and &product; adds them up.</para>
  <sect1 id="harbour-files">
    <title>Harbour files</title>
    <indexterm><primary>harbour file</primary></indexterm>
    <indexterm><primary>port</primary><see>harbour file</see></indexterm>
    <para>Keep one file for each harbour, in <filename>~/.config/slackwater</filename> or in a folder on
      <envar>$SLACKWATER_PATH</envar>.</para>
    <example id="smallest">
      <title>The smallest useful file</title>
      <programlistingco>
        <areaspec>
          <area id="datum-line" coords="3 22"/>
          <area id="wave-line" coords="6 22"/>
        </areaspec>
        <programlisting language="ini"><textobject><textdata fileref="examples/harbour.ini"/></textobject></programlisting>
        <calloutlist>
          <callout arearefs="datum-line"><para>The mean level of the sea above chart datum, in metres.</para></callout>
          <callout arearefs="wave-line"><para>A <glossterm linkend="constituent">constituent</glossterm>: its amplitude, and then its phase in degrees.</para></callout>
        </calloutlist>
      </programlistingco>
    </example>
    <tip>
      <para>Two constituents are enough to show springs and neaps. Add the others from <xref linkend="periods"/> for a closer fit.</para>
    </tip>
    <sect2 id="constituents">
      <title>The main constituents</title>
      <indexterm><primary>constituent</primary></indexterm>
      <table id="periods">
        <title>Periods, in hours</title>
        <tgroup cols="3">
          <colspec colname="rhythm"/>
          <colspec colname="name"/>
          <colspec colname="period" align="right"/>
          <thead><row><entry>Rhythm</entry><entry>Name</entry><entry>Period</entry></row></thead>
          <tbody>
            <row><entry morerows="1">Twice a day</entry><entry>M<subscript>2</subscript>, lunar</entry><entry>12.42</entry></row>
            <row><entry>S<subscript>2</subscript>, solar</entry><entry>12.00</entry></row>
            <row><entry morerows="1">Once a day</entry><entry>K<subscript>1</subscript>, lunar and solar</entry><entry>23.93</entry></row>
            <row><entry>O<subscript>1</subscript>, lunar</entry><entry>25.82</entry></row>
          </tbody>
        </tgroup>
      </table>
    </sect2>
    <sect2 id="scripts">
      <title>From a script</title>
      <indexterm><primary>tide table</primary><secondary>in scripts</secondary></indexterm>
      <programlisting language="bash">for harbour in *.ini; do
  slackwater --days 7 "$harbour" <co id="week"/>
done</programlisting>
      <calloutlist>
        <callout arearefs="week"><para>A week for each harbour. <xref linkend="slackwater"/> lists all the options.</para></callout>
      </calloutlist>
    </sect2>
  </sect1>
</chapter>
