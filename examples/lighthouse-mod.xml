<?xml version="1.0" encoding="UTF-8"?>
<!-- A mod that makes the lighthouse easier. docs/mods.md shows how to apply it. -->
<RAGSGAME version="1">
  <Objects>
    <!-- Replace one action: the door no longer needs the key. -->
    <Object mod="change">
      <Name>Door</Name>
      <Actions>
        <Action mod="replace">
          <Name>Open</Name>
          <PassCommands>
            <Command><CmdType>CT_SETOPENCLOSED</CmdType><Part2 uuidOf="item">Door</Part2><Part3>Open</Part3></Command>
            <Command><CmdType>CT_DISPLAYTEXT</CmdType><CommandText>The lock has rusted through.</CommandText></Command>
          </PassCommands>
        </Action>
      </Actions>
    </Object>

    <!-- Change one property. -->
    <Object mod="change">
      <Name>Matches</Name>
      <CustomProperties>
        <CustomProperty mod="change"><Name>left</Name><Value>40</Value></CustomProperty>
      </CustomProperties>
    </Object>

    <!-- Remove an item, and add one. -->
    <Object mod="remove"><Name>Stone</Name></Object>
    <Object mod="add">
      <Name>Shell</Name>
      <LocationType>LT_ROOM</LocationType>
      <LocationName>Shore</LocationName>
    </Object>
  </Objects>

  <!-- Change two fields: the ferry starts further out. -->
  <Variables>
    <Variable mod="change"><Name>miles</Name><Number>30</Number><Max>30</Max></Variable>
  </Variables>
</RAGSGAME>
