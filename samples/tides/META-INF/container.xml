<?xml version="1.0" encoding="UTF-8"?>
<container xmlns="urn:utc.fr:ics:hdoc:container" version="1.0">
  <rootfiles>
    <rootfile full-path="content.xml" media-type="text/xml"/>
  </rootfiles>
</container>
