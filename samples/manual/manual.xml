<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
  <!ENTITY % names SYSTEM "names.ent">
  %names;
]>
<book id="manual" lang="en">
  <bookinfo>
    <title>The &product; Manual</title>
    <subtitle>Tide tables from the command line</subtitle>
    <corpauthor>The gulp-hdoc project</corpauthor>
    <pubdate>2026-12-20</pubdate>
    <abstract>
      <para>&product; is an imaginary program. Its manual shows what gulp-hdoc makes of DocBook.</para>
    </abstract>
  </bookinfo>
  <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="first-steps.xml"/>
  <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="harbours.xml"/>
  <reference id="commands">
    <title>Commands</title>
    <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="slackwater.xml"/>
  </reference>
  <glossary>
    <glossentry id="chart-datum">
      <glossterm>chart datum</glossterm>
      <glossdef><para>The level from which depths and heights are measured. The tide rarely falls below it.</para></glossdef>
    </glossentry>
    <glossentry id="constituent">
      <glossterm>constituent</glossterm>
      <glossdef>
        <para>One of the steady waves that add up to the tide.</para>
        <glossseealso otherterm="chart-datum"/>
      </glossdef>
    </glossentry>
  </glossary>
  <index/>
</book>
