<?xml version="1.0" encoding="UTF-8"?>
<sfm:image xmlns:sfm="http://www.utc.fr/ics/scenari/v3/filemeta" xmlns:sc="http://www.utc.fr/ics/scenari/v3/core" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:dk="kelis.fr:dokiel">
  <dk:imgM><sp:title><dk:rTitle><sp:rTitle><dk:richTitle><sc:para xml:space="preserve">The main window, with the harbours on the left</sc:para></dk:richTitle></sp:rTitle></dk:rTitle></sp:title><sp:type>oth</sp:type></dk:imgM>
</sfm:image>
