<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:practUc>
    <op:exeM><sp:title><op:title><sc:para xml:space="preserve">Over the sill</sc:para></op:title></sp:title></op:exeM>
    <sp:desc><op:sTitle/><op:res><sp:txt><op:txt><sc:para xml:space="preserve">Low water is 1 m, and high water is 7 m.</sc:para></op:txt></sp:txt></op:res></sp:desc>
    <sp:quest>
      <op:practUcQ>
        <sp:desc><op:res><sp:txt><op:txt><sc:para xml:space="preserve">How high is the sea two hours after low water?</sc:para></op:txt></sp:txt></op:res></sp:desc>
        <sp:hint><op:res><sp:txt><op:txt><sc:para xml:space="preserve">A twelfth of the range is half a metre.</sc:para></op:txt></sp:txt></op:res></sp:hint>
        <sp:sol><op:pb><sp:info><op:pbTi/><op:res><sp:txt><op:txt><sc:para xml:space="preserve">It has risen by three twelfths, to 2.5 m.</sc:para></op:txt></sp:txt></op:res></sp:info></op:pb></sp:sol>
      </op:practUcQ>
    </sp:quest>
  </op:practUc>
</sc:item>
