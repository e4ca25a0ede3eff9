<?xml version="1.0" encoding="UTF-8"?>
<file xmlns="http://www.utc.fr/ics/hdoc/bibtexXm">
  <entry id="newton">
    <book>
      <author>Newton, Isaac</author>
      <title>Philosophiæ Naturalis Principia Mathematica</title>
      <address>London</address>
      <year>1687</year>
    </book>
  </entry>
  <entry id="doodson">
    <article>
      <author>Doodson, Arthur Thomas</author>
      <title>The harmonic development of the tide-generating potential</title>
      <journal>Proceedings of the Royal Society A</journal>
      <volume>100</volume>
      <year>1921</year>
      <pages>305-329</pages>
    </article>
  </entry>
  <entry id="darwin">
    <book>
      <author>Darwin, George Howard</author>
      <title>The Tides and Kindred Phenomena in the Solar System</title>
      <publisher>John Murray</publisher>
      <year>1898</year>
    </book>
  </entry>
</file>
