<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:expUc>
    <op:uM><sp:title><op:title><sc:para xml:space="preserve">The rule of twelfths</sc:para></op:title></sp:title></op:uM>
    <sp:pb>
      <op:pb>
        <sp:meth>
          <op:pbTi/>
          <op:res>
            <sp:txt>
              <op:txt>
                <sc:para xml:space="preserve">Cut the range into twelve parts, and add up those of the hours that have passed.</sc:para>
                <sc:table role="">
                  <sc:row role="head">
                    <sc:cell><sc:para xml:space="preserve">Hour</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">1</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">2</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">3</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">4</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">5</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">6</sc:para></sc:cell>
                  </sc:row>
                  <sc:row role="">
                    <sc:cell><sc:para xml:space="preserve">Twelfths</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">1</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">2</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">3</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">3</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">2</sc:para></sc:cell>
                    <sc:cell><sc:para xml:space="preserve">1</sc:para></sc:cell>
                  </sc:row>
                </sc:table>
              </op:txt>
            </sp:txt>
          </op:res>
        </sp:meth>
        <sp:warning><op:pbTi/><op:res><sp:txt><op:txt><sc:para xml:space="preserve">Wind and air pressure can change the height by half a metre.</sc:para></op:txt></sp:txt></op:res></sp:warning>
      </op:pb>
    </sp:pb>
  </op:expUc>
</sc:item>
