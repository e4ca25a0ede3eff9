<?xml version="1.0" encoding="UTF-8"?>
<sfm:image xmlns:sfm="http://www.utc.fr/ics/scenari/v3/filemeta" xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:imgM>
    <sp:title><op:title><sc:para xml:space="preserve">A day at Gull Cove</sc:para></op:title></sp:title>
    <sp:info><op:infoBin><sp:cpyrgt><op:sPara><sc:para xml:space="preserve">The gulp-hdoc project</sc:para></op:sPara></sp:cpyrgt></op:infoBin></sp:info>
    <sp:alt><sp:type>info</sp:type><sp:altTxt>A curve with two peaks, twelve hours apart</sp:altTxt></sp:alt>
  </op:imgM>
</sfm:image>
