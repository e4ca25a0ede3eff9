<?xml version="1.0" encoding="UTF-8"?>
<reference xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" version="5.0" xml:lang="en">
  <info><title>Harbour Commands</title><productname>Harbour</productname><productnumber>4.2</productnumber><date>2024-03-09</date></info>
  <refentry xml:id="tide">
    <info><author><personname><firstname>Ann</firstname><surname>Example</surname></personname></author></info>
    <refmeta><refentrytitle>tide</refentrytitle><manvolnum>1</manvolnum></refmeta>
    <refnamediv><refname>tide</refname><refpurpose>show the height of the sea</refpurpose></refnamediv>
    <refsect1>
      <title>Description</title>
      <para>It reads <filename>%datadir%/ports</filename>, and prints <literal>high</literal> or <literal>low</literal>, in <acronym>utc</acronym>.</para>
      <para>This is <phrase role="about"/>. See <xref linkend="moon"/>, and write to <email>ann@example.org</email>.</para>
      <para role="internal">Ask Bo.</para>
    </refsect1>
  </refentry>
  <refentry xml:id="moon">
    <refmeta><refentrytitle>moon</refentrytitle><manvolnum>6</manvolnum></refmeta>
    <refnamediv><refname>moon</refname><refpurpose>show its phase</refpurpose></refnamediv>
    <refsect1><title>Description</title><para>Unlike <xref linkend="tide"/>, it needs no <link xlink:href="https://example.org/">port</link>.</para></refsect1>
  </refentry>
</reference>
