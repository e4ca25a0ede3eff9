<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
  <!ENTITY % names SYSTEM "names.ent">
  %names;
]>
<chapter id="first-steps">
  <title>First steps</title>
  <para role="summary">&product; prints the times and heights of high and low water for any harbour that you describe to it.</para>
  <sect1 id="first-table">
    <title>Your first tide table</title>
    <indexterm><primary>tide table</primary><secondary>printing</secondary></indexterm>
    <procedure>
      <step><para>Describe your harbour in a file, as <xref linkend="harbour-files"/> explains.</para></step>
      <step>
        <para>Run &command; on that file:</para>
        <screen><prompt>$</prompt> <userinput>slackwater --days 1 gull-cove.ini</userinput>
Low   00:00  0.7 m
High  06:12  5.2 m</screen>
      </step>
      <step><para>Press <keycombo><keycap>Ctrl</keycap><keycap>C</keycap></keycombo> to stop a long table.</para></step>
    </procedure>
    <warning>
      <para>Wind and air pressure move the sea too. Never trust a prediction to the last decimetre.</para>
    </warning>
  </sect1>
  <sect1 id="curve">
    <title>Reading the curve</title>
    <indexterm><primary>curve</primary></indexterm>
    <para>With <option>--curve</option>, &product; draws the whole day, as in <xref linkend="a-day"/>. Heights are
      counted from <glossterm linkend="chart-datum">chart datum</glossterm>.<footnote><para>So add them to the depth
      on your chart.</para></footnote></para>
    <figure id="a-day">
      <title>A day at Gull Cove</title>
      <mediaobject>
        <imageobject><imagedata fileref="pictures/curve.svg"/></imageobject>
        <textobject><phrase>A wave with two crests, of 5.2 and 5.0 metres</phrase></textobject>
      </mediaobject>
    </figure>
  </sect1>
</chapter>
