<refentry lang="en">
  <refnamediv><refname>ebb</refname><refname>flood</refname><refpurpose>tell the tide</refpurpose></refnamediv>
  <refsect1><title>Description</title><para>Twice a day.</para></refsect1>
</refentry>
