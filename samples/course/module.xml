<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:ue>
    <op:ueM>
      <sp:title><op:title><sc:para xml:space="preserve">Reading the Tide</sc:para></op:title></sp:title>
      <sp:info><op:info><sp:keywds><op:keywds><sp:keywd>tides</sp:keywd></op:keywds></sp:keywds></op:info></sp:info>
    </op:ueM>
    <sp:obj><op:sTxt><sc:para xml:space="preserve">At the end of this course you can tell how deep the water is at any hour.</sc:para></op:sTxt></sp:obj>
    <sp:courseUc sc:refUri="/grains/curve.xml"/>
    <sp:courseUa>
      <op:courseUa>
        <op:uM>
          <sp:title><op:title><sc:para xml:space="preserve">Working out a depth</sc:para></op:title></sp:title>
          <sp:sTitle><op:title><sc:para xml:space="preserve">Depths</sc:para></op:title></sp:sTitle>
        </op:uM>
        <sp:intro><op:res><sp:txt><op:txt><sc:para xml:space="preserve">A table gives only high and low water. The rest is up to you.</sc:para></op:txt></sp:txt></op:res></sp:intro>
        <sp:courseUc sc:refUri="/grains/twelfths.xml"/>
        <sp:practUc sc:refUri="/exercises/sill.xml"/>
      </op:courseUa>
    </sp:courseUa>
    <sp:assmntUa sc:refUri="/exercises/test.xml"/>
  </op:ue>
</sc:item>
