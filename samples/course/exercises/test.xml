<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:op="utc.fr:ics/opale3">
  <op:assmntUa>
    <op:uM><sp:title><op:title><sc:para xml:space="preserve">Test yourself</sc:para></op:title></sp:title></op:uM>
    <sp:quiz>
      <op:mcqSur>
        <op:exeM><sp:title><op:title><sc:para xml:space="preserve">The fastest hours</sc:para></op:title></sp:title></op:exeM>
        <sc:question><op:res><sp:txt><op:txt><sc:para xml:space="preserve">When does the sea rise fastest?</sc:para></op:txt></sp:txt></op:res></sc:question>
        <sc:choices>
          <sc:choice><sc:choiceLabel><op:txt><sc:para xml:space="preserve">Halfway between low and high water</sc:para></op:txt></sc:choiceLabel></sc:choice>
          <sc:choice>
            <sc:choiceLabel><op:txt><sc:para xml:space="preserve">Just after low water</sc:para></op:txt></sc:choiceLabel>
            <sc:choiceExplanation><op:txt><sc:para xml:space="preserve">It rises by only a twelfth then.</sc:para></op:txt></sc:choiceExplanation>
          </sc:choice>
          <sc:choice><sc:choiceLabel><op:txt><sc:para xml:space="preserve">Just before high water</sc:para></op:txt></sc:choiceLabel></sc:choice>
        </sc:choices>
        <sc:solution choice="1"/>
      </op:mcqSur>
    </sp:quiz>
    <sp:quiz>
      <op:cloze>
        <op:exeM><sp:title><op:title><sc:para xml:space="preserve">Two words</sc:para></op:title></sp:title></op:exeM>
        <sc:gapText><op:clozeTxt><sc:para xml:space="preserve">The rising tide is the <sc:textLeaf role="gap"><op:gapM><sp:options><sp:option>flood</sp:option><sp:option>ebb</sp:option></sp:options></op:gapM>flood</sc:textLeaf>, and the pause at its end is <sc:textLeaf role="gap"><op:gapM><sp:synonyms><sp:synonym>the stand</sp:synonym></sp:synonyms></op:gapM>slack water</sc:textLeaf>.</sc:para></op:clozeTxt></sc:gapText>
      </op:cloze>
    </sp:quiz>
    <sp:quiz>
      <op:match>
        <op:exeM><sp:title><op:title><sc:para xml:space="preserve">Moon and tide</sc:para></op:title></sp:title></op:exeM>
        <sc:question><op:res><sp:txt><op:txt><sc:para xml:space="preserve">Which tides follow each phase of the moon?</sc:para></op:txt></sp:txt></op:res></sc:question>
        <sc:group>
          <sc:target><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">Spring tides</sc:para></op:labelTxt></sp:txt></op:label></sc:target>
          <sc:label><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">New moon</sc:para></op:labelTxt></sp:txt></op:label></sc:label>
          <sc:label><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">Full moon</sc:para></op:labelTxt></sp:txt></op:label></sc:label>
        </sc:group>
        <sc:group>
          <sc:target><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">Neap tides</sc:para></op:labelTxt></sp:txt></op:label></sc:target>
          <sc:label><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">First quarter</sc:para></op:labelTxt></sp:txt></op:label></sc:label>
          <sc:label><op:label><sp:txt><op:labelTxt><sc:para xml:space="preserve">Last quarter</sc:para></op:labelTxt></sp:txt></op:label></sc:label>
        </sc:group>
      </op:match>
    </sp:quiz>
    <sp:quiz>
      <op:ordWord>
        <op:exeM><sp:title><op:title><sc:para xml:space="preserve">Half a day</sc:para></op:title></sp:title></op:exeM>
        <sc:question><op:res><sp:txt><op:txt><sc:para xml:space="preserve">Put these in order, from low water on.</sc:para></op:txt></sp:txt></op:res></sc:question>
        <sc:label><op:labelTxt><sc:para xml:space="preserve">Flood</sc:para></op:labelTxt></sc:label>
        <sc:label><op:labelTxt><sc:para xml:space="preserve">High water</sc:para></op:labelTxt></sc:label>
        <sc:label><op:labelTxt><sc:para xml:space="preserve">Ebb</sc:para></op:labelTxt></sc:label>
      </op:ordWord>
    </sp:quiz>
    <sp:quiz>
      <op:numerical>
        <op:exeM><sp:title><op:title><sc:para xml:space="preserve">A range</sc:para></op:title></sp:title></op:exeM>
        <sc:question><op:res><sp:txt><op:txt><sc:para xml:space="preserve">Low water is 0.8 m and high water 5.2 m. What is the range, in metres?</sc:para></op:txt></sp:txt></op:res></sc:question>
        <sp:asw><sc:NFSolution><sc:value>4.4</sc:value><sc:condition operation="eq">4.4</sc:condition></sc:NFSolution></sp:asw>
      </op:numerical>
    </sp:quiz>
  </op:assmntUa>
</sc:item>
