<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE refentry PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
  <!ENTITY % names SYSTEM "names.ent">
  %names;
]>
<refentry id="slackwater">
  <refmeta><refentrytitle>slackwater</refentrytitle><manvolnum>1</manvolnum></refmeta>
  <refnamediv><refname>slackwater</refname><refname>tides</refname><refpurpose>print a tide table</refpurpose></refnamediv>
  <refsynopsisdiv>
    <cmdsynopsis>
      &command;
      <arg><option>--days</option> <replaceable>count</replaceable></arg>
      <arg><option>--curve</option></arg>
      <arg choice="plain" rep="repeat"><replaceable>file</replaceable></arg>
    </cmdsynopsis>
  </refsynopsisdiv>
  <refsect1>
    <title>Options</title>
    <variablelist>
      <varlistentry>
        <term><option>--days</option> <replaceable>count</replaceable></term>
        <listitem><para>How many days to print, from today.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><option>--curve</option></term>
        <listitem><para>Draw the height through the day, as SVG.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
</refentry>
