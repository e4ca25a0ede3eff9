<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:expUc>
    <op:uM><sp:title><op:title><sc:para xml:space="preserve">The curve of a day</sc:para></op:title></sp:title></op:uM>
    <sp:pb>
      <op:pb>
        <sp:info>
          <op:pbTi/>
          <op:res>
            <sp:txtRes>
              <op:txtRes>
                <op:txtResM><sp:pos>rgt</sp:pos></op:txtResM>
                <sp:txt><op:txt><sc:para xml:space="preserve">On most coasts the sea rises and falls <sc:inlineStyle role="emp">twice a day</sc:inlineStyle>. Heights are counted from <sc:uLink role="glos" sc:refUri="/references/datum.ref">chart datum</sc:uLink>, and times are given in <sc:uLink role="acr" sc:refUri="/references/utc.ref">UTC</sc:uLink>.</sc:para></op:txt></sp:txt>
                <sp:img sc:refUri="/pictures/curve.svg"/>
              </op:txtRes>
            </sp:txtRes>
          </op:res>
        </sp:info>
        <sp:def>
          <op:pbTi><sp:title><op:title><sc:para xml:space="preserve">Range</sc:para></op:title></sp:title></op:pbTi>
          <op:res>
            <sp:txt><op:txt><sc:para xml:space="preserve">The range <sc:textLeaf role="mathtex">R</sc:textLeaf> is how far the sea falls from high water to low water.</sc:para></op:txt></sp:txt>
            <sp:res sc:refUri="/pictures/range.mtex"><op:resInfoM><sp:index>form</sp:index></op:resInfoM></sp:res>
          </op:res>
        </sp:def>
        <sp:comp>
          <op:pbTi><sp:filters><op:filter><sp:exclude>short</sp:exclude></op:filter></sp:filters></op:pbTi>
          <op:res><sp:txt><op:txt><sc:para xml:space="preserve">The moon does most of the work, as <sc:uLink role="bib" sc:refUri="/references/darwin.ref">George Darwin</sc:uLink> explains.</sc:para></op:txt></sp:txt></op:res>
        </sp:comp>
      </op:pb>
    </sp:pb>
  </op:expUc>
</sc:item>
