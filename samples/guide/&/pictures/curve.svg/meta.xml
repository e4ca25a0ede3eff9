<?xml version="1.0" encoding="UTF-8"?>
<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:dk="kelis.fr:dokiel">
  <sfm:image xmlns:sfm="http://www.utc.fr/ics/scenari/v3/filemeta">
    <dk:imageM><sp:title>A day with two high waters</sp:title></dk:imageM>
  </sfm:image>
</sc:item>
